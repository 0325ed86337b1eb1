import type { Vec3 } from '../../character/character.ts';
import { type Box, best, sizeOf } from '../maths.ts';
import type { NameHint } from '../roles/names.ts';
import { areAlike, type Summary, summarise } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { findIslands } from '../survey/topology.ts';
import { DepthView } from './depthView.ts';
import { fitSkull, type Skull } from './fitSkull.ts';

/** Connected triangles of one material, on the head. */
export interface Piece extends Summary {
  material: number;
  triangles: number[];
}

export interface Face extends Skull {
  /** False for a head that nothing marks as a person's, such as an animal's. */
  human: boolean;
  pieces: Piece[];
  /** The piece with most of the face's skin. */
  main: Piece;
  /** The triangles of all its skin, their bounds, and how they look from the front. */
  skin: number[];
  box: Box;
  front: DepthView;
}

/** Looks for the sheet of skin on the front of the head that morphs move. */
export function findFace(survey: Survey, hints: NameHint[], bounds: Box): Face | undefined {
  const { character, headBone, onHead } = survey;
  const { mesh, skeleton } = character;
  const rigged = headBone >= 0;
  const isNamed = ({ material }: Piece): boolean => hints[material].trusted && hints[material].role === 'face';
  const pieces = headPieces(survey, hints, bounds);
  const candidates = pieces.some(isNamed) ? pieces.filter(isNamed) : pieces;
  const main = best(candidates, (piece) => faceScore(piece, hints[piece.material], rigged));
  if (!main) return undefined;

  const human = isNamed(main) || main.skin > 0.4 || (rigged && (main.morphed > 0.2 || 'head' in skeleton.humanoid));
  const hasBody = onHead.some((weight) => weight < 0.5);
  if (!human && !(rigged && hasBody)) return undefined;

  const isSkin = (piece: Piece): boolean =>
    (piece.material === main.material || isNamed(piece)) &&
    areAlike(piece.color, main.color) &&
    piece.solid > 0.5 &&
    piece.onHair < 0.1 &&
    isBeside(piece.centre, main.box);
  const skin = pieces
    .filter((piece) => piece === main || isSkin(piece))
    .flatMap((piece) => piece.triangles)
    .filter((triangle) => !rigged || onHead[mesh.indices[triangle * 3]] > 0.25);
  const { box } = summarise(survey, skin);
  const front = new DepthView(mesh, skin, box, 2, 1);
  const skull = fitSkull(front, box);
  if (!skull) return undefined;
  // With neither bone nor name to go by, only a head's shape and a neck below it tell it from a beige prop.
  const [width, height] = skull.radii;
  const headShaped = height < 2 * width && width < 1.5 * height && skull.chin > bounds.max[1] * 0.5;
  if (!rigged && !isNamed(main) && !(headShaped && sizeOf(bounds)[1] > 2 * sizeOf(bounds)[2])) return undefined;
  return { ...skull, human, pieces, main, skin, box, front };
}

function headPieces(survey: Survey, hints: NameHint[], bounds: Box): Piece[] {
  const { character, headBone, onHead, centres, points } = survey;
  const { indices } = character.mesh;
  const seen = new Int32Array(points.length).fill(-1);
  const followsHead = (triangle: number): boolean =>
    onHead[indices[triangle * 3]] + onHead[indices[triangle * 3 + 1]] + onHead[indices[triangle * 3 + 2]] > 0;
  const isHigh = (triangle: number): boolean => centres[triangle * 3 + 1] > bounds.max[1] * 0.78;
  return survey.triangles.flatMap((all, material) => {
    const { role, trusted } = hints[material];
    const named = trusted && (role === 'face' || role === 'head');
    const triangles = headBone >= 0 ? all.filter(followsHead) : named ? all : all.filter(isHigh);
    return findIslands(triangles, indices, points, seen)
      .map((island) => Object.assign(summarise(survey, island), { material, triangles: island }))
      .filter((piece) => piece.area > 0 && character.materials[material].baseColor[3] > 0);
  });
}

function faceScore(piece: Piece, { role, trusted }: NameHint, rigged: boolean): number {
  const possible = role === undefined || ['face', 'head', 'skin', 'body'].includes(role);
  const naming = role === 'face' ? 3 : possible ? 1 : trusted ? 0 : 0.2;
  const seen = piece.area * piece.front * (0.05 + piece.solid) * (rigged ? piece.onHead : 1);
  return seen * naming * (0.1 + piece.skin) * (1 + 4 * piece.morphed) * (1 - piece.onHair) ** 4;
}

function isBeside(point: Vec3, box: Box): boolean {
  const reach = 0.6 * Math.max(...sizeOf(box));
  return point.every((value, axis) => value > box.min[axis] - reach && value < box.max[axis] + reach);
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
  if (skullDistance(face, points, index) > 1.45 || points[index * 3 + 2] < face.centre[2] - 0.3 * face.radii[2])
    return false;
  const burial = face.front.burial(points, index);
  const isHole = !Number.isFinite(burial) || burial < -face.radii[2];
  return isHole ? skullDistance(face, points, index) < 1.15 : burial > -0.1 * face.radii[0];
}

export function hugsSkin(face: Face, points: Float32Array, index: number): boolean {
  return Math.abs(face.front.burial(points, index)) < 0.2 * face.radii[0];
}
