import type { Role } from '../data/material.ts';
import type { Vec3 } from '../data/vectors.ts';
import { type Face, type Piece, piecesOf, skullDistance } from '../face/findFace.ts';
import { best, sizeOf } from '../maths.ts';
import { isFeature, mayHoldOthers, type NameHint } from '../roles/names.ts';
import type { Steps } from '../steps.ts';
import { colorDistance, isSameSkin } from '../survey/colors.ts';
import { shareOf } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { findFeatures } from './features.ts';

/** A material's triangles by role. */
export type Sorting = Map<Role, number[]>;

/** For each material that holds several things, which of its triangles are which. */
export function* sortTriangles(survey: Survey, hints: NameHint[], face: Face): Steps<(Sorting | undefined)[]> {
  const { materials } = survey.character;
  const features = findFeatures(survey, hints, face);
  const hairColor = findHairColor(survey, hints, face);
  const hasOwnHair = hints.some(({ role, trusted }) => trusted && role === 'hair');
  const withEyes = new Set(face.pieces.filter(({ onEye }) => onEye > 0.9).map(({ material }) => material));
  const sortings: (Sorting | undefined)[] = [];
  for (const [index, triangles] of survey.triangles.entries()) {
    const { name, meshName, baseColor } = materials[index];
    const hint = hints[index];
    // Genshin paints the irises, and odd pieces of the costume, on the hair's texture.
    const isHairAtlas = hint.role === 'hair' && !mayHoldOthers(hint) && !hint.settled && withEyes.has(index);
    if (!(mayHoldOthers(hint) || isHairAtlas) || baseColor[3] < 0.95) continue;
    yield;
    const sharesFace = name === materials[face.main.material].name;
    const pieces = piecesOf(survey, index, triangles);
    const roles = pieces.map((piece): Role => {
      if (isHairAtlas) return piece.onEye > 0.9 ? 'eye' : piece.onHead + piece.onHair > 0 ? 'hair' : 'cloth';
      const role = features.get(survey.pieceOf[piece.triangles[0]]) ?? guessPiece(survey, piece, hint, face, hairColor);
      if (role === 'face' && !sharesFace && hint.role !== 'face') return 'skin';
      // Beside hair that is named as such, it takes both bones and colour to tell more from its ribbons.
      const isSure = piece.onHair > 0.3 && hairColor && colorDistance(piece.color, hairColor) < 0.1;
      if (role !== 'hair' || !hasOwnHair || isSure) return role;
      return hint.role === 'skin' || hint.role === 'face' ? hint.role : 'accessory';
    });
    if (!isHairAtlas) adoptStreaks(survey, pieces, roles);
    const sorting: Sorting = new Map();
    const areas = new Map<Role, number>();
    for (const [at, piece] of pieces.entries()) {
      // A head that is one piece with its body parts from it at the neck.
      const hasBody = roles[at] === 'face' && piece.skin > 0.4 && isWithBody(survey, piece, face);
      for (const triangle of piece.triangles) {
        const role = hasBody && !face.isSkin[triangle] ? 'skin' : roles[at];
        if (!sorting.get(role)?.push(triangle)) sorting.set(role, [triangle]);
      }
      areas.set(roles[at], (areas.get(roles[at]) ?? 0) + piece.area * piece.solid);
    }
    const total = pieces.reduce((sum, { area }) => sum + area, 0);
    const kinds = (['skin', 'hair', 'cloth'] as const).filter((role) => (areas.get(role) ?? 0) > 0.02 * total);
    const isMixed = kinds.length > 1 || (kinds.length > 0 && [...sorting.keys()].some(isFeature));
    const isFaceMesh = sharesFace && meshName !== undefined && index !== face.main.material;
    if (isFaceMesh || (sorting.size > 1 && (isMixed || index === face.main.material))) sortings[index] = sorting;
  }
  return sortings;
}

function isWithBody(survey: Survey, { triangles }: Piece, face: Face): boolean {
  return shareOf(survey, triangles, (triangle) => skullDistance(face, survey.centres, triangle) < 2) < 0.7;
}

function isOnHead(piece: Piece, face: Face): boolean {
  return piece.onHead > 0.5 || (skullDistance(face, piece.centre, 0) < 1.5 && piece.centre[1] > face.chin);
}

/** Hair hangs beside or behind the head; a hat sits on top of it. */
function hangs({ box }: Piece, { centre, radii }: Face): boolean {
  return box.min[1] < centre[1] + 0.2 * radii[1] && box.max[1] > centre[1];
}

