import { type Character, type Material, type MorphedColor, restingColor } from '@celkit/character';
import type { Pose } from './pose.ts';

const colorNames: MorphedColor[] = ['shade', 'emission', 'matcap', 'rim', 'outline'];

export function createColors({ materials, morphs }: Character): Pose['colors'] {
  const colors: Pose['colors'] = {};
  for (const { color } of morphs.flatMap((morph) => morph.materials ?? [])) {
    if (color) colors[color] ??= reset(new Float32Array(materials.length * 4), materials, color);
  }
  return colors;
}

export function morphColors(pose: Pose, character: Character, weights: Float32Array): void {
  morphColor(pose.baseColors, undefined, character, weights);
  for (let index = 0; index < colorNames.length; index++) {
    const colors = pose.colors[colorNames[index]];
    if (colors) morphColor(colors, colorNames[index], character, weights);
  }
}

function reset(colors: Float32Array, materials: Material[], name: MorphedColor | undefined): Float32Array {
  colors.fill(1);
  for (let at = 0; at < materials.length; at++) {
    colors.set(name ? restingColor(materials[at], name) : materials[at].baseColor, at * 4);
  }
  return colors;
}

function morphColor(
  colors: Float32Array,
  name: MorphedColor | undefined,
  character: Character,
  weights: Float32Array,
): void {
  const { materials, morphs } = character;
  reset(colors, materials, name);
  // Every product comes before any sum, so the morphs' order makes no difference.
  for (let pass = 0; pass < 2; pass++) {
    for (let morph = 0; morph < morphs.length; morph++) {
      const changes = morphs[morph].materials;
      const weight = weights[morph];
      if (!changes || weight === 0) continue;
      for (let index = 0; index < changes.length; index++) {
        const { material, color, multiply, add } = changes[index];
        for (let channel = 0; color === name && channel < 4; channel++) {
          if (pass === 0) colors[material * 4 + channel] *= 1 + (multiply[channel] - 1) * weight;
          else colors[material * 4 + channel] += add[channel] * weight;
        }
      }
    }
  }
  for (let at = 0; at < colors.length; at++) {
    colors[at] = Math.max(at % 4 === 3 && !name ? Math.min(colors[at], 1) : colors[at], 0);
  }
}
