import { mat4 } from 'gl-matrix';
import { findHeadBone } from './bones.ts';
import { BoneTree } from './boneTree.ts';
import type { Character } from './data/character.ts';
import type { Morph } from './data/rig.ts';
import { turnToFront } from './facing.ts';
import { isMmd } from './isMmd.ts';
import { type Box, boxOf, emptyBox, sizeOf, transformed } from './maths.ts';

const metresPerMmdUnit = 0.08;
const usualHeight = 1.6;

export interface Placed {
  character: Character;
  bounds: Box;
  placement: Float32Array;
}

/** A copy in metres, facing +Z and standing on y = 0, with its bounds at rest. Only materials that `count` set them. */
export function placeCharacter(
  source: Character,
  rest: Float32Array,
  counts: (material: number) => boolean,
  report: string[],
): Placed {
  const turn = turnToFront(source, rest, report);
  const turned = visibleBounds(source, turn[0] + turn[5] === 2 ? rest : transformed(rest, turn), counts);
  const scale = chooseScale(source, turned, report);
  const offset = [0, 1, 2].map((axis) => -scale * (axis === 1 ? turned.min[1] : offCentre(turned, axis)));
  const placement = mat4.fromTranslation([], offset);
  mat4.multiply(placement, mat4.scale(placement, placement, [scale, scale, scale]), turn);

  const bounds = emptyBox();
  for (const corner of ['min', 'max'] as const) {
    for (let axis = 0; axis < 3; axis++) bounds[corner][axis] = turned[corner][axis] * scale + offset[axis];
  }
  return { character: moveCharacter(source, placement), bounds, placement: Float32Array.from(placement) };
}

/** A copy that is turned, scaled evenly and moved, and whose materials, images and warnings may be changed. */
export function moveCharacter(source: Character, placement: mat4): Character {
  const { skeleton, mesh } = source;
  const unplacement = mat4.invert([], placement) as mat4;
  const moveOffsets = Array.from(placement).fill(0, 12, 15);
  const scale = Math.hypot(placement[0], placement[1], placement[2]);
  const turn = moveOffsets.map((value) => value / scale);
  const turned = (vectors: Float32Array, stride: number): Float32Array =>
    turn[0] === 1 && turn[5] === 1 && turn[10] === 1 ? vectors : transformed(vectors, turn, stride);
  return {
    ...source,
    mesh: {
      ...mesh,
      positions: transformed(mesh.positions, placement),
      normals: turned(mesh.normals, 3),
      ...(mesh.tangents && { tangents: turned(mesh.tangents, 4) }),
    },
    materials: source.materials.map((material) => ({ ...material, maps: { ...material.maps } })),
    images: [...source.images],
    warnings: [...source.warnings],
    morphs: source.morphs.map((morph) => placeMorph(morph, moveOffsets, turn)),
    skeleton: {
      ...skeleton,
      root: Float32Array.from(mat4.multiply([], placement, skeleton.root)),
      joints: skeleton.joints.map(({ bone, inverseBind }) => ({
        bone,
        inverseBind: Float32Array.from(mat4.multiply([], inverseBind, unplacement)),
      })),
    },
  };
}

function chooseScale(character: Character, bounds: Box, report: string[]): number {
  const size = Math.max(...sizeOf(bounds));
  if (!(size > 1e-9 && size < 1e12)) throw new Error('its triangles have no usable size');
  const height = sizeOf(bounds)[1];
  // Wings and weapons widen a figure, so its height says more about its units.
  const measure = findHeadBone(character.skeleton) >= 0 && height > size / 4 ? height : size;
  const units = isMmd(character) && !character.stored ? [metresPerMmdUnit] : [1, 0.01, 100];
  const scale = units.find((unit) => measure * unit >= 0.8 && measure * unit <= 2.6) ?? usualHeight / measure;
  if (scale !== 1)
    report.push(`Scaled it by ${Number(scale.toPrecision(3))}, to ${(height * scale).toFixed(2)} m tall.`);
  return scale;
}

/** The origin stays where the artist put it, unless the model stands beside it. */
function offCentre({ min, max }: Box, axis: number): number {
  return min[axis] < 0 && max[axis] > 0 ? 0 : (min[axis] + max[axis]) / 2;
}

export function visibleBounds(
  { materials, mesh }: Character,
  positions: Float32Array,
  counts: (material: number) => boolean,
): Box {
  const visible = materials.filter(
    ({ baseColor, indexCount }, index) => baseColor[3] > 0 && indexCount > 0 && counts(index),
  );
  return boxOf(mesh, positions, visible.length > 0 ? visible : materials);
}

export function restPositions({ skeleton, mesh: { positions, joints, weights } }: Character): Float32Array {
  const tree = new BoneTree(skeleton);
  const flat = Float64Array.from(
    skeleton.joints.flatMap(({ bone, inverseBind }) => [...mat4.multiply([], tree.world(bone), inverseBind)]),
  );
  const out = new Float32Array(positions.length);
  for (let influence = 0; influence < joints.length; influence++) {
    const weight = weights[influence];
    if (weight === 0) continue;
    const at = (influence >> 2) * 3;
    for (let axis = 0, row = joints[influence] * 16; axis < 3; axis++, row++) {
      const turned = flat[row] * positions[at] + flat[row + 4] * positions[at + 1] + flat[row + 8] * positions[at + 2];
      out[at + axis] += weight * (turned + flat[row + 12]);
    }
  }
  return out;
}

function placeMorph(morph: Morph, moveOffsets: mat4, turnNormals: mat4): Morph {
  if (!morph.positions) return morph;
  const { vertices, offsets, normalOffsets } = morph.positions;
  return {
    ...morph,
    positions: {
      vertices,
      offsets: transformed(offsets, moveOffsets),
      normalOffsets: normalOffsets && transformed(normalOffsets, turnNormals),
    },
  };
}
