import { harmonicsFromColors } from '@celkit/ambient';
import {
  defaultLayout,
  layouts,
  type Material,
  type MorphedColor,
  type Part,
  type PreparedCharacter,
  profiles,
} from '@celkit/character';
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
import { type Eyes, eyesOf } from './eyes.ts';
import { asPainted, hasGameMaps } from './gameGrade.ts';
import { isLocalLine } from './lineColor.ts';
import {
  type BoundMaps,
  bindMaps,
  chooseChannels,
  isPaintedFromRight,
  layoutParameters,
  standInRegion,
} from './maps.ts';
import { planRegions, type Regions } from './regions.ts';
import { type ShadeValues, shadeValues } from './shade.ts';
import { fitTechniques, fitToChannels, isOfFace } from './techniques.ts';
import { tuningOf } from './tuning.ts';

/** All that decides how one material is drawn: the look's settings, fitted to what the model has. */
export interface MaterialPlan {
  index: number;
  material: Material;
  part: Part;
  /** What the look and the model's tuning ask for. */
  settings: MaterialSettings;
  /** A technique that lacks its map is replaced by its fallback, or is off. */
  techniques: MaterialTechniques;
  parameters: ParameterValues;
  regions: Regions;
  scene: SceneSettings;
  maps: BoundMaps;
  shade: ShadeValues;
  channels: Channels;
  alpha: 'opaque' | 'mask' | 'blend';
  baseAlpha: NonNullable<MaterialSettings['baseAlpha']>;
  hidden: boolean;
  /** Back faces are lit as the side that is seen. Genshin lights a lining as its front. */
  flipsBackFaces: boolean;
  /** The colours that a morph can change. */
  morphed: ReadonlySet<MorphedColor | 'base'>;
  /** Multiplies the width of its lines. */
  lineScale: number;
  /** Whether the mesh has the second UV set that its maps may ask for. */
  hasSecondUvs: boolean;
  /** The character's height, up which a dissolve runs. */
  height: number;
  vertexColors: Material['vertexColors'];
  /** The ramp is painted for the shadow side only, as in Genshin. */
  shadowSideRamp: boolean;
  /** The face map is sampled at the prepared coordinates, not at the mesh's UVs. */
  bakedFaceMap: boolean;
  faceMapFlipped: boolean;
  regionStandIn: number;
  /** Where blush and gloom go without a map. Absent for a part that is not of the face. */
  eyes?: Eyes;
}

export function environmentHarmonics({ environment }: ParameterValues): ParameterValues[string] {
  const color = (key: 'sky' | 'horizon' | 'ground'): Color =>
    linearColor((environment?.[key] ?? environmentParameters.schema[key].default) as Color);
  return { ...harmonicsFromColors({ sky: color('sky'), horizon: color('horizon'), ground: color('ground') }) };
}

export interface PlanRequest {
  look: Look;
  scene: SceneSettings;
  off: readonly string[];
  /** As `Host` has it. */
  decodesSrgb?: boolean;
  warn(message: string): void;
}

/** An overlay must fall into the very shadow that its host does, or a blush shows as a patch on the cheek. */
function shadeLikeHost(settings: MaterialSettings, host: MaterialSettings): void {
  const { diffuse, ramp, localShade, fringeShadow, selfShadow } = host.techniques;
  Object.assign(settings.techniques, { diffuse, ramp, localShade, fringeShadow, selfShadow });
  for (const effect of ['diffuse', 'ramp', 'localShade', 'faceShadow', 'fringeShadow', 'selfShadow'] as const) {
    for (const set of Object.keys(parameterSets({ [effect]: materialEffects[effect] }))) {
      settings.parameters[set] = host.parameters[set] ?? {};
    }
  }
}

/** Sheer fabric that is painted already needs only a hint of what the chunk's defaults do to bare skin. */
const inferredSheer = { darkColor: [0.5, 0.46, 0.52], transitionColor: [0.9, 0.86, 0.9], lightColor: [1.6, 1.3, 1.15] };

function settingsOf(prepared: PreparedCharacter, index: number, { look, off }: PlanRequest): MaterialSettings {
  const { character, parts, game } = prepared;
  const [material, part] = [character.materials[index], parts[index]];
  const plain = resolveMaterial(look, part.role, material.name, off, { name: part.name });
  const layout = plain.layout ?? material.mapLayout ?? game ?? defaultLayout;
  const named = plain.maps?.light;
  const hasLightMap = Boolean(named === undefined ? material.maps.light : named);
  const hasFaceMap = material.maps.face !== undefined && !part.bakedFaceMap && game !== undefined;
  const tuning = tuningOf(material, part, {
    layout,
    isPainted: hasLightMap || hasFaceMap,
    isGames: game !== undefined,
  });
  const isGraded = plain.techniques.gameGrade === 'on' && hasGameMaps(prepared);
  const facts = { name: part.name, tuning: isGraded ? asPainted(tuning, material, part) : tuning };
  const settings = resolveMaterial(look, part.role, material.name, off, facts);
  if (!isGraded) settings.techniques.gameGrade = 'off';
  if (isLocalLine(plain.techniques.lineColor) && settings.techniques.lineColor === 'file')
    settings.techniques.lineColor = plain.techniques.lineColor;
  return { ...settings, layout, baseAlpha: settings.baseAlpha ?? material.baseAlpha };
}

