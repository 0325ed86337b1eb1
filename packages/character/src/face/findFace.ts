import type { Vec3 } from '../data/vectors.ts';
import { type Box, best, sizeOf } from '../maths.ts';
import { type NameHint, namesDetail, roleFromName } from '../roles/names.ts';
import type { Steps } from '../steps.ts';
import { isShadeOf, isUsualSkin } from '../survey/colors.ts';
import { shareInColor, shareOf, summarise, weightOnHead } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { borderPoints } from '../survey/topology.ts';
import { bipedUps } from '../upright.ts';
import { DepthView } from './depthView.ts';
import { type Face, hugsSkin, type Piece, piecesOf } from './face.ts';
import { fitSkull } from './fitSkull.ts';
import { lookAtProfile } from './profile.ts';

/** Without a head bone, the head is sought above these shares of the height: from an adult's neck to a chibi's. */
const neckHeights = [0.8, 0.7, 0.6, 0.5, 0.4];

/** Looks for the sheet of skin on the front of the head. Its colour is learnt from it, and is not how it is found. */
export function* findFace(survey: Survey, hints: NameHint[], bounds: Box): Steps<Face | undefined> {
  if (survey.headBone >= 0) return faceAmong(survey, hints, bounds, yield* headPieces(survey, hints, 0));
  const height = sizeOf(bounds)[1];
  for (const neck of neckHeights.map((share) => share * height)) {
    const face = faceAmong(survey, hints, bounds, yield* headPieces(survey, hints, neck));
    if (!face?.human) continue;
    // With neither bone nor name to go by, it must be a whole head with something on its face, or a vase would do.
    const [halfWidth, halfHeight] = face.radii;
    const isWhole = halfHeight < 2 * halfWidth && halfWidth < 1.5 * halfHeight && endsAbove(survey, face, neck);
    if (namesFace(hints[face.main.material]) || (isWhole && hasFeatures(survey, face))) return face;
  }
  return undefined;
}

/** Whether a face has a chin, or an edge of its own, rather than ending where the search did. */
function endsAbove({ triangles, pieceOf, centres }: Survey, { main, chin, box, radii }: Face, neck: number): boolean {
  const isCutOff = (at: number): boolean => pieceOf[at] === pieceOf[main.triangles[0]] && centres[at * 3 + 1] <= neck;
  return chin > box.min[1] + 0.1 * radii[1] || !triangles[main.material].some(isCutOff);
}

function hasFeatures(survey: Survey, face: Face): boolean {
  const onFace = face.pieces.flatMap(({ triangles }) => triangles.filter((at) => hugsSkin(face, survey.centres, at)));
  return shareInColor(survey, onFace, face.color) < 0.99;
}

function namesFace({ role, trusted }: NameHint): boolean {
  return trusted && role === 'face';
}

