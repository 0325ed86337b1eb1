import type { Image, Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { correlation, texelAt, thumbnailOf } from './thumbnail.ts';

/** A face map keeps its thresholds in alpha, or where that is flat in red. */
export function thresholdChannel(image: Image): number {
  const texels = thumbnailOf(image);
  for (let at = 3; at < texels.length; at += 4) if (Math.abs(texels[at] - texels[3]) > 8) return 3;
  return 0;
}

/** How steadily a channel brightens with u across the middle of an image, where a face lies: from -1 to 1. */
export function faceSlope(image: Image, channel: number): number {
  const us = Array.from({ length: 256 }, (_, at) => 0.25 + ((at % 16) + 0.5) / 32);
  const values = us.map((u, at) => image.data[texelAt(image, u, 0.3 + (at >> 4) / 48) + channel]);
  return correlation(us, values);
}

/**
 * Whether a face map is painted for light from the character's right, on a face whose u rises toward its left as is
 * usual. `channel` holds the thresholds: 0 to 3 for R, G, B and A. It reads 256 texels.
 */
export function isFaceMapFlipped(image: Image, channel: number): boolean {
  return faceSlope(image, channel) < -0.5;
}

/**
 * How steadily a face map brightens toward the left of these faces, whatever their UVs. Near 1 it fits, near -1 it is
 * for the other side, near 0 it is another head's, and at exactly 0 it is flat.
 */
export function faceFit(image: Image, mesh: Mesh, faces: Material[]): number {
  // Thresholds in red may come with a mask in alpha.
  const [usual, red] = [thresholdChannel(image), 0].map((channel) => channelFit(image, channel, mesh, faces));
  return Math.abs(red) > Math.abs(usual) ? red : usual;
}

function channelFit(
  image: Image,
  channel: number,
  { indices, positions, normals, uvs }: Mesh,
  faces: Material[],
): number {
  const sides: number[] = [];
  const values: number[] = [];
  const weights: number[] = [];
  for (const { indexStart, indexCount } of faces) {
    const step = 3 * Math.ceil(indexCount / 12_000);
    for (let corner = indexStart; corner < indexStart + indexCount; corner += step) {
      const [a, b, c] = [indices[corner], indices[corner + 1], indices[corner + 2]];
      const edge = (to: number, axis: number): number => positions[to * 3 + axis] - positions[a * 3 + axis];
      const mean = (axis: number): number => (uvs[a * 2 + axis] + uvs[b * 2 + axis] + uvs[c * 2 + axis]) / 3;
      if (normals[a * 3 + 2] <= 0) continue;
      const value = image.data[texelAt(image, mean(0), mean(1)) + channel];
      const frontArea = Math.abs(edge(b, 0) * edge(c, 1) - edge(c, 0) * edge(b, 1));
      // Eyes, mouth and ears are painted white or black on both sides.
      weights.push(frontArea * (value > 2 && value < 253 ? 1 : 0.02));
      sides.push(positions[a * 3] + (edge(b, 0) + edge(c, 0)) / 3);
      values.push(value);
    }
  }
  return correlation(sides, values, weights);
}