function morphedColors({ character }: PreparedCharacter, index: number): MaterialPlan['morphed'] {
  const changes = character.morphs.flatMap(({ materials = [] }) =>
    materials.filter(({ material }) => material === index),
  );
  return new Set(changes.map(({ color }) => color ?? 'base'));
}

export function planMaterial(prepared: PreparedCharacter, index: number, request: PlanRequest): MaterialPlan {
  const { character } = prepared;
  const material = character.materials[index];
  const part = prepared.parts[index];
  const settings = settingsOf(prepared, index, request);
  if (part.liesOn !== undefined) shadeLikeHost(settings, settingsOf(prepared, part.liesOn, request));
  const { layout = defaultLayout, baseAlpha = 'opacity' } = settings;
  const painted = bindMaps(character, material, settings, request);
  const morphed = morphedColors(prepared, index);
  const emits = material.emissionColor.some(Boolean) || morphed.has('emission');
  const techniques = fitTechniques(settings, prepared, material, part, painted, emits);

  const hasOwnFaceMap = painted.face?.image === (material.maps.face && character.images[material.maps.face.image]);
  const bakedFaceMap = hasOwnFaceMap ? part.bakedFaceMap === true : settings.faceMapSpace === 'projection';
  const vertexColors = character.mesh.colors ? (settings.vertexColors ?? material.vertexColors) : 'none';
  const gameVertices =
    (prepared.game !== undefined || material.gameVertexColors === true) &&
    material.vertexColors === 'data' &&
    vertexColors === 'data';
  const channels = chooseChannels(layout, part, painted, bakedFaceMap, gameVertices, settings);
  fitToChannels(techniques, channels, painted, material);
  const marksMetal = layouts[layout].marksMetal && painted.light !== undefined;
  if (!marksMetal && techniques.inferredMetal === 'off') techniques.metal = 'off';

  const implied: ParameterValues = {
    ...layoutParameters(layout),
    specularMatcap: material.matcapMode === 'multiply' ? { multiply: 1, add: 0 } : {},
    stockingsTint: techniques.inferredStockings === 'on' ? inferredSheer : {},
  };
  const stated = { ...request.scene.parameters, ...settings.parameters };
  for (const [set, values] of Object.entries(implied)) stated[set] = { ...values, ...stated[set] };
  if (techniques.ambient === 'colors')
    stated.ambientHarmonics = { ...stated.ambientHarmonics, ...environmentHarmonics(stated) };
  const ownRegion = standInRegion(layout, material, part);
  const [regionSource] = channels.region?.split('.') ?? [];
  const hasRegions = regionSource === 'vertex' ? vertexColors === 'data' : regionSource in painted;
  const { parameters, regions } = planRegions(settings, stated, hasRegions ? undefined : ownRegion);

  const paintedRamp = painted.warmRamp ?? painted.coolRamp;
  const fileScale = techniques.lineWidths === 'file' ? (material.outlineScale ?? 1) : 1;
  const side = settings.faceMapSide ?? 'auto';
  const flipped = (): boolean =>
    hasOwnFaceMap ? material.faceMapFlipped === true : isPaintedFromRight(painted, channels);
  return {
    index,
    material,
    part,
    settings,
    techniques,
    parameters,
    regions,
    scene: request.scene,
    maps: { ...(paintedRamp && { coolRamp: paintedRamp, warmRamp: paintedRamp }), ...painted },
    shade: shadeValues(parameters, techniques, part.shadeTint),
    channels,
    alpha: baseAlpha !== 'opacity' || material.alphaMode === 'auto' ? 'opaque' : material.alphaMode,
    baseAlpha,
    hidden: techniques.surface === 'hidden' || (settings.hidden ?? part.hidden === true),
    flipsBackFaces:
      material.doubleSided &&
      !(prepared.game && profiles[prepared.game].linings === 'keepsNormals' && material.backFaceUv2),
    morphed,
    // In the games' vertex colours, a half is the full width.
    lineScale: fileScale * (gameVertices && channels.outlineWidth?.startsWith('vertex') ? 2 : 1),
    hasSecondUvs: character.mesh.uvs2 !== undefined,
    height: prepared.bounds.max[1],
    vertexColors,
    shadowSideRamp: layouts[layout].ramps.shadowSideOnly === true && paintedRamp !== undefined,
    bakedFaceMap,
    faceMapFlipped:
      side === 'auto'
        ? !bakedFaceMap && ['map', 'soft'].includes(techniques.faceShadow) && flipped()
        : side === 'right',
    // As a light map's alpha.
    regionStandIn: ownRegion / 7,
    eyes: prepared.head && isOfFace(material, part, painted) ? eyesOf(prepared) : undefined,
  };
}
