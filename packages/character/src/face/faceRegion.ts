import type { Role } from '../data/material.ts';
import { smoothstep } from '../maths.ts';
import { isFeature } from '../roles/names.ts';
import { isShadeOf } from '../survey/colors.ts';
import { shareOf } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { type Face, liesOnFace, type Piece, skullDistance } from './face.ts';

export interface FaceRegion {
  /** For each vertex, how far face shading replaces the body's. */
  weights: Float32Array;
  /** The materials that have some of it. */
  materials: number[];
  /** Lashes, teeth and the like that share a material with the skin. */
  features: Piece[];
}

export function findFaceRegion(survey: Survey, face: Face, roles: Role[]): FaceRegion {
  const { indices } = survey.character.mesh;
  const weights = new Float32Array(survey.points.length);
  const materials = new Set<number>();
  const features: Piece[] = [];
  // Tears and blushes wait inside the head until a morph brings them out.
  const isInside = (triangle: number): boolean => skullDistance(face, survey.centres, triangle) < 0.8;
  const onFace = (triangles: number[]): number =>
    shareOf(survey, triangles, (triangle) => liesOnFace(face, survey.centres, triangle) || isInside(triangle));
  const include = (material: number, triangles: number[], fades: boolean): void => {
    let highest = 0;
    for (const triangle of triangles) {
      for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) {
        const vertex = indices[corner];
        weights[vertex] = fades ? skinWeight(survey, face, vertex) : 1;
        highest = Math.max(highest, weights[vertex]);
      }
    }
    if (highest > 0) materials.add(material);
  };

  for (const piece of face.pieces) {
    const role = roles[piece.material];
    const holdsFace = role === 'face' || piece.material === face.main.material;
    if (!holdsFace && role !== 'skin') continue;
    const isSmall = piece.area < 0.15 * face.main.area;
    const isSkin = piece === face.main || (isShadeOf(piece.color, face.color, 2) && piece.onHair < 0.1);
    const isOnSkin = holdsFace && piece !== face.main && onFace(piece.triangles) > 0.7;
    if (isSkin || isOnSkin || (role === 'face' && isSmall)) include(piece.material, piece.triangles, true);
    const isEar = Math.abs(piece.centre[0] - face.centre[0]) > 0.85 * face.radii[0];
    if (isOnSkin && !isEar && !face.isSkin[piece.triangles[0]] && (isSmall || !isSkin)) features.push(piece);
  }
  for (const [material, triangles] of survey.triangles.entries()) {
    if (isFeature(roles[material])) include(material, triangles, false);
    else if (roles[material] === 'overlay' && onFace(triangles) > 0.6) include(material, triangles, true);
  }
  return { weights, materials: [...materials].sort((a, b) => a - b), features };
}

/**
 * 1 on the face, falling to 0 under the jaw and behind the ears. It depends on nothing but place and skinning, so
 * two materials agree where they meet.
 */
function skinWeight({ character, onHead, headBone }: Survey, face: Face, vertex: number): number {
  const { centre, radii, chin } = face;
  const { positions } = character.mesh;
  const forward = (positions[vertex * 3 + 2] - centre[2]) / radii[2];
  // The jaw rises from the chin to the ear.
  const jaw = chin + 0.4 * radii[1] * Math.max(0.65 - forward, 0);
  const aboveJaw = (positions[vertex * 3 + 1] - jaw) / radii[1];
  const follows =
    headBone < 0 ? 1 - smoothstep(1.5, 2, skullDistance(face, positions, vertex)) : smoothstep(0, 0.4, onHead[vertex]);
  return smoothstep(-0.2, -0.03, aboveJaw) * smoothstep(-0.55, -0.1, forward) * follows;
}
