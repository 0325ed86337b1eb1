import { type Domain, direction, range } from '@celkit/gpu-test';
import { perspective, projection } from './cameras.ts';

export type Numbers<Key extends string> = Record<Key, number>;
export type Vectors<Key extends string> = Record<Key, number[]>;
export type Law = Vectors<'position' | 'normal' | 'clipFromView'> & Numbers<'scale' | 'width'>;

/** In front of the eye. Its extremes are also at the eye and behind it. */
export const viewPosition: Domain = (random, size, extreme) =>
  extreme ? range(-10, 10)(random, size, true) : [random() * 2 - 1, random() * 2 - 1, -0.2 - 5 * random()];

export const lawDomains = { position: viewPosition, normal: direction, scale: range(0, 1), clipFromView: projection };
export const lawDefaults = { position: [0, 0, -2], normal: [1, 0, 0], scale: 1, clipFromView: perspective(30) };

export function moved(position: number[], along: number[], distance: number): number[] {
  return position.map((value, axis) => value + along[axis] * distance);
}

export function halfHeightAt(position: number[], clipFromView: number[]): number {
  return (clipFromView[11] * position[2] + clipFromView[15]) / clipFromView[5];
}
