import type { Role } from '../data/material.ts';
import type { Vec3 } from '../data/vectors.ts';
import { type Face, type Piece, skullDistance } from '../face/face.ts';
import { best, sizeOf } from '../maths.ts';
import { mayHoldOthers, type NameHint } from '../roles/names.ts';
import { colorDistance, isShadeOf } from '../survey/colors.ts';
import { shareInColor, shareOf } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';

function isOnHead(piece: Piece, face: Face): boolean {
  return piece.onHead > 0.5 || (skullDistance(face, piece.centre, 0) < 1.5 && piece.centre[1] > face.chin);
}

/** Hair hangs beside or behind the head; a hat sits on top of it. */
export function hangs({ box }: Pick<Piece, 'box'>, { centre }: Face): boolean {
  return box.min[1] < centre[1] && box.max[1] > centre[1];
}

function isBrim({ box }: Piece, { radii }: Face): boolean {
  const [width, height, depth] = sizeOf(box);
  return Math.min(width, depth) > Math.max(3.2 * radii[0], 1.3 * height);
}

function isNeck({ box, onHead }: Piece, face: Face): boolean {
  return onHead > 0.1 && box.min[1] < face.chin && sizeOf(box)[0] < 2 * face.radii[0];
}

function isOnFront({ centre: [x, y, z] }: Piece, { centre, radii }: Face): boolean {
  return z > centre[2] && y < centre[1] && Math.abs(x - centre[0]) < 0.7 * radii[0];
}

/** What a piece is, given that it is no eye, brow or mouth. */
export function guessPiece(
  survey: Survey,
  piece: Piece,
  hint: NameHint,
  face: Face,
  hairColor: Vec3 | undefined,
): Role {
  const { main, radii } = face;
  if (survey.pieceOf[piece.triangles[0]] === survey.pieceOf[main.triangles[0]]) return 'face';
  if (piece.onHair > 0.3) return 'hair';
  if (shareOf(survey, piece.triangles, (triangle) => face.isSkin[triangle] === 1) > 0.6) return 'face';
  // A neck has the jaw's shadow painted on it.
  const slack = isNeck(piece, face) ? 2.5 : 1;
  const isSkin =
    isShadeOf(piece.color, face.color, slack) && shareInColor(survey, piece.triangles, face.color, 2 * slack) > 0.8;
  const named = hint.trusted && (hint.role === 'face' || hint.role === 'skin') ? hint.role : undefined;
  if (!isOnHead(piece, face)) return isSkin ? (named ?? 'skin') : (named ?? 'cloth');

  const fromHair = hairColor ? colorDistance(piece.color, hairColor) : 1;
  if (isSkin && isNeck(piece, face)) return named ?? 'skin';
  if (isSkin && colorDistance(piece.color, face.color) < fromHair)
    return named === 'face' || piece.centre[1] > face.chin ? 'face' : 'skin';
  const isLarge = piece.area > 2 * radii[0] * radii[1];
  const isWithin =
    piece.area < 0.3 * radii[0] * radii[1] && (skullDistance(face, piece.centre, 0) < 0.7 || isOnFront(piece, face));
  if (isBrim(piece, face)) return 'accessory';
  const isHairColored = fromHair < 0.2;
  if (isHairColored && (isLarge || !(named || isWithin))) return 'hair';
  if (named) return named;
  if (isWithin) return 'face';
  return isHairColored || (isLarge && !hairColor && hangs(piece, face)) ? 'hair' : 'accessory';
}

/** The colour that covers most of what hangs around the skull, if there is enough of it to be a head of hair. */
export function findHairColor(hints: NameHint[], face: Face): Vec3 | undefined {
  const votes = new Map<string, { weight: number; piece: Piece }>();
  for (const piece of face.pieces) {
    const { role, trusted } = hints[piece.material];
    const isKnown = piece.onHair > 0.3 || role === 'hair';
    if (
      face.isSkin[piece.triangles[0]] ||
      isBrim(piece, face) ||
      (trusted && role !== 'hair' && !mayHoldOthers(hints[piece.material]))
    )
      continue;
    const weight = piece.area * (isKnown ? 2 : hangs(piece, face) ? 1 : 0.2);
    const key = piece.color.map((channel) => Math.round(channel * 5)).join();
    const vote = votes.get(key) ?? { weight: 0, piece };
    votes.set(key, { weight: vote.weight + weight, piece: piece.area > vote.piece.area ? piece : vote.piece });
  }
  return best(votes.values(), ({ weight }) => weight - 2 * face.radii[0] * face.radii[1])?.piece.color;
}
