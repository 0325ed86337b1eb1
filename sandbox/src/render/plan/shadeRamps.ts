import { type Color, linearColor } from '@celkit/core';
import { type ColorStop, rampFromStops, rampUvParameters } from '@celkit/ramp';
import type { Image, Vec3 } from '../../character/character.ts';
import type { ParameterValues } from '../../look/index.ts';
import { shadeParameters } from '../../look/sandboxParameters.ts';
import type { BoundMap } from './maps.ts';

/** Equal ramps are one image, so that they are one texture and their draws can merge. */
const recent = new Map<string, Image>();
const recentLimit = 256;

function rampMap(stops: ColorStop[]): BoundMap {
  const key = JSON.stringify(stops);
  if (recent.size > recentLimit) recent.clear();
  const image = recent.get(key) ?? { name: 'shade ramp', stops, ...rampFromStops([stops]) };
  recent.set(key, image);
  return { image, wrapU: 'clamp', wrapV: 'clamp', filter: 'linear' };
}

/** Ramps for a material that has none painted, from the look's shade colours and the model's own. */
export function shadeRamps(
  parameters: ParameterValues,
  modelTint: Vec3 | undefined,
): Record<'coolRamp' | 'warmRamp' | 'skinRamp', BoundMap> {
  const { schema } = shadeParameters;
  const share = (parameters.shade?.modelShare ?? schema.modelShare.default) as number;
  const color = (key: 'coolColor' | 'warmColor' | 'edgeColor', modelShare: number): Vec3 => {
    const own = linearColor((parameters.shade?.[key] ?? schema[key].default) as Color);
    return own.map((value, channel) => value + ((modelTint?.[channel] ?? value) - value) * modelShare) as Vec3;
  };
  const ramp = (shade: Vec3, start: number, end: number): BoundMap =>
    rampMap([
      { position: start + 0.1 * (end - start), color: shade },
      { position: start + 0.5 * (end - start), color: color('edgeColor', share / 2) },
      { position: start + 0.92 * (end - start), color: [1, 1, 1] },
    ]);
  const offset = (parameters.rampUv?.offset ?? rampUvParameters.schema.offset.default) as number;
  return {
    coolRamp: ramp(color('coolColor', share), offset, 1),
    warmRamp: ramp(color('warmColor', share), offset, 1),
    skinRamp: ramp(color('warmColor', share), 0.3, 0.75),
  };
}
