import type { Vec3 } from '../data/vectors.ts';
import type { Box } from '../maths.ts';
import { groupByPiece } from '../survey/pieces.ts';
import { type Summary, summarise } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import type { DepthView } from './depthView.ts';
import type { Skull } from './fitSkull.ts';

/** Connected triangles of one material and much the same colour. */
export interface Piece extends Summary {
  material: number;
  triangles: number[];
}

export interface Face extends Skull {
  /** False for a head that nothing marks as a person's, such as an animal's. */
  human: boolean;
  /** Those on the head. */
  pieces: Piece[];
  /** The piece with most of the face's skin. */
  main: Piece;
  /** Of the cheeks, which have none of the shadow that is painted under a fringe. */
  color: Vec3;
  /** The triangles of all its skin, their bounds, and how they look from the front. */
  skin: number[];
  box: Box;
  front: DepthView;
  /** For each of the mesh's triangles, 1 if it is in `skin`. */
  isSkin: Uint8Array;
}

export function piecesOf(survey: Survey, material: number, triangles: number[]): Piece[] {
  return groupByPiece(survey.pieceOf, triangles).map((group) =>
    Object.assign(summarise(survey, group), { material, triangles: group }),
  );
}

/** A point's distance from the skull's centre, where its surface is at 1. */
export function skullDistance({ centre, radii }: Skull, points: ArrayLike<number>, index: number): number {
  const x = (points[index * 3] - centre[0]) / radii[0];
  const y = (points[index * 3 + 1] - centre[1]) / radii[1];
  const z = (points[index * 3 + 2] - centre[2]) / radii[2];
  return Math.sqrt(x * x + y * y + z * z);
}

/** Whether a point lies on the face's skin or within the head, as its features do and a fringe does not. */
export function liesOnFace(face: Face, points: Float32Array, index: number): boolean {
  if (points[index * 3 + 2] < face.centre[2] - 0.3 * face.radii[2]) return false;
  const burial = face.front.burial(points, index);
  const isHole = !Number.isFinite(burial) || burial < -face.radii[2];
  return isHole ? skullDistance(face, points, index) < 1.15 : burial > -0.1 * face.radii[0];
}

export function hugsSkin(face: Face, points: Float32Array, index: number): boolean {
  return Math.abs(face.front.burial(points, index)) < 0.2 * face.radii[0];
}
