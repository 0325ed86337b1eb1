import { classifyBones, findHeadBone } from '../bones.ts';
import type { Character, Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { saturate, toSrgb } from '../maths.ts';
import { isFeature, mayHoldOthers, type NameHint, namesDetail } from '../roles/names.ts';
import { inPieces, type Steps } from '../steps.ts';
import type { Survey } from './facts.ts';
import { isOneSurface } from './oneSurface.ts';
import { findPieces } from './pieces.ts';
import { createTexels, sampleTexels, type Texels } from './texels.ts';
import { findTwins, weldPoints } from './topology.ts';

export type { Survey };

export function* surveyCharacter(character: Character, hints: NameHint[]): Steps<Survey> {
  const { mesh, materials, skeleton } = character;
  const headBone = findHeadBone(skeleton);
  const sets = classifyBones(skeleton, headBone);
  const onHead = weightsOn(character, sets.head);
  const points = weldPoints(mesh.positions);
  yield;
  const morphed = new Uint8Array(points.length);
  for (const { positions } of character.morphs) {
    if (positions) for (let at = 0; at < positions.vertices.length; at++) morphed[positions.vertices[at]] = 1;
  }
  const measures = measureTriangles(mesh);
  yield;
  const texels = yield* sampleBaseColors(character);
  const onEye = weightsOn(character, sets.eye);
  const divide = materials.filter(({ indexStart, indexCount }, index) => {
    if (
      mayHoldOthers(hints[index]) ||
      hints[index].role === 'face' ||
      isFeature(hints[index].role) ||
      namesDetail(hints[index])
    )
      return true;
    for (let corner = indexStart; corner < indexStart + indexCount; corner += 3)
      if (onEye[mesh.indices[corner]] > 0.9) return true;
    return false;
  });
  yield;
  const twins = findTwins(mesh.indices, points);
  yield;
  const dense: Material[] = [];
  for (const material of divide) if (yield* isOneSurface(mesh, points, material)) dense.push(material);
  const facts = {
    character,
    headBone: onHead.some((weight) => weight > 0.5) ? headBone : -1,
    triangles: materials.map(trianglesOf),
    ...measures,
    texels,
    twins,
    dense,
    points,
    onHead,
    onHair: weightsOn(character, sets.hair),
    onEye,
    morphed,
  };
  yield;
  return { ...facts, pieceOf: yield* findPieces(facts, divide) };
}

export function trianglesOf({ indexStart, indexCount }: Material): number[] {
  const triangles: number[] = [];
  for (let corner = indexStart; corner < indexStart + indexCount; corner += 3) triangles.push(corner / 3);
  return triangles;
}

function weightsOn({ mesh, skeleton }: Character, bones: Uint8Array): Float32Array {
  const counts = Uint8Array.from(skeleton.joints, ({ bone }) => bones[bone]);
  const sums = new Float32Array(mesh.joints.length / 4);
  for (let at = 0; at < mesh.joints.length; at++) if (counts[mesh.joints[at]]) sums[at >> 2] += mesh.weights[at];
  return sums;
}

/** A game may tint a character at any time, so a material's own colour counts only where no map can be the paint. */
function* sampleBaseColors(character: Character): Steps<Texels> {
  const texels = createTexels(character.mesh.indices.length / 3);
  const mapped = character.materials.filter(({ maps }) => maps.base);
  const isTint = new Set(mapped.map(({ baseColor }) => baseColor.slice(0, 3).join())).size === 1;
  for (const material of character.materials) {
    const { indexStart, indexCount, baseColor, maps } = material;
    yield* inPieces(indexCount, (start, end) =>
      sampleTexels(texels, character, material, maps.base, indexStart + start, indexStart + end),
    );
    const colors = texels.colors.subarray(indexStart, indexStart + indexCount);
    if (!maps.base || (!isTint && isGrey(colors))) {
      const paint = baseColor.map((channel) => toSrgb(saturate(channel)));
      for (let at = 0; at < indexCount; at++) colors[at] *= paint[at % 3];
    }
  }
  return texels;
}

function isGrey(colors: Float32Array): boolean {
  return colors.every((value, at) => Math.abs(value - colors[at - (at % 3)]) < 4 / 255);
}

function measureTriangles({ positions, indices }: Mesh): Pick<Survey, 'areas' | 'normals' | 'centres'> {
  const areas = new Float32Array(indices.length / 3);
  const normals = new Float32Array(indices.length);
  const centres = new Float32Array(indices.length);
  const first = new Float64Array(3);
  const second = new Float64Array(3);
  for (let at = 0; at < indices.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const origin = positions[indices[at] * 3 + axis];
      first[axis] = positions[indices[at + 1] * 3 + axis] - origin;
      second[axis] = positions[indices[at + 2] * 3 + axis] - origin;
      centres[at + axis] = origin + (first[axis] + second[axis]) / 3;
    }
    const x = first[1] * second[2] - first[2] * second[1];
    const y = first[2] * second[0] - first[0] * second[2];
    const z = first[0] * second[1] - first[1] * second[0];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length === 0) continue;
    areas[at / 3] = length / 2;
    normals[at] = x / length;
    normals[at + 1] = y / length;
    normals[at + 2] = z / length;
  }
  return { areas, normals, centres };
}
