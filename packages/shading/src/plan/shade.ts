import type { Vec3 } from '@celkit/character';
import { type Color, linearColor } from '@celkit/core';
import { type MaterialTechniques, type ParameterValues, shadeParameters } from '@celkit/look';
import { rampLocalShadeParameters } from '@celkit/ramp';

export type ShadeValues = Record<'shadeCoolColor' | 'shadeWarmColor' | 'shadeEdgeColor', Vec3> & {
  rampLocalShadeFollow: number;
};

/** Black, greys and white are the defaults of formats and tools. A hue was chosen. */
export function hasHue(color: Vec3): boolean {
  return Math.max(...color) > 0.02 && Math.min(...color) < 0.85 * Math.max(...color);
}

/** The linear tones for a material with no painted ramp: the look's shade colours, mixed with the model's own. */
export function shadeValues(
  { shade, localShade, rampLocalShade }: ParameterValues,
  techniques: MaterialTechniques,
  modelTint: Vec3 | undefined,
): ShadeValues {
  const { schema } = shadeParameters;
  const isChosen = techniques.localShade === 'on' && modelTint !== undefined && hasHue(modelTint);
  const kept = isChosen ? ((localShade?.amount ?? 1) as number) : 0;
  const share = kept + (1 - kept) * ((shade?.modelShare ?? schema.modelShare.default) as number);
  const color = (key: 'coolColor' | 'warmColor' | 'edgeColor', modelShare: number): Vec3 => {
    const own = linearColor((shade?.[key] ?? schema[key].default) as Color);
    return own.map((value, channel) => value + ((modelTint?.[channel] ?? value) - value) * modelShare) as Vec3;
  };
  const follow = (rampLocalShade?.follow ?? rampLocalShadeParameters.schema.follow.default) as number;
  return {
    shadeCoolColor: color('coolColor', share),
    shadeWarmColor: color('warmColor', share),
    shadeEdgeColor: color('edgeColor', share / 2),
    rampLocalShadeFollow: follow * (1 - kept),
  };
}
