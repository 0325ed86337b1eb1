import { harmonicsFromColors } from '@celkit/ambient';
import type { Material, Part, PreparedCharacter } from '@celkit/character';
import { type Color, linearColor } from '@celkit/core';
import {
  type Channels,
  environmentParameters,
  type Look,
  type MaterialSettings,
  type MaterialTechniques,
  materialEffects,
  type ParameterValues,
  parameterSets,
  resolveMaterial,
  type SceneSettings,
} from '@celkit/look';
import { type BoundMaps, bindMaps, chooseChannels, layoutParameters, standInRegion } from './maps.ts';
import { type ShadeColors, shadeColors } from './shade.ts';

/** All that decides how one material is drawn: the look's settings, fitted to what the model has. */
export interface MaterialPlan {
  index: number;
  material: Material;
  part: Part;
  /** A technique that lacks its map is replaced by its fallback, or is off. */
  techniques: MaterialTechniques;
  parameters: ParameterValues;
  scene: SceneSettings;
  maps: BoundMaps;
  shade: ShadeColors;
  channels: Channels;
  alpha: 'opaque' | 'mask' | 'blend';
  alphaIsEmission: boolean;
  /** Whether a morph can change the base colour. */
  colorMorphs: boolean;
  vertexColors: Material['vertexColors'];
  /** The ramp is painted for the shadow side only, as in Genshin. */
  shadowSideRamp: boolean;
  /** The face map is sampled at the prepared coordinates, not at the mesh's UVs. */
  bakedFaceMap: boolean;
  regionStandIn: number;
}

const faceRoles = ['face', 'eye', 'brow', 'mouth'];

function fitTechniques(
  settings: MaterialSettings,
  material: Material,
  part: Part,
  maps: BoundMaps,
  hasHead: boolean,
): MaterialTechniques {
  const fitted = { ...settings.techniques };
  const isFace = material.maps.face !== undefined || maps.face !== undefined || faceRoles.includes(part.role);
  if (!isFace) fitted.faceShadow = 'off';
  if (fitted.faceShadow !== 'off' && !maps.face) fitted.faceShadow = 'sphere';
  if (fitted.faceShadow === 'sphere' && !hasHead) fitted.faceShadow = 'off';
  if (fitted.neckFade === 'shape' && !material.maps.face) fitted.neckFade = 'height';
  if (!hasHead) {
    if (fitted.neckFade === 'height') fitted.neckFade = 'off';
    if (fitted.specular.startsWith('hair')) fitted.specular = 'off';
    fitted.fringeShadow = fitted.seeThrough = 'off';
  }
  if (!maps.normal) fitted.normalMap = 'off';
  if (!maps.matcap) fitted.matcap = 'off';
  if (!maps.base) fitted.innerLines = 'off';
  if (!maps.stockings && fitted.stockings === 'map') fitted.stockings = 'off';
  const emits = settings.baseAlpha === 'emission' || settings.maps?.emission || material.emissionColor.some(Boolean);
  if (!emits) fitted.emission = 'off';
  if (fitted.emission === 'off' && fitted.bloomSource === 'emission') fitted.bloomSource = 'off';
  if (part.hullCount === 0) fitted.hull = fitted.edges = 'off';
  return fitted;
}

function environmentHarmonics({ environment }: ParameterValues): ParameterValues[string] {
  const color = (key: 'sky' | 'horizon' | 'ground'): Color =>
    linearColor((environment?.[key] ?? environmentParameters.schema[key].default) as Color);
  return { ...harmonicsFromColors({ sky: color('sky'), horizon: color('horizon'), ground: color('ground') }) };
}

export interface PlanRequest {
  look: Look;
  scene: SceneSettings;
  off: readonly string[];
  warn(message: string): void;
}

/** An overlay must fall into the very shadow that its host does, or a blush shows as a patch on the cheek. */
function shadeLikeHost(settings: MaterialSettings, host: MaterialSettings): void {
  const { diffuse, ramp, fringeShadow, selfShadow } = host.techniques;
  Object.assign(settings.techniques, { diffuse, ramp, fringeShadow, selfShadow });
  for (const effect of ['diffuse', 'ramp', 'faceShadow', 'fringeShadow', 'selfShadow'] as const) {
    for (const set of Object.keys(parameterSets({ [effect]: materialEffects[effect] }))) {
      settings.parameters[set] = host.parameters[set] ?? {};
    }
  }
}

export function planMaterial(prepared: PreparedCharacter, index: number, request: PlanRequest): MaterialPlan {
  const { character } = prepared;
  const material = character.materials[index];
  const part = prepared.parts[index];
  const settings = resolveMaterial(request.look, part.role, material.name, request.off);
  if (part.liesOn !== undefined) {
    const [{ role }, { name }] = [prepared.parts[part.liesOn], character.materials[part.liesOn]];
    shadeLikeHost(settings, resolveMaterial(request.look, role, name, request.off));
  }
  const painted = bindMaps(character, material, settings, request.warn);
  const techniques = fitTechniques(settings, material, part, painted, prepared.head !== undefined);
  const layout = settings.layout ?? material.mapLayout ?? 'star-rail';
  const ownFaceMap = material.maps.face && character.images[material.maps.face.image];
  const bakedFaceMap = part.bakedFaceMap === true && painted.face?.image === ownFaceMap;
  const paintedRamp = painted.warmRamp ?? painted.coolRamp;

  const implied: ParameterValues = {
    ...layoutParameters(layout),
    specularMatcap: material.matcapMode === 'multiply' ? { multiply: 1, add: 0 } : {},
  };
  const parameters = { ...request.scene.parameters, ...settings.parameters };
  for (const [set, values] of Object.entries(implied)) parameters[set] = { ...values, ...parameters[set] };
  if (techniques.ambient === 'colors') {
    parameters.ambientHarmonics = { ...parameters.ambientHarmonics, ...environmentHarmonics(parameters) };
  }

  const alphaIsEmission = settings.baseAlpha === 'emission';
  return {
    index,
    material,
    part,
    techniques,
    parameters,
    scene: request.scene,
    maps: {
      ...(paintedRamp && { coolRamp: paintedRamp, warmRamp: paintedRamp }),
      ...painted,
    },
    shade: shadeColors(parameters, part.shadeTint),
    channels: chooseChannels(layout, painted, bakedFaceMap, settings),
    alpha: alphaIsEmission || material.alphaMode === 'auto' ? 'opaque' : material.alphaMode,
    alphaIsEmission,
    colorMorphs: character.morphs.some(({ materials }) => materials?.some((change) => change.material === index)),
    vertexColors: character.mesh.colors ? (settings.vertexColors ?? material.vertexColors) : 'none',
    shadowSideRamp: layout === 'genshin' && paintedRamp !== undefined,
    bakedFaceMap,
    regionStandIn: standInRegion(layout, part),
  };
}
