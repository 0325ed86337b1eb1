import type { Vec3 } from '@celkit/character';
import { linearColor } from '@celkit/core';
import { type LightPreset, type ParameterValues, worldParameters } from '@celkit/look';

/** The values of the set `world`. */
export type WorldControls = Record<keyof typeof worldParameters.schema, number>;

export function worldControls({ world }: ParameterValues): WorldControls {
  const entries = Object.entries(worldParameters.schema).map(([key, parameter]) => [
    key,
    world?.[key] ?? parameter.default,
  ]);
  return Object.fromEntries(entries);
}

export const luminance = ([red, green, blue]: readonly number[]): number =>
  0.2126 * red + 0.7152 * green + 0.0722 * blue;

/** The share of a key's coloured part that reaches the shade, beside all of its white part. */
const bounce = 0.12;
/** Skin stays warm while its green and blue gain no more than this over its red, and lose no more. */
const skinLimits = { mostGreen: 1.02, mostBlue: 1.25, leastGreen: 0.62, leastBlue: 0.72 };
/** No channel is lit much past the painted colour, which it would clip. */
const ceiling = 1.06;

function tint(out: Vec3, light: Vec3, { color, darkness }: WorldControls, isSkin: boolean): void {
  const amount = luminance(light);
  // The eye adapts to bright light, and so does she.
  const level = amount > 1 ? ceiling - (ceiling - 1) / amount : amount ** darkness;
  for (let at = 0; at < 3; at++) out[at] = amount > 0 ? 1 + color * (light[at] / amount - 1) : 1;
  if (isSkin) {
    out[0] = Math.max(out[0], out[1] / skinLimits.mostGreen, out[2] / skinLimits.mostBlue);
    out[1] = Math.max(out[1], out[0] * skinLimits.leastGreen);
    out[2] = Math.max(out[2], out[1] * skinLimits.leastBlue);
  }
  const gain = Math.min(level / luminance(out), ceiling / Math.max(...out));
  for (let at = 0; at < 3; at++) out[at] *= gain;
}

/**
 * The uniforms by which the world's light multiplies a look, on its lit side and in its shade. Under a white key of 1
 * and no ambient light they are all white, and the picture is the artist's.
 */
export class WorldTints {
  readonly litTint: Vec3 = [1, 1, 1];
  readonly unlitTint: Vec3 = [1, 1, 1];
  readonly skinLitTint: Vec3 = [1, 1, 1];
  readonly skinUnlitTint: Vec3 = [1, 1, 1];
  private preset?: LightPreset;
  private controls?: WorldControls;

  /** Both are linear, as a white surface that faced them would show them. */
  update(key: Vec3, ambient: Vec3, controls: WorldControls): void {
    const white = Math.min(...key);
    const lit = key.map((value, at) => value + controls.ambient * ambient[at]) as Vec3;
    // A look's shade colours stand for the bounce of a white sun. A low sun has little of that, and leaves the sky.
    const sky = key.map((value, at) => 0.02 * value + controls.ambient * ambient[at]);
    const gain = (bounce * (luminance(key) - white)) / (luminance(sky) || 1);
    const shade = sky.map((value, at) => white + gain * value + controls.ambient * ambient[at]) as Vec3;
    tint(this.litTint, lit, controls, false);
    tint(this.unlitTint, shade, controls, false);
    tint(this.skinLitTint, lit, controls, true);
    tint(this.skinUnlitTint, shade, controls, true);
  }

  /** Without a preset, the light is the studio's: white, with no ambience. */
  updateFor(preset: LightPreset | undefined, controls: WorldControls): void {
    if (preset !== this.preset || controls !== this.controls) this.takePreset(preset, controls);
  }

  private takePreset(preset: LightPreset | undefined, controls: WorldControls): void {
    [this.preset, this.controls] = [preset, controls];
    const { sun = '#ffffff', sunIntensity = 1, sky = sun, ground = sun, skyIntensity = 0 } = preset ?? {};
    const below = linearColor(ground);
    const ambient = linearColor(sky).map((above, at) => 0.5 * (above + below[at]) * skyIntensity) as Vec3;
    this.update(linearColor(sun).map((value) => value * sunIntensity) as Vec3, ambient, controls);
  }
}
