import type { Image } from './data/character.ts';
import type { Vec3 } from './data/vectors.ts';
import { isMmd } from './isMmd.ts';
import { saturate, toLinear } from './maths.ts';
import type { Summary } from './survey/summary.ts';
import type { Survey } from './survey/survey.ts';
import { sampleTexels, type Texels } from './survey/texels.ts';

/** What a material's own shading multiplies its colour by in shadow. `scratch` has room for every triangle. */
export function findShadeTint(survey: Survey, index: number, summary: Summary, scratch: Texels): Vec3 | undefined {
  const { character, areas, texels } = survey;
  const material = character.materials[index];
  const { maps, shadeColor } = material;
  let tint = maps.toon ? toonTint(character.images[maps.toon.image]) : shadeColor;
  if (!tint || summary.area === 0) return undefined;

  // MMD multiplies the lit colour by its strip, but MToon states the shaded colour itself.
  if (!maps.toon && !isMmd(character)) {
    const [lit, shaded] = [maps.base, maps.shade].map((use, isShade) => {
      sampleTexels(scratch, character, material, use);
      const sums = [0, 0, 0];
      const triangles = survey.triangles[index];
      for (let at = 0; at < triangles.length; at += Math.ceil(triangles.length / 512)) {
        const triangle = triangles[at];
        const weight = areas[triangle] * (1 - texels.clear[triangle]);
        for (let channel = 0; channel < 3; channel++) {
          const factor = isShade ? 1 : saturate(material.baseColor[channel]);
          sums[channel] += weight * (factor * toLinear(scratch.colors[triangle * 3 + channel]) + 1e-3);
        }
      }
      return sums;
    });
    tint = tint.map((value, channel) => (value * shaded[channel]) / lit[channel]) as Vec3;
  }
  const clamped = tint.map(saturate) as Vec3;
  // White is no shading at all, and black is a default that nobody chose.
  return Math.min(...clamped) > 0.96 || Math.max(...clamped) < 0.02 ? undefined : clamped;
}

/** The strip's dark end, relative to its light end. */
function toonTint({ width, height, data }: Image): Vec3 {
  const read = (v: number, channel: number): number =>
    toLinear(data[(Math.floor(v * height) * width + (width >> 1)) * 4 + channel] / 255);
  return [0, 1, 2].map((channel) => read(0.95, channel) / Math.max(read(0.05, channel), 1e-3)) as Vec3;
}
