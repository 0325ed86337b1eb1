import type { Role } from '../data/material.ts';
import { type Face, type Piece, piecesOf, skullDistance } from '../face/face.ts';
import { isFeature, mayHoldOthers, type NameHint } from '../roles/names.ts';
import type { Steps } from '../steps.ts';
import { colorDistance } from '../survey/colors.ts';
import type { Survey } from '../survey/survey.ts';
import { findFeatures } from './features.ts';
import { findHairColor, guessPiece } from './guessPiece.ts';

/** A material's triangles by role. */
export type Sorting = Map<Role, number[]>;

/** For each material that holds several things, which of its triangles are which. */
export function* sortTriangles(survey: Survey, hints: NameHint[], face: Face): Steps<(Sorting | undefined)[]> {
  const { materials } = survey.character;
  const features = findFeatures(survey, hints, face);
  const hairColor = findHairColor(hints, face);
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
    yield;
    const roles = pieces.map((piece): Role => {
      if (isHairAtlas) return piece.onEye > 0.9 ? 'eye' : piece.onHead + piece.onHair > 0 ? 'hair' : 'cloth';
      const role = features.get(survey.pieceOf[piece.triangles[0]]) ?? guessPiece(survey, piece, hint, face, hairColor);
      if (role === 'face' && !sharesFace && hint.role !== 'face') return 'skin';
      // Beside hair that is named as such, it takes both bones and colour to tell more from its ribbons.
      const isSure = piece.onHair > 0.3 && hairColor && colorDistance(piece.color, hairColor) < 0.1;
      if (role !== 'hair' || !hasOwnHair || isSure) return role;
      return hint.role === 'skin' || hint.role === 'face' ? hint.role : 'accessory';
    });
    yield;
    if (!isHairAtlas) adoptStreaks(survey, pieces, roles);
    const sorting: Sorting = new Map();
    const areas = new Map<Role, number>();
    for (const [at, piece] of pieces.entries()) {
      // A head that is one piece with its body parts from it at the neck.
      const hasBody =
        roles[at] === 'face' && skullDistance(face, [piece.centre[0], piece.box.min[1], piece.centre[2]], 0) > 2;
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

/** A lock of another colour is hair, if it is welded to hair. */
function adoptStreaks({ points, character }: Survey, pieces: Piece[], roles: Role[]): void {
  if (!roles.includes('hair') || !roles.includes('accessory')) return;
  const { indices } = character.mesh;
  const onHair = new Set<number>();
  const touches = ({ triangles }: Piece): boolean =>
    triangles.some((triangle) => [0, 1, 2].some((corner) => onHair.has(points[indices[triangle * 3 + corner]])));
  for (const [at, { triangles }] of pieces.entries()) {
    if (roles[at] !== 'hair') continue;
    for (const triangle of triangles)
      for (let corner = 0; corner < 3; corner++) onHair.add(points[indices[triangle * 3 + corner]]);
  }
  for (const [at, piece] of pieces.entries()) if (roles[at] === 'accessory' && touches(piece)) roles[at] = 'hair';
}
