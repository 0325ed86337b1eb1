import type { Role } from '../data/material.ts';
import { type Face, liesOnFace, type Piece } from '../face/face.ts';
import { findPaintedMaps } from '../maps/paintedMaps.ts';
import { best, sizeOf } from '../maths.ts';
import { isFeature, mayHoldOthers, type NameHint } from '../roles/names.ts';
import { isShadeOf } from '../survey/colors.ts';
import { shareOf } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { texelAt } from '../survey/texels.ts';

const maxCandidates = 256;

/**
 * The eyes, brows and mouth among the pieces on a face, by `Survey.pieceOf`. A wrong eye or brow shows through the
 * hair, so they must come in pairs, and move if anything on the face does.
 */
export function findFeatures(survey: Survey, hints: NameHint[], face: Face): Map<number, Role> {
  const { centre, radii, main } = face;
  const across = (piece: Piece): number => (piece.centre[0] - centre[0]) / radii[0];
  const level = (piece: Piece): number => (piece.centre[1] - centre[1]) / radii[1];
  const widthOf = (piece: Piece): number => sizeOf(piece.box)[0] / radii[0];
  const roundness = (piece: Piece): number => Math.min(sizeOf(piece.box)[1] / sizeOf(piece.box)[0], 1);
  const isMarked = markedByFaceMap(survey, face);
  const candidates = face.pieces
    .filter((piece) => {
      const { role, trusted } = hints[piece.material];
      if (piece === main || piece.onHair > 0.1) return false;
      // On one dense surface the features are only paint.
      if (survey.dense.includes(survey.character.materials[piece.material])) return false;
      if (trusted && role !== 'eye' && role !== 'brow' && !mayHoldOthers(hints[piece.material])) return false;
      if (isMarked(piece) || piece.onEye > 0.9) return true;
      const lies = shareOf(survey, piece.triangles, (triangle) => liesOnFace(face, survey.centres, triangle)) > 0.5;
      return lies && !isShadeOf(piece.color, face.color) && !face.isSkin[piece.triangles[0]];
    })
    .sort((a, b) => b.area - a.area)
    .slice(0, maxCandidates);

  // Both eyes or brows may be one piece, which is then its own mirror image.
  const hasPair = (piece: Piece): boolean =>
    candidates.some(
      (other) =>
        Math.hypot(across(other) + across(piece), level(other) - level(piece)) < 0.18 &&
        (other !== piece || widthOf(piece) > 0.7),
    );
  const isAnimated = candidates.some((piece) => piece.morphed > 0.3);
  const isAlive = (piece: Piece): boolean => !isAnimated || piece.morphed > 0.3 || piece.onEye > 0.5;
  const sided = candidates.filter((piece) => isAlive(piece) && Math.abs(across(piece)) < 0.9 && hasPair(piece));
  const eye = best(sided, (piece) => {
    const { role, trusted } = hints[piece.material];
    const isKnown = piece.onEye > 0.5 || (trusted && role === 'eye');
    if (!isKnown && (roundness(piece) < 0.3 || Math.abs(level(piece)) > 0.6)) return 0;
    return piece.area * piece.front * roundness(piece) ** 2 * (isKnown ? 10 : 1);
  });
  // Eyes that are only painted on lie about here.
  const [bottom, top] = eye ? [eye.box.min[1], eye.box.max[1]] : [centre[1], centre[1] - 0.1 * radii[1]];

  const roleOf = (piece: Piece): Role | undefined => {
    const { role, trusted } = hints[piece.material];
    if (trusted && isFeature(role)) return role;
    const isCentred = Math.abs(across(piece)) < 0.25;
    if (piece.onEye < 0.5 && isCentred && level(piece) < -0.45 && widthOf(piece) < 1.1) return 'mouth';
    const isKnown = isMarked(piece) || piece.onEye > 0.5;
    if (piece.centre[1] > top && roundness(piece) < 0.7 && piece.onEye < 0.5 && (isKnown || sided.includes(piece)))
      return 'brow';
    const margin = 0.1 * radii[1];
    const isLevel = eye && piece.centre[1] > bottom - margin / 2 && piece.box.max[1] < top + 2 * margin;
    return isKnown || (isLevel && sided.includes(piece)) ? 'eye' : undefined;
  };
  const features = new Map<number, Role>();
  for (const piece of candidates) {
    const role = roleOf(piece);
    if (role) features.set(survey.pieceOf[piece.triangles[0]], role);
  }
  return features;
}

/** Star Rail's face map has G above 0.5 on what shows through hair. Other face maps are grey, or have G on the skin. */
function markedByFaceMap(survey: Survey, { main }: Face): (piece: Piece) => boolean {
  const { materials, images, mesh } = survey.character;
  const { maps } = materials[main.material];
  const { base } = maps;
  const index = maps.face?.image ?? findPaintedMaps(survey.character).find(({ kind }) => kind === 'face')?.image;
  if (index === undefined || !base) return () => false;
  const image = images[index];
  const mean = (triangle: number, axis: number): number =>
    [0, 1, 2].reduce((sum, corner) => sum + mesh.uvs[mesh.indices[triangle * 3 + corner] * 2 + axis] / 3, 0);
  const marked = ({ triangles }: Piece): number =>
    shareOf(survey, triangles, (at) => image.data[texelAt(image, base, mean(at, 0), mean(at, 1)) + 1] > 127);
  if (marked(main) > 0.1) return () => false;
  return (piece) => materials[piece.material].maps.base?.image === base.image && marked(piece) > 0.8;
}
