import type { ParameterSet, Schema, Uniforms, Values } from '@celkit/core';
import type { ExtraLight, ParameterValues } from '@celkit/look';
import { type Input, inputs } from '../shader/inputs.ts';
import { roleColors } from '../views.ts';
import type { BoundMap } from './maps.ts';
import type { MaterialPlan } from './plan.ts';

export type UniformValue = number | ArrayLike<number>;

const created = new WeakMap<object, Uniforms<Schema>>();

/** Plans never change their values, so each set of them is turned into uniforms once. */
function uniformsOf(set: ParameterSet, stated?: object): Uniforms<Schema> {
  let uniforms = created.get(stated ?? set);
  if (!uniforms) {
    const { type: _, ...given } = (stated ?? {}) as ExtraLight;
    uniforms = set.create(given as Values<Schema>);
    if (!stated || Object.keys(given).length > 0) created.set(stated ?? set, uniforms);
  }
  return uniforms;
}

/** The shader's values for those of `names` that are packages' parameters. `known` has a host's own inputs too. */
export function parameterValues(
  names: readonly string[],
  parameters: ParameterValues,
  lights: readonly ExtraLight[] = [],
  known: ReadonlyMap<string, Input> = inputs,
): Record<string, UniformValue> {
  const values: Record<string, UniformValue> = {};
  for (const name of names) {
    const parameter = known.get(name)?.parameter;
    if (!parameter) continue;
    const { set, light, uniform } = parameter;
    values[name] = uniformsOf(set, light === undefined ? parameters[set.name] : lights[light]).three[uniform].value;
  }
  return values;
}

/** A parameter that differs by region comes as two uniforms, for regions 0 to 3 and 4 to 7. */
function regionValues(names: readonly string[], { regions }: MaterialPlan): Record<string, UniformValue> {
  const used = regions.uniforms.filter((uniform) => names.includes(`${uniform}Low`));
  const byRegion = used.length ? regions.values.map((values) => parameterValues(used, values)) : [];
  const four = (uniform: string, first: number): number[] =>
    byRegion
      .slice(first, first + 4)
      .flatMap(({ [uniform]: value }) => (typeof value === 'number' ? value : [...Array.from(value), 0]));
  return Object.fromEntries(
    used.flatMap((uniform) => [
      [`${uniform}Low`, four(uniform, 0)],
      [`${uniform}High`, four(uniform, 4)],
    ]),
  );
}

/** The uniform that follows each colour that morphs can change. */
export const morphedUniforms = {
  base: 'baseColor',
  shade: 'morphedShade',
  emission: 'emissionColor',
  matcap: 'matcapColor',
  rim: 'fileRimColor',
  outline: 'fileLineColor',
} as const;

/** The values of those of `names` that belong to a material and are not textures. */
export function materialValues(names: readonly string[], plan: MaterialPlan): Record<string, UniformValue> {
  const { material, part, maps, index } = plan;
  const { sunColor, sunIntensity, surfaceTint } = parameterValues(
    ['sunColor', 'sunIntensity', 'surfaceTint'],
    plan.parameters,
  );
  // Products that every pixel would otherwise work out again.
  const sunlight = Array.from(sunColor as Float32Array, (channel) => channel * (sunIntensity as number));
  const tintedColor = Array.from(surfaceTint as Float32Array, (channel, at) => channel * material.baseColor[at]);
  const own: Record<string, UniformValue> = {
    sunlight,
    tintedColor,
    sunlitColor: tintedColor.map((channel, at) => channel * sunlight[at]),
    ...plan.shade,
    baseColor: material.baseColor,
    alphaCutoff: plan.alpha === 'mask' ? material.alphaCutoff : 0.5,
    // A mask that the look adds to a material with no emission of its own shines white.
    emissionColor:
      material.emissionColor.some(Boolean) || plan.morphed.has('emission') ? material.emissionColor : [1, 1, 1],
    matcapColor: material.matcapColor,
    roleColor: roleColors[part.role],
    baseMapSize: [maps.base?.image.width ?? 1, maps.base?.image.height ?? 1],
    outlineScale: plan.lineScale,
    bodyHeight: plan.height,
    restShade: material.shadeColor ?? [1, 1, 1],
    morphedShade: material.shadeColor ?? [1, 1, 1],
    fileLineColor: [...(material.outlineColor?.color ?? [0, 0, 0]), 1],
    fileLineMix: material.outlineColor?.lightingMix ?? 0,
    fileRimColor: material.rim?.color ?? [0, 0, 0],
    fileRim: [material.rim?.power ?? 1, material.rim?.lift ?? 0, material.rim?.lightingMix ?? 0],
    fileShift: [material.shadingShift?.amount ?? 0, material.shadingShift?.mapScale ?? 0],
    normalScale: material.normalScale ?? 1,
    occlusionStrength: material.occlusionStrength ?? 1,
    uvMotion: [...(material.uvAnimation?.scroll ?? [0, 0]), material.uvAnimation?.rotation ?? 0],
    regionStandIn: plan.regionStandIn,
    faceEyes: plan.eyes ?? [1, 0],
    overFeatures: 0,
    // The upper half of the ids is for hair.
    surfaceId: ((index % 127) + 1 + (part.role === 'hair' ? 128 : 0)) / 255,
    pickId: [((index + 1) >> 8) / 255, ((index + 1) & 255) / 255],
  };
  return {
    ...parameterValues(names, plan.parameters, plan.scene.lights),
    ...regionValues(names, plan),
    ...Object.fromEntries(names.filter((name) => name in own).map((name) => [name, own[name]])),
  };
}

/** The map behind a sampler of the material's, such as `baseMap`. */
export function samplerMap(name: string, { maps }: MaterialPlan): BoundMap | undefined {
  // Filtering between two regions would invent a third.
  if (name === 'regionMap') return maps.light && { ...maps.light, filter: 'nearest' };
  return name.endsWith('Map') ? maps[name.slice(0, -'Map'.length) as keyof typeof maps] : undefined;
}
