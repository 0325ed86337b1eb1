import type { Image, PreparedCharacter } from '@celkit/character';
import { restPositions } from '../../packages/character/src/place.ts';
import { interpolate, rasterise } from '../../packages/sdf-gen/src/bake/rasterise.ts';

const SIDE = 256;

/** A point of a part's triangle: its three vertices, and the weights of the last two. */
export interface FacePixel {
  /** In a picture of `SIDE` by `SIDE`, from the top left. */
  pixel: number;
  part: number;
  at: [number, number, number, number, number];
}

/**
 * The face's skin from the front, in a picture of `framed`'s head. Eyes, brows and the mouth cover it, and so does
 * hair unless it is `bare`.
 */
export function facePixels(
  { character, parts, faceCoords }: PreparedCharacter,
  { head }: PreparedCharacter,
  bare: boolean,
): FacePixel[] {
  if (!head) return [];
  const { indices } = character.mesh;
  // As it is drawn: a model's bind pose can differ from its rest pose.
  const positions = restPositions(character);
  const scale = SIDE / (2.6 * Math.max(head.radii[0], head.radii[1]));
  const points = new Float32Array((positions.length / 3) * 2).map((_, i) => {
    const axis = i % 2;
    return SIDE / 2 + (axis ? -scale : scale) * (positions[3 * (i >> 1) + axis] - head.centre[axis]);
  });
  const depths = new Float32Array(SIDE * SIDE).fill(-Infinity);
  const seen: FacePixel[] = [];
  for (const [part, { role, hidden, helper }] of parts.entries()) {
    if (hidden || helper || role === 'overlay' || (bare && !['face', 'eye', 'brow', 'mouth'].includes(role))) continue;
    const { indexStart, indexCount } = character.materials[part];
    rasterise(points, indices.subarray(indexStart, indexStart + indexCount), SIDE, (pixel, ...at) => {
      const depth = interpolate(positions, 2, ...at);
      if (depth <= depths[pixel]) return;
      depths[pixel] = depth;
      seen[pixel] = { pixel, part, at };
    });
  }
  return seen.filter(({ part, at }) => parts[part].role === 'face' && interpolate(faceCoords, 2, ...at) > 0.5);
}

const alphaVaries = new WeakMap<Image, boolean>();

function hasVaryingAlpha(image: Image): boolean {
  const varies = alphaVaries.get(image) ?? image.data.some((byte, i) => i % 4 === 3 && byte !== image.data[3]);
  alphaVaries.set(image, varies);
  return varies;
}

/** The threshold that a character's face map gives a pixel; NaN where it has none, or marks eyes and brows. */
export function thresholdOf({ character, parts, faceCoords }: PreparedCharacter, { part, at }: FacePixel): number {
  const { maps, mapLayout, faceMapFlipped } = character.materials[part];
  const [u, v] = [interpolate(faceCoords, 0, ...at), interpolate(faceCoords, 1, ...at)];
  const read = (image: number, channel: number, across = u): number => {
    const { data, width, height } = character.images[image];
    const [x, y] = [across * width, v * height].map((value) => Math.max(value - 0.5, 0));
    const texel = (dx: number, dy: number): number =>
      data[4 * (Math.min(Math.floor(y) + dy, height - 1) * width + Math.min(Math.floor(x) + dx, width - 1)) + channel];
    const row = (dy: number): number => texel(0, dy) + (texel(1, dy) - texel(0, dy)) * (x % 1);
    return (row(0) + (row(1) - row(0)) * (y % 1)) / 255;
  };
  if (!maps.face) return Number.NaN;
  const { image } = maps.face;
  if (parts[part].bakedFaceMap) return (256 * read(image, 0) + read(image, 1)) / 257;
  // Genshin's come in A or in R. Star Rail's are in A, and their R marks the eyes and mouth.
  const isInAlpha = hasVaryingAlpha(character.images[image]);
  if (isInAlpha && mapLayout === 'star-rail' && read(image, 0) > 0.5) return Number.NaN;
  if (maps.alwaysLit && read(maps.alwaysLit.image, 3) > 0.5) return Number.NaN;
  return read(image, isInAlpha ? 3 : 0, faceMapFlipped ? 1 - u : u);
}