function faceAmong(survey: Survey, hints: NameHint[], bounds: Box, pieces: Piece[]): Face | undefined {
  const { character, headBone, onHead } = survey;
  const { mesh, skeleton } = character;
  const rigged = headBone >= 0;
  const area = pieces.reduce((sum, piece) => sum + piece.area, 0);
  const midline = pieces.reduce((sum, piece) => sum + piece.centre[0] * piece.area, 0) / area;
  const onHeadAlone = (triangle: number): boolean => !rigged || weightOnHead(survey, triangle) > 0.5;
  const profile = lookAtProfile(
    survey,
    pieces.flatMap(({ triangles }) => triangles.filter(onHeadAlone)),
    midline,
  );
  const main = best(pieces, (piece) => {
    const seen = piece.triangles.reduce((sum, triangle) => sum + (profile.get(triangle) ?? 0), 0);
    return faceScore(piece, hints[piece.material], rigged) * (0.05 + seen) ** 2;
  });
  if (!main) return undefined;

  const named = namesFace(hints[main.material]);
  // A fox's muzzle has the colour of skin, but a fox does not stand upright.
  const [, height, depth] = sizeOf(bounds);
  const hasBody = !rigged || onHead.some((weight) => weight < 0.5);
  const isPerson = hasBody && ('head' in skeleton.humanoid || height > 2 * depth || bipedUps(skeleton).length > 0);
  const looksHuman =
    named || (isUsualSkin(main.color) && height > (rigged ? 0.7 : 1) * depth) || (rigged && main.morphed > 0.2);
  if (!looksHuman && !hasBody) return undefined;

  const isCheek = (triangle: number): boolean =>
    survey.normals[triangle * 3 + 2] > 0.3 && survey.centres[triangle * 3 + 1] < main.centre[1];
  const cheeks = summarise(survey, main.triangles.filter(isCheek));
  const color = cheeks.area > 0 ? cheeks.color : main.color;
  const isJoined = joinedTo(survey, main);
  const nameOf = ({ material }: Piece): string => character.materials[material].name;
  const belongs = (piece: Piece): boolean => {
    const hint = hints[piece.material];
    if (!isShadeOf(piece.color, color, 2) || piece.solid <= 0.5 || piece.onHair >= 0.1) return false;
    if (!isBeside(piece.centre, main.box) || (hint.settled && hint.role !== 'face')) return false;
    // Ears that stand apart would widen the skull.
    const isSmall = piece.area < 0.15 * main.area;
    if (isSmall && Math.abs(piece.centre[0] - main.centre[0]) > 0.45 * sizeOf(main.box)[0]) return false;
    // White brows are nearly the colour of pale skin, but lie apart from it.
    if (namesFace(hint)) return !isSmall || isShadeOf(piece.color, color) || isJoined(piece);
    if (nameOf(piece) !== nameOf(main)) return !hint.trusted && isJoined(piece);
    // The skin around the eyes is often a mesh of its own, and named for them.
    if (!isSmall && roleFromName(nameOf(piece)) === 'face') return isShadeOf(piece.color, color);
    // A nose may stand apart too, but so may a lock of fair hair.
    return isShadeOf(piece.color, color) && ((isSmall && piece.centre[1] < main.centre[1]) || isJoined(piece));
  };
  const skin: number[] = [];
  for (const piece of pieces) {
    if (piece !== main && !belongs(piece)) continue;
    for (const triangle of piece.triangles) if (!rigged || weightOnHead(survey, triangle) > 0.25) skin.push(triangle);
  }
  const isSkin = new Uint8Array(survey.areas.length);
  for (const triangle of skin) isSkin[triangle] = 1;
  const { box } = summarise(survey, skin);
  const isFlat = sizeOf(box)[2] < 0.1 * sizeOf(box)[0];
  if (isFlat && !named) return undefined;
  const front = new DepthView(mesh, skin, box, 2, 1);
  const skull = fitSkull(front, box);
  if (!skull) return undefined;
  const isCentred = Math.abs(skull.centre[0] - midline) < 0.5 * skull.radii[0];
  return {
    ...skull,
    human: looksHuman || (isPerson && isCentred),
    pieces,
    main,
    color,
    skin,
    isSkin,
    box,
    front,
  };
}

/** MMD faces are often split in two materials, to take the outline off the eyes and mouth. */
function joinedTo(survey: Survey, main: Piece): (piece: Piece) => boolean {
  const { points, centres } = survey;
  const { mesh } = survey.character;
  const onBorder = new Uint8Array(points.length);
  for (const point of borderPoints(main.triangles, mesh.indices, points)) onBorder[point] = 1;
  const front = new DepthView(mesh, main.triangles, main.box, 2, 1);
  const touches = (triangle: number): boolean =>
    [0, 1, 2].some((corner) => onBorder[points[mesh.indices[triangle * 3 + corner]]]);
  // Blush that was cut from a copy of the face touches it too, but lies over it.
  const liesOver = (triangle: number): boolean => Math.abs(front.burial(centres, triangle)) < 0.1 * sizeOf(main.box)[0];
  return ({ triangles }) => triangles.some(touches) && shareOf(survey, triangles, liesOver) < 0.5;
}

function* headPieces(survey: Survey, hints: NameHint[], neck: number): Steps<Piece[]> {
  const { character, headBone, centres } = survey;
  const followsHead = (triangle: number): boolean => weightOnHead(survey, triangle) > 0;
  const isHigh = (triangle: number): boolean => centres[triangle * 3 + 1] > neck;
  const pieces: Piece[] = [];
  for (const [material, all] of survey.triangles.entries()) {
    const { role, trusted, settled, absent } = hints[material];
    const isOther = settled && role !== 'face' && role !== 'skin';
    if (absent || isOther || character.materials[material].baseColor[3] === 0) continue;
    const named = trusted && (role === 'face' || role === 'head');
    const triangles = headBone >= 0 ? all.filter(followsHead) : named ? all : all.filter(isHigh);
    for (const piece of piecesOf(survey, material, triangles)) if (piece.area > 0) pieces.push(piece);
    yield;
  }
  return pieces;
}

function faceScore(piece: Piece, hint: NameHint, rigged: boolean): number {
  const { role, trusted } = hint;
  const possible = role === undefined || ['face', 'head', 'skin', 'body'].includes(role);
  const naming = role === 'face' ? (trusted ? 12 : 3) : possible ? 1 : trusted && !namesDetail(hint) ? 0 : 0.2;
  const seen = piece.area * piece.front * (0.05 + piece.solid) * (rigged ? piece.onHead : 1);
  return seen * naming * (isUsualSkin(piece.color) ? 3 : 1) * (1 + 4 * piece.morphed) * (1 - piece.onHair) ** 4;
}

function isBeside(point: Vec3, box: Box): boolean {
  const reach = 0.6 * Math.max(...sizeOf(box));
  return point.every((value, axis) => value > box.min[axis] - reach && value < box.max[axis] + reach);
}
