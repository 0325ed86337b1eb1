import type { Vec3 } from '@celkit/character';
import { type Color, linearColor } from '@celkit/core';
import type { ParameterValues } from '@celkit/look';
import { shadeParameters } from '@celkit/look';

export type ShadeColors = Record<'shadeCoolColor' | 'shadeWarmColor' | 'shadeEdgeColor', Vec3>;

/** The linear tones for a material with no painted ramp: the look's shade colours, mixed with the model's own. */
export function shadeColors({ shade }: ParameterValues, modelTint: Vec3 | undefined): ShadeColors {
  const { schema } = shadeParameters;
  const share = (shade?.modelShare ?? schema.modelShare.default) as number;
  const color = (key: 'coolColor' | 'warmColor' | 'edgeColor', modelShare: number): Vec3 => {
    const own = linearColor((shade?.[key] ?? schema[key].default) as Color);
    return own.map((value, channel) => value + ((modelTint?.[channel] ?? value) - value) * modelShare) as Vec3;
  };
  return {
    shadeCoolColor: color('coolColor', share),
    shadeWarmColor: color('warmColor', share),
    shadeEdgeColor: color('edgeColor', share / 2),
  };
}