function isBrim({ box }: Piece, { radii }: Face): boolean {
  const [width, height, depth] = sizeOf(box);
  return Math.min(width, depth) > Math.max(3.2 * radii[0], 1.3 * height);
}

function isNeck({ box, centre, onHead }: Piece, face: Face): boolean {
  const isCentred = Math.abs(centre[0] - face.centre[0]) < 0.2 * face.radii[0];
  return isCentred && onHead > 0.1 && onHead < 0.95 && box.min[1] < face.chin && sizeOf(box)[0] < 2 * face.radii[0];
}

function isOnFront({ centre: [x, y, z] }: Piece, { centre, radii }: Face): boolean {
  return z > centre[2] && y < centre[1] && Math.abs(x - centre[0]) < 0.7 * radii[0];
}

function guessPiece(survey: Survey, piece: Piece, hint: NameHint, face: Face, hairColor: Vec3 | undefined): Role {
  const { main, radii } = face;
  if (survey.pieceOf[piece.triangles[0]] === survey.pieceOf[main.triangles[0]]) return 'face';
  if (piece.onHair > 0.3) return 'hair';
  if (shareOf(survey, piece.triangles, (triangle) => face.isSkin[triangle] === 1) > 0.6) return 'face';
  // Cream cloth is paler than cheeks, and skin elsewhere seldom is. A neck has the jaw's shadow painted on it.
  const isPaler = piece.color[2] / piece.color[0] > face.color[2] / face.color[0] + 0.03;
  const isSkin =
    (isSameSkin(piece.color, face.color) && !isPaler && (piece.skin > 0.8 || main.skin < 0.4)) ||
    (piece.skin > 0.8 && isNeck(piece, face));
  const named = hint.trusted && (hint.role === 'face' || hint.role === 'skin') ? hint.role : undefined;
  if (!isOnHead(piece, face)) return isSkin ? (named ?? 'skin') : (named ?? 'cloth');

  const fromHair = hairColor ? colorDistance(piece.color, hairColor) : 1;
  if (isSkin && isNeck(piece, face)) return named ?? 'skin';
  if (isSkin && colorDistance(piece.color, face.color) < fromHair)
    return named === 'face' || piece.centre[1] > face.chin ? 'face' : 'skin';
  const isLarge = piece.area > 2 * radii[0] * radii[1];
  const depth = skullDistance(face, piece.centre, 0);
  const isWithin = piece.area < 0.3 * radii[0] * radii[1] && (depth < 0.7 || (depth < 1.3 && isOnFront(piece, face)));
  if (isBrim(piece, face)) return 'accessory';
  if (fromHair < 0.2 && (isLarge || !(named || isWithin))) return 'hair';
  if (named) return named;
  if (isWithin) return piece.onEye > 0.1 ? 'eye' : 'face';
  return fromHair < 0.2 || (isLarge && !hairColor && hangs(piece, face)) ? 'hair' : 'accessory';
}

/** The colour that covers most of what hangs around the skull, if there is enough of it to be a head of hair. */
function findHairColor(survey: Survey, hints: NameHint[], face: Face): Vec3 | undefined {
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
    const hugs = shareOf(
      survey,
      piece.triangles,
      (at) => Math.abs(skullDistance(face, survey.centres, at) - 1.2) < 0.35,
    );
    const weight = piece.area * (isKnown ? 2 : hugs * (hangs(piece, face) ? 1 : 0.2));
    const key = piece.color.map((channel) => Math.round(channel * 5)).join();
    const vote = votes.get(key) ?? { weight: 0, piece };
    votes.set(key, { weight: vote.weight + weight, piece: piece.area > vote.piece.area ? piece : vote.piece });
  }
  return best(votes.values(), ({ weight }) => weight - 2 * face.radii[0] * face.radii[1])?.piece.color;
}

/** A lock of another colour is hair, if it is welded to hair. */
function adoptStreaks({ points, character }: Survey, pieces: Piece[], roles: Role[]): void {
  if (!roles.includes('hair') || !roles.includes('accessory')) return;
  const { indices } = character.mesh;
  const onHair = new Set<number>();
  const pointsOf = ({ triangles }: Piece): number[] =>
    triangles.flatMap((triangle) => [0, 1, 2].map((corner) => points[indices[triangle * 3 + corner]]));
  for (const [at, piece] of pieces.entries())
    if (roles[at] === 'hair') for (const point of pointsOf(piece)) onHair.add(point);
  for (const [at, piece] of pieces.entries())
    if (roles[at] === 'accessory' && pointsOf(piece).some((point) => onHair.has(point))) roles[at] = 'hair';
}
