import type { Vec3 } from '../data/vectors.ts';
import { type Box, emptyBox, growBox } from '../maths.ts';
import { isSkinColor } from './colors.ts';
import type { Survey } from './survey.ts';

const shares = ['front', 'skin', 'solid', 'clear', 'veiled', 'onHead', 'onHair', 'onEye', 'morphed'] as const;

/**
 * Some triangles in a few numbers. The shares are of their area: as seen from the front; skin-coloured; opaque;
 * invisible; in triangles that are translucent throughout; following each kind of bone; and moved by morphs.
 */
export interface Summary extends Record<(typeof shares)[number], number> {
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
  const sum: Summary = {
    area: 0,
    box: emptyBox(),
    centre: [0, 0, 0],
    color: [0, 0, 0],
    front: 0,
    skin: 0,
    solid: 0,
    clear: 0,
    veiled: 0,
    onHead: 0,
    onHair: 0,
    onEye: 0,
    morphed: 0,
  };
  let shown = 0;
  for (const triangle of triangles) {
    const area = areas[triangle];
    const at = triangle * 3;
    const showing = area * (1.001 - clear[triangle]);
    shown += showing;
    sum.area += area;
    sum.front += area * Math.max(normals[at + 2], 0);
    sum.solid += area * solid[triangle];
    sum.clear += area * clear[triangle];
    if (solid[triangle] + clear[triangle] < 0.1) sum.veiled += area;
    if (isSkinColor(colors[at], colors[at + 1], colors[at + 2])) sum.skin += area;
    for (let part = 0; part < 3; part++) {
      const vertex = indices[at + part];
      growBox(sum.box, positions, vertex);
      sum.centre[part] += area * centres[at + part];
      sum.color[part] += showing * colors[at + part];
      sum.onHead += (area / 3) * onHead[vertex];
      sum.onHair += (area / 3) * onHair[vertex];
      sum.onEye += (area / 3) * onEye[vertex];
      sum.morphed += (area / 3) * morphed[vertex];
    }
  }
  if (sum.area === 0) return sum;
  for (const share of shares) sum[share] /= sum.area;
  for (let part = 0; part < 3; part++) {
    sum.centre[part] /= sum.area;
    sum.color[part] /= shown;
  }
  return sum;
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
