import type { Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Head, Part } from '../data/prepared.ts';
import { texelAt } from '../maps/thumbnail.ts';
import type { Survey } from '../survey/survey.ts';

const samples = 1500;
const [levels, sectors] = [10, 6];

function dot(first: number[], second: number[]): number {
  return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
}

function lightness({ data }: Image, at: number): number {
  return (0.3 * data[at] + 0.59 * data[at + 1] + 0.11 * data[at + 2]) / 255;
}

/** Where the hair has a highlight already, in words. It is one answer for all of the hair, as half a ring is worse. */
export function findPaintedHighlight(survey: Survey, parts: Part[], hair: number[], head?: Head): string | undefined {
  const { materials, images } = survey.character;
  const areaOf = (list: number[]): number =>
    list.reduce((sum, part) => survey.triangles[part].reduce((total, at) => total + survey.areas[at], sum), 0);
  const layers = [...parts.keys()].filter(
    (part) => hair.includes(parts[part].liesOn ?? -1) && !parts[part].hidden && materials[part].baseColor[3] > 0,
  );
  const shining = [...hair, ...layers].filter((part) => hasShiningSphere(materials[part], images));
  if (areaOf(shining) > 0.25 * areaOf(hair)) return 'its sphere map';
  if (!head) return undefined;
  if (hasBand(survey, hair, head, 'base')) return 'its texture';
  const glowing = hair.filter((part) => Math.max(...materials[part].emissionColor) > 0.03);
  return hasBand(survey, glowing, head, 'emission') ? 'its emission map' : undefined;
}

/** Some of the disc is much lighter than most of it. A rim of light around its edge is no highlight. */
function hasShiningSphere({ maps, matcapColor }: Material, images: Image[]): boolean {
  if (!maps.matcap) return false;
  const image = images[maps.matcap.image];
  const values = Array.from({ length: 400 }, (_, at) => {
    const reach = 0.4 * Math.sqrt(at / 400);
    return lightness(image, texelAt(image, 0.5 + reach * Math.cos(at * 2.4), 0.5 + reach * Math.sin(at * 2.4)));
  }).sort((a, b) => a - b);
  return (values[392] - values[200]) * Math.max(...matcapColor) > 0.1;
}

/** Spots that are lighter than the hair just above and below them, at one height, on several sides of the head. */
function hasBand(survey: Survey, hair: number[], { centre, radii }: Head, slot: 'base' | 'emission'): boolean {
  const { materials, images, mesh } = survey.character;
  const { areas, centres, normals } = survey;
  const { indices, positions, uvs } = mesh;
  const seen = new Float32Array(levels * sectors);
  const bright = new Float32Array(levels * sectors);
  const areaPerSample = (10 * radii[0] * radii[1]) / samples;
  const edge = (from: number, to: number): number[] => [
    positions[to * 3] - positions[from * 3],
    positions[to * 3 + 1] - positions[from * 3 + 1],
    positions[to * 3 + 2] - positions[from * 3 + 2],
  ];
  let due = 0;
  let taken = 0;
  for (const part of hair) {
    const use = materials[part].maps[slot];
    for (const triangle of use ? survey.triangles[part] : []) {
      const at = triangle * 3;
      const x = centres[at] - centre[0];
      const y = centres[at + 1] - centre[1];
      const z = centres[at + 2] - centre[2];
      const distance = Math.sqrt(x * x + y * y + z * z);
      const facesOut = x * normals[at] + y * normals[at + 1] + z * normals[at + 2] > 0.5 * distance;
      if (!use || y < 0 || distance > 2 * radii[1] || !facesOut) continue;
      due += Math.min(areas[triangle] / areaPerSample, 64);
      if (due < 1) continue;
      const image = images[use.image];
      const [a, b, c] = [indices[at], indices[at + 1], indices[at + 2]];
      // A step up the triangle, as amounts of its two edges.
      const first = edge(a, b);
      const second = edge(a, c);
      const scale = (0.16 * radii[1]) / (4 * areas[triangle] ** 2 * Math.sqrt(1.01 - normals[at + 1] ** 2));
      const upB = (first[1] * dot(second, second) - second[1] * dot(first, second)) * scale;
      const upC = (second[1] * dot(first, first) - first[1] * dot(first, second)) * scale;
      const read = (s: number, t: number): number => {
        const u = uvs[a * 2] * (1 - s - t) + uvs[b * 2] * s + uvs[c * 2] * t;
        const v = uvs[a * 2 + 1] * (1 - s - t) + uvs[b * 2 + 1] * s + uvs[c * 2 + 1] * t;
        return lightness(image, texelAt(image, u, v));
      };
      const sector = Math.floor((Math.atan2(x, z) / (2 * Math.PI) + 0.5) * (sectors - 0.001));
      for (; due >= 1 && taken < 20 * samples; due--, taken++) {
        const reach = Math.sqrt((taken * 0.754878) % 1);
        const s = reach * ((taken * 0.56984) % 1);
        const t = reach - s;
        const rise = positions[a * 3 + 1] + s * first[1] + t * second[1] - centre[1];
        const cell = Math.floor(Math.min(Math.max(rise / distance, 0), 0.999) * levels) * sectors + sector;
        seen[cell]++;
        if (read(s, t) - Math.max(read(s + upB, t + upC), read(s - upB, t - upC)) > 0.05) bright[cell]++;
      }
    }
  }
  for (let row = 0; row < levels * sectors; row += sectors) {
    const lit = seen.subarray(row, row + sectors).filter((count, at) => count > 8 && bright[row + at] > 0.16 * count);
    if (lit.length >= 2) return true;
  }
  return false;
}
