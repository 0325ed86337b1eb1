import { defaultLayout, layouts, type Material, type Part, type PreparedCharacter } from '@celkit/character';
import type { Channels, MaterialSettings, MaterialTechniques, Quantity } from '@celkit/look';
import { isLocalLine, statesLineColor } from './lineColor.ts';
import { type BoundMaps, regionMatcaps, slotsOfRegions } from './maps.ts';

const faceRoles = ['face', 'eye', 'brow', 'mouth'];

export function isOfFace(material: Material, { role }: Part, maps: BoundMaps): boolean {
  return material.maps.face !== undefined || maps.face !== undefined || faceRoles.includes(role);
}

/** The look's techniques, less those that the part has no means for. One that lacks its map falls back, or is off. */
export function fitTechniques(
  { techniques, layout = defaultLayout, baseAlpha, maps: named }: MaterialSettings,
  { head, lastingShadow }: PreparedCharacter,
  material: Material,
  part: Part,
  maps: BoundMaps,
  emits: boolean,
): MaterialTechniques {
  const fitted = { ...techniques };
  const isFace = isOfFace(material, part, maps);
  if (!isFace) fitted.faceShadow = 'off';
  if (fitted.faceShadow !== 'off' && !maps.face) fitted.faceShadow = 'sphere';
  if (fitted.faceShadow === 'sphere' && !head) fitted.faceShadow = 'off';
  if (fitted.neckFade === 'shape' && !material.maps.face) fitted.neckFade = 'height';
  if (!head) {
    if (fitted.neckFade === 'height') fitted.neckFade = 'off';
    fitted.fringeShadow = fitted.seeThrough = 'off';
  }
  const shinesAlready = fitted.paintedHighlight === 'on' && part.paintedHighlight;
  if (fitted.specular.startsWith('hair') && (!head || shinesAlready)) fitted.specular = 'off';

  if (!maps.normal) fitted.normalMap = 'off';
  if (!regionMatcaps.some((slot) => maps[slot])) fitted.matcap = 'off';
  if (!maps.base) fitted.innerLines = 'off';
  if (!maps.alwaysLit) fitted.alwaysLit = 'off';
  if (!maps.expression && baseAlpha !== 'blush' && !(isFace && head)) fitted.expression = 'off';

  // What is inferred stands in for painted maps, and gives way to them.
  if (maps.warmRamp || maps.coolRamp) fitted.localShade = 'off';
  if (!lastingShadow || maps.light) fitted.lastingShadow = 'off';
  if (!maps.metalMask || (maps.light && layouts[layout].marksMetal)) fitted.inferredMetal = 'off';
  if (!part.sheer || maps.stockings || fitted.stockings !== 'map') fitted.inferredStockings = 'off';
  if (!maps.stockings && fitted.stockings === 'map')
    fitted.stockings = fitted.inferredStockings === 'on' ? 'procedural' : 'off';

  if (!emits && baseAlpha !== 'emission' && !named?.emission) fitted.emission = 'off';
  if (fitted.emission === 'off' && fitted.dissolve === 'off' && fitted.bloomSource === 'emission')
    fitted.bloomSource = 'off';
  if (part.hullCount === 0) fitted.hull = fitted.edges = 'off';
  if (fitted.lineWidths === 'file' && material.outlineScale === 0) fitted.hull = fitted.edges = 'off';
  if (fitted.lineColor === 'file' && !material.outlineColor) fitted.lineColor = 'base';
  if (isLocalLine(fitted.lineColor) && statesLineColor(material, part)) fitted.lineColor = 'file';
  if (material.receivesNoShadow) fitted.selfShadow = 'off';
  return fitted;
}

/** What reads a quantity that no map of the part holds falls back to the technique that needs none. */
export function fitToChannels(
  techniques: MaterialTechniques,
  channels: Channels,
  maps: BoundMaps,
  material: Material,
): void {
  const isPainted = (quantity: Quantity): boolean => (channels[quantity]?.split('.')[0] ?? 'none') in maps;
  if (techniques.faceShadow === 'soft' && !isPainted('faceSharpness')) techniques.faceShadow = 'map';
  if (techniques.matcap === 'off') return;
  // A matcap that has a mask is a region's in any look, or it would cover the whole material.
  if (isPainted('matcapStrength') && slotsOfRegions(material).some((slot) => slot && maps[slot]))
    techniques.matcap = 'regions';
  else techniques.matcap = maps.matcap ? 'on' : 'off';
}
