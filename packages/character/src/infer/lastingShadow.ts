import type { Head, Part } from '../data/prepared.ts';
import { saturate, smoothstep } from '../maths.ts';
import type { Steps } from '../steps.ts';
import type { Survey } from '../survey/survey.ts';
import { measureOpenness } from './openness.ts';

export interface ShadowScene {
  /** Parts that shut light out, and parts that may get lasting shadow. Hair is neither: it swings away. */
  blockers: number[];
  receivers: number[];
  height: number;
  head?: Head;
  faceCoords: Float32Array;
}

/** A factor a vertex on the shadow bias, and the places where it is low, in words. */
export function* inferLastingShadow(
  survey: Survey,
  parts: Part[],
  scene: ShadowScene,
): Steps<{ factors: Float32Array; places: string[] } | undefined> {
  const { points, character } = survey;
  const { indices, positions } = character.mesh;
  const clothed = scene.receivers.filter((part) => parts[part].role !== 'face' && survey.triangles[part].length > 0);
  if (clothed.length === 0) return undefined;
  const open = yield* measureOpenness(survey, scene.blockers, clothed, scene.height);
  yield;

  const chin = scene.head && findChin(positions, scene.head, scene.faceCoords);
  const factors = new Float32Array(points.length).fill(1);
  const done = new Uint8Array(points.length);
  const places = new Set<string>();
  for (const part of scene.receivers) {
    const { indexStart, indexCount } = character.materials[part];
    const { role } = parts[part];
    for (let corner = indexStart; corner < indexStart + indexCount; corner++) {
      const vertex = indices[corner];
      if (done[vertex]) continue;
      done[vertex] = 1;
      const fold = role === 'face' ? 1 : saturate((open[vertex] - 0.03) / 0.22);
      const neck = chin && scene.head ? lightOnNeck(positions, vertex * 3, scene.head, chin) : 1;
      if (fold === 1 && neck === 1) continue;
      // A face's material often goes on down the neck, where face shading has faded out.
      factors[vertex] = Math.max(fold * neck, smoothstep(0.1, 0.6, scene.faceCoords[vertex * 3 + 2]));
      if (factors[vertex] < 0.3) places.add(neck < fold ? 'under the chin' : 'deep in folds');
    }
  }
  return places.size > 0 ? { factors, places: [...places].sort().reverse() } : undefined;
}

/** The height of the lowest point that is fully shaded as a face, in front of the skull's centre. */
function findChin(positions: Float32Array, { centre, radii }: Head, faceCoords: Float32Array): number | undefined {
  let chin: number | undefined;
  for (let at = 0; at < positions.length; at += 3) {
    const isInFront =
      positions[at + 2] > centre[2] + 0.35 * radii[2] && Math.abs(positions[at] - centre[0]) < 0.3 * radii[0];
    if (faceCoords[at + 2] > 0.9 && isInFront) chin = Math.min(chin ?? centre[1], positions[at + 1]);
  }
  return chin;
}

/**
 * Painters shade the neck down to a shallow V that echoes the jaw. The value is linear about that edge, so the edge is
 * as clean on a coarse mesh as on a fine one.
 */
function lightOnNeck(positions: Float32Array, at: number, { centre, radii }: Head, chin: number): number {
  const below = (chin - positions[at + 1]) / radii[0];
  if (below > 1 || positions[at + 1] > centre[1]) return 1;
  const across = Math.abs(positions[at] - centre[0]) / radii[0];
  const around = Math.hypot(across, (positions[at + 2] - centre[2]) / radii[2]);
  return saturate(Math.max(0.5 + (below - 0.25 + 0.5 * across) / 0.3, (around - 0.65) / 0.2));
}
