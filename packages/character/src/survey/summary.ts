import type { Vec3 } from '../data/vectors.ts';
import { type Box, emptyBox, growBox } from '../maths.ts';
import { isShadeOf } from './colors.ts';
import type { Survey } from './facts.ts';

type Share = 'front' | 'solid' | 'clear' | 'veiled' | 'onHead' | 'onHair' | 'onEye' | 'morphed';

/**
 * Some triangles in a few numbers. The shares are of their area: as seen from the front; opaque;
 * invisible; in triangles that are translucent throughout; following each kind of bone; and moved by morphs.
 */
export interface Summary extends Record<Share, number> {
  area: number;
  box: Box;
  centre: Vec3;
  /** sRGB. */
  color: Vec3;
}

export function summarise(survey: Survey, triangles: number[]): Summary {
  const { areas, normals, centres, texels, onHead, onHair, onEye, morphed } = survey;
  const { colors, solid, clear } = texels;
  const { indices, positions } = survey.character.mesh;
  const box = emptyBox();
  const centre = new Float64Array(3);
  const color = new Float64Array(3);
  // This runs over every triangle several times, and sums in variables are much the fastest.
  let [total, shown, front, opaque, unseen, veiled, head, hair, eye, moved] = new Float64Array(10);
  for (let index = 0; index < triangles.length; index++) {
    const triangle = triangles[index];
    const area = areas[triangle];
    const at = triangle * 3;
    const a = indices[at];
    const b = indices[at + 1];
    const c = indices[at + 2];
    const showing = area * (1.001 - clear[triangle]);
    shown += showing;
    total += area;
    if (normals[at + 2] > 0) front += area * normals[at + 2];
    opaque += area * solid[triangle];
    unseen += area * clear[triangle];
    if (solid[triangle] + clear[triangle] < 0.1) veiled += area;
    head += area * (onHead[a] + onHead[b] + onHead[c]);
    hair += area * (onHair[a] + onHair[b] + onHair[c]);
    eye += area * (onEye[a] + onEye[b] + onEye[c]);
    moved += area * (morphed[a] + morphed[b] + morphed[c]);
    for (let part = 0; part < 3; part++) {
      growBox(box, positions, indices[at + part]);
      centre[part] += area * centres[at + part];
      color[part] += showing * colors[at + part];
    }
  }
  const share = total > 0 ? 1 / total : 0;
  const shownShare = total > 0 ? 1 / shown : 0;
  return {
    area: total,
    box,
    centre: [centre[0] * share, centre[1] * share, centre[2] * share],
    color: [color[0] * shownShare, color[1] * shownShare, color[2] * shownShare],
    front: front * share,
    solid: opaque * share,
    clear: unseen * share,
    veiled: veiled * share,
    onHead: (head * share) / 3,
    onHair: (hair * share) / 3,
    onEye: (eye * share) / 3,
    morphed: (moved * share) / 3,
  };
}

/** The share of the triangles' area that passes a test. */
export function shareOf({ areas }: Survey, triangles: number[], test: (triangle: number) => boolean): number {
  let passed = 0;
  let total = 0;
  for (const triangle of triangles) {
    total += areas[triangle];
    if (test(triangle)) passed += areas[triangle];
  }
  return total > 0 ? passed / total : 0;
}

/** The share of the triangles' area that is painted in this colour, or in a shade of it. */
export function shareInColor(survey: Survey, triangles: number[], paint: Vec3, slack?: number): number {
  const { colors } = survey.texels;
  return shareOf(survey, triangles, (at) =>
    isShadeOf([colors[at * 3], colors[at * 3 + 1], colors[at * 3 + 2]], paint, slack),
  );
}

/** How far a triangle follows the head. All corners count, since hosts differ on which comes first. */
export function weightOnHead({ character, onHead }: Pick<Survey, 'character' | 'onHead'>, triangle: number): number {
  const { indices } = character.mesh;
  return (onHead[indices[triangle * 3]] + onHead[indices[triangle * 3 + 1]] + onHead[indices[triangle * 3 + 2]]) / 3;
}
