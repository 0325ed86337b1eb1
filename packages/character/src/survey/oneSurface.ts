import type { Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Vec3 } from '../data/vectors.ts';
import { lookAtProfile } from '../face/profile.ts';
import { best, emptyBox, growBox, sizeOf } from '../maths.ts';
import { inPieces, type Steps } from '../steps.ts';
import { isShadeOf, isUsualSkin } from './colors.ts';
import type { Survey } from './facts.ts';
import { weightOnHead } from './summary.ts';
import { rootOf } from './topology.ts';

/** More than artists give one material, and enough for the edges of triangles to follow the paint. */
const denseTriangles = 60_000;
/** The share of the height that counts as the head where no bone says. */
const headShare = 0.2;

/** Whether most of a dense material is one connected surface. An atlas that holds a whole avatar is many. */
export function* isOneSurface(
  { indices }: Mesh,
  points: Int32Array,
  { indexStart, indexCount }: Material,
): Steps<boolean> {
  if (indexCount <= 3 * denseTriangles) return false;
  const corners = indices.subarray(indexStart, indexStart + indexCount);
  const links = points.slice();
  const rootAt = (corner: number): number => rootOf(links, corners[corner]);
  yield* inPieces(indexCount, (start, end) => {
    for (let at = start; at < end; at++) links[rootAt(at)] = rootAt(at - (at % 3));
  });
  const sizes = new Uint32Array(points.length);
  for (let at = 0; at < indexCount; at += 3) if (++sizes[rootAt(at)] > indexCount / 6) return true;
  return false;
}

/**
 * A generated or scanned model is one surface, whose seams mean nothing. This gives each of its triangles a kind that
 * pieces must share: 0 for skin, 1 for the rest of the head, 2 for the rest of the body.
 */
export function* kindsOfTriangles(survey: Omit<Survey, 'pieceOf'>, materials: Material[]): Steps<Uint8Array> {
  const { centres, texels, headBone } = survey;
  const all = survey.character.materials;
  const triangles = ([] as number[]).concat(...materials.map((own) => survey.triangles[all.indexOf(own)]));
  const colorOf = (at: number): Vec3 => [texels.colors[at * 3], texels.colors[at * 3 + 1], texels.colors[at * 3 + 2]];
  const box = emptyBox();
  for (const triangle of triangles) growBox(box, centres, triangle);
  const height = sizeOf(box)[1];
  const isHead = (at: number): boolean =>
    headBone >= 0 ? weightOnHead(survey, at) > 0.5 : centres[at * 3 + 1] > box.max[1] - headShare * height;
  yield;

  const profile = [...lookAtProfile(survey, triangles.filter(isHead), (box.min[0] + box.max[0]) / 2)];
  const sample = profile.filter((_, at) => at % Math.ceil(profile.length / 256) === 0);
  const votesFor = (color: Vec3): number =>
    sample.reduce((sum, [at, weight]) => sum + (isShadeOf(colorOf(at), color) ? weight : 0), 0);
  const skin = best(
    sample.map(([at]) => colorOf(at)),
    (color) => votesFor(color) * (isUsualSkin(color) ? 3 : 1),
  );
  yield;

  const kinds = new Uint8Array(centres.length / 3);
  yield* inPieces(triangles.length, (start, end) => {
    for (const at of triangles.slice(start, end))
      kinds[at] = skin && isShadeOf(colorOf(at), skin, 2.5) ? 0 : isHead(at) ? 1 : 2;
  });
  return kinds;
}
