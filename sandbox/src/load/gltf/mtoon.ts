import { type MapSlot, type Material, mtoonOutlineScale, type Vec3 } from '@celkit/character';
import { clamp } from '../color.ts';
import { colorOr, extensionOf, isGiven, type Json, numberOr, objectAt, oneOf } from './json.ts';

/** glTF texture references, by slot. Anything else counts as none. */
export type References = Partial<Record<MapSlot, unknown>>;

/** MToon queues blended materials that write depth this far ahead of the others. */
const depthWriteLead = 499;

export function readQueue(mtoon: Json = {}): Pick<Material, 'depthWrite' | 'renderOrder'> {
  const depthWrite = mtoon.transparentWithZWrite === true;
  return { depthWrite, renderOrder: numberOr(mtoon.renderQueueOffsetNumber, 0) - (depthWrite ? depthWriteLead : 0) };
}

export function readMtoon(definition: Json, material: Material): References {
  const mtoon = extensionOf(definition, 'VRMC_materials_mtoon');
  if (!mtoon) return {};
  const share = (name: string): number => clamp(numberOr(mtoon[name], 1), 0, 1);
  material.vertexColors = 'none';
  material.shadeColor = colorOr<Vec3>(mtoon.shadeColorFactor, [1, 1, 1]);
  material.matcapColor = colorOr<Vec3>(mtoon.matcapFactor, [1, 1, 1]);
  if (material.alphaMode === 'blend') Object.assign(material, readQueue(mtoon));
  if (mtoon.receivesNoShadow === true) material.receivesNoShadow = true;

  const shiftMap = objectAt(mtoon.shadingShiftTexture);
  const amount = numberOr(mtoon.shadingShiftFactor, 0);
  const mapScale = isGiven(shiftMap.index) ? numberOr(shiftMap.scale, 1) : 0;
  if (amount !== 0 || mapScale !== 0) material.shadingShift = { amount, mapScale };
  material.rim = {
    color: colorOr<Vec3>(mtoon.parametricRimColorFactor, [0, 0, 0]),
    power: Math.max(numberOr(mtoon.parametricRimFresnelPowerFactor, 5), 1e-5),
    lift: numberOr(mtoon.parametricRimLiftFactor, 0),
    lightingMix: share('rimLightingMixFactor'),
  };
  const [u, v, rotation] = ['ScrollX', 'ScrollY', 'Rotation'].map((name) =>
    numberOr(mtoon[`uvAnimation${name}SpeedFactor`], 0),
  );
  if (u || v || rotation) material.uvAnimation = { scroll: [u, v], rotation };

  const mode = oneOf(mtoon.outlineWidthMode, ['worldCoordinates', 'screenCoordinates']);
  material.outlineScale = mtoonOutlineScale(mode, numberOr(mtoon.outlineWidthFactor, 0));
  const hasOutline = material.outlineScale > 0;
  if (hasOutline) {
    const color = colorOr<Vec3>(mtoon.outlineColorFactor, [0, 0, 0]);
    material.outlineColor = { color, lightingMix: share('outlineLightingMixFactor') };
  }
  return {
    shade: mtoon.shadeMultiplyTexture,
    shadingShift: mapScale !== 0 && shiftMap,
    matcap: mtoon.matcapTexture,
    matcapMask: mtoon.leavesMatcapUnmasked !== true && mtoon.rimMultiplyTexture,
    rimMask: mtoon.rimMultiplyTexture,
    uvAnimationMask: material.uvAnimation && mtoon.uvAnimationMaskTexture,
    outlineWidth: hasOutline && mtoon.outlineWidthMultiplyTexture,
  };
}
