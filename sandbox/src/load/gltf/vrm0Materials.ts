import { linearFromSrgb } from '../color.ts';
import { readEmission } from './emission.ts';
import { isGiven, type Json, numberOr, numbersOr, objectAt, objectsIn, textOf } from './json.ts';

const blendModes = { opaque: 0, cutout: 1, transparent: 2, transparentWithDepth: 3 };
const unlitShaders = new Map([
  ['VRM/UnlitTexture', blendModes.opaque],
  ['VRM/UnlitCutout', blendModes.cutout],
  ['VRM/UnlitTransparent', blendModes.transparent],
  ['VRM/UnlitTransparentZWrite', blendModes.transparentWithDepth],
]);
/** Where Unity's render queue puts blended materials, without and with depth writes. */
const queues = { transparent: 3000, transparentWithDepth: 2501 };

/** The name under which a restated material carries its queue, in MToon's terms, whatever its shader. */
export const unityQueue = 'unityQueue';

/** Unity's V runs upwards, and glTF's downwards. */
export function fromUnityTransform(
  scale: [number, number],
  offset: [number, number],
): { scale: [number, number]; offset: [number, number] } {
  return { scale, offset: [offset[0], 1 - scale[1] - offset[1]] };
}

export function fromUnityColor(value: unknown): [number, number, number, number] {
  const color = numbersOr(value, [1, 1, 1, 1]);
  return [...linearFromSrgb(color), color[3]];
}

/** VRM 0.x keeps Unity's own material settings beside a glTF fallback. This restates them as VRM 1.0 would. */
export function upgradeVrm0Material(fallback: Json, vrm: Json, index: number): Json {
  const properties = objectsIn(vrm.materialProperties)[index] ?? {};
  const shader = textOf(properties.shader) ?? '';
  if (shader === 'VRM/MToon') return fromMtoon(fallback, properties);
  const blendMode = unlitShaders.get(shader);
  const material =
    blendMode === undefined ? withLinearEmission(fallback, vrm) : { ...fallback, alphaMode: alphaModeOf(blendMode) };
  const extensions = {
    ...objectAt(material.extensions),
    ...(blendMode !== undefined && { KHR_materials_unlit: {} }),
    [unityQueue]: queueOf(properties, blendMode === blendModes.transparentWithDepth),
  };
  return { ...material, extensions };
}

function queueOf(properties: Json, writesDepth: boolean): Json {
  const queue = numberOr(properties.renderQueue, -1);
  const usualQueue = writesDepth ? queues.transparentWithDepth : queues.transparent;
  return { transparentWithZWrite: writesDepth, renderQueueOffsetNumber: queue > 0 ? queue - usualQueue : 0 };
}

/** Before 0.107, UniVRM wrote the emission of glTF materials without converting it from gamma. */
function withLinearEmission(material: Json, vrm: Json): Json {
  const release = /^UniVRM-0\.(\d+)/.exec(textOf(vrm.exporterVersion) ?? '');
  if (!release || Number(release[1]) >= 107) return material;
  const encoded = readEmission(material);
  const emissiveFactor = linearFromSrgb(encoded).map((value, i) => (encoded[i] > 1 ? encoded[i] ** 2.2 : value));
  const extensions = { ...objectAt(material.extensions), KHR_materials_emissive_strength: { emissiveStrength: 1 } };
  return { ...material, emissiveFactor, extensions };
}

function alphaModeOf(blendMode: number): string {
  return blendMode >= blendModes.transparent ? 'BLEND' : blendMode === blendModes.cutout ? 'MASK' : 'OPAQUE';
}

function fromMtoon(fallback: Json, properties: Json): Json {
  const floats = objectAt(properties.floatProperties);
  const vectors = objectAt(properties.vectorProperties);
  const textures = objectAt(properties.textureProperties);
  const pbr = objectAt(fallback.pbrMetallicRoughness);
  const [offsetU, offsetV, scaleU, scaleV] = numbersOr(vectors._MainTex, [0, 0, 1, 1]);
  const extensions = { KHR_texture_transform: fromUnityTransform([scaleU, scaleV], [offsetU, offsetV]) };
  const texture = (name: string): Json | undefined =>
    isGiven(textures[name]) ? { index: textures[name], extensions } : undefined;

  const blendMode = numberOr(floats._BlendMode, -1);
  const writesDepth = blendMode === blendModes.transparentWithDepth || floats._ZWrite === 1;
  const black = [0, 0, 0, 1];
  // 0.x blends from N·L = shift to mix(1, shift, toony). 1.0 states where the middle of that lies.
  const [shift, toony] = [numberOr(floats._ShadeShift, 0), numberOr(floats._ShadeToony, 0.9)];
  const shadowEdge = shift + ((1 - toony) * (1 - shift)) / 2;
  const onScreen = floats._OutlineWidthMode === 2;
  const mtoon = {
    shadeColorFactor: fromUnityColor(vectors._ShadeColor),
    shadeMultiplyTexture: texture('_ShadeTexture'),
    matcapTexture: texture('_SphereAdd'),
    ...queueOf(properties, writesDepth),
    shadingShiftFactor: -shadowEdge,
    parametricRimColorFactor: fromUnityColor(vectors._RimColor ?? black),
    parametricRimFresnelPowerFactor: numberOr(floats._RimFresnelPower, 1),
    parametricRimLiftFactor: floats._RimLift,
    rimLightingMixFactor: numberOr(floats._RimLightingMix, 0),
    rimMultiplyTexture: texture('_RimTexture'),
    uvAnimationScrollXSpeedFactor: floats._UvAnimScrollX,
    uvAnimationScrollYSpeedFactor: 0 - numberOr(floats._UvAnimScrollY, 0),
    uvAnimationRotationSpeedFactor: numberOr(floats._UvAnimRotation, 0) * 2 * Math.PI,
    uvAnimationMaskTexture: texture('_UvAnimMaskTexture'),
    outlineColorFactor: fromUnityColor(vectors._OutlineColor ?? black),
    outlineLightingMixFactor: floats._OutlineColorMode === 1 ? floats._OutlineLightingMix : 0,
    // 1.0 has no way to say these two.
    leavesMatcapUnmasked: true,
    receivesNoShadow: floats._ReceiveShadowRate === 0,
    outlineWidthMode: onScreen ? 'screenCoordinates' : floats._OutlineWidthMode === 1 ? 'worldCoordinates' : 'none',
    // Centimetres, or hundredths of half the screen's height.
    outlineWidthFactor: numberOr(floats._OutlineWidth, 0) * (onScreen ? 0.005 : 0.01),
    outlineWidthMultiplyTexture: texture('_OutlineWidthTexture'),
  };
  return {
    ...fallback,
    pbrMetallicRoughness: {
      baseColorFactor: vectors._Color ? fromUnityColor(vectors._Color) : pbr.baseColorFactor,
      baseColorTexture: texture('_MainTex') ?? pbr.baseColorTexture,
    },
    alphaMode: blendMode < 0 ? fallback.alphaMode : alphaModeOf(blendMode),
    alphaCutoff: floats._Cutoff ?? fallback.alphaCutoff,
    // Of off, front and back, only the last is a single side as glTF means it.
    doubleSided: floats._CullMode === undefined ? fallback.doubleSided : floats._CullMode !== 2,
    // Unity keeps HDR colours linear.
    emissiveFactor: vectors._EmissionColor,
    emissiveTexture: texture('_EmissionMap'),
    normalTexture: { ...texture('_BumpMap'), scale: floats._BumpScale },
    extensions: { VRMC_materials_mtoon: mtoon },
  };
}
