import type { Vec3 } from '@celkit/character';
import { mat4, quat, vec3 } from 'gl-matrix';
import { checkLimit } from '../errors.ts';
import { checkNoBoneCycle } from '../finish.ts';
import { limits } from '../limits.ts';
import type { FbxObject } from './FbxObject.ts';
import type { Scene } from './Scene.ts';

/** The axes in the order that they turn, by `RotationOrder`. */
const rotationOrders = ['012', '021', '120', '102', '201', '210'].map((order) => [...order].map(Number));
const [xyz] = rotationOrders;
/** By `InheritType`: a parent's scale applies along the child's own axes, along the parent's, or not at all. */
const scaleInheritances = ['ownAxes', 'usual', 'none'] as const;

/** A model, with the parts of its transform that no clip changes. */
export interface FbxNode {
  object: FbxObject;
  name: string;
  /** Earlier in the list, or -1. */
  parent: number;
  inheritance: (typeof scaleInheritances)[number];
  visible: boolean;
  order: number[];
  preRotation: quat;
  inversePostRotation: quat;
  /** The offsets and pivots that apply outside the rotation, between it and the scale, and inside the scale. */
  outerShift: vec3;
  innerShift: vec3;
  scalePivot: Vec3;
}

export function readNodes(scene: Scene): FbxNode[] {
  const models = scene.all('Model');
  checkLimit(models.length, limits.bones, 'nodes');
  const indices = new Map(models.map((model, index) => [model, index]));
  const links = models.map(({ name }) => ({ name, parent: -1, children: [] as number[] }));
  for (const [parent, model] of models.entries()) {
    for (const { object, property } of model.sources) {
      const child = indices.get(object);
      // A connection to a property names a target to look at, not a child.
      if (child === undefined || property !== '' || links[child].parent >= 0) continue;
      links[child].parent = parent;
      links[parent].children.push(child);
    }
  }
  checkNoBoneCycle(links);
  const nodes: FbxNode[] = [];
  const pending = [...links.keys()].filter((index) => links[index].parent < 0).map((index) => [index, -1]);
  for (const [index, parent] of pending) {
    for (const child of links[index].children) pending.push([child, nodes.length]);
    nodes.push(readNode(models[index], parent, nodes[parent]));
  }
  return nodes;
}

function readNode(object: FbxObject, parent: number, above: FbxNode | undefined): FbxNode {
  const active = object.number('RotationActive', 1) !== 0 && object.number('RotationSpaceForLimitOnly', 0) === 0;
  const fixedTurn = (name: string): quat => fromEuler([], active ? object.vector(name) : [0, 0, 0], xyz);
  const [rotationPivot, scalePivot] = [object.vector('RotationPivot'), object.vector('ScalingPivot')];
  const hiddenAbove = above?.visible === false && object.number('Visibility Inheritance', 1) !== 0;
  return {
    object,
    name: object.name,
    parent,
    inheritance: (above && scaleInheritances[object.number('InheritType', 1)]) ?? 'usual',
    visible: object.number('Visibility', 1) !== 0 && !hiddenAbove,
    order: (active && rotationOrders[object.number('RotationOrder', 0)]) || xyz,
    preRotation: fixedTurn('PreRotation'),
    inversePostRotation: quat.conjugate([], fixedTurn('PostRotation')),
    outerShift: vec3.add([], object.vector('RotationOffset'), rotationPivot),
    innerShift: vec3.subtract([], vec3.add([], object.vector('ScalingOffset'), scalePivot), rotationPivot),
    scalePivot,
  };
}

const turn: quat = [0, 0, 0, 1];

function fromEuler(out: quat, degrees: Vec3, order: number[]): quat {
  quat.identity(out);
  for (const axis of order) {
    const half = (degrees[axis] * Math.PI) / 360;
    quat.set(turn, 0, 0, 0, Math.cos(half));
    turn[axis] = Math.sin(half);
    quat.multiply(out, turn, out);
  }
  return out;
}

/**
 * T · Roffset · Rpivot · Rpre · R · Rpost⁻¹ · Rpivot⁻¹ · Soffset · Spivot · S · Spivot⁻¹ is again a translation, a
 * rotation and the scale S. This writes the first two.
 */
export function resolvePivots(translation: vec3, rotation: quat, node: FbxNode, [t, degrees, s]: Vec3[]): void {
  quat.multiply(rotation, node.preRotation, fromEuler(rotation, degrees, node.order));
  quat.multiply(rotation, rotation, node.inversePostRotation);
  vec3.subtract(translation, node.innerShift, vec3.multiply(translation, s, node.scalePivot));
  vec3.transformQuat(translation, translation, rotation);
  vec3.add(translation, vec3.add(translation, translation, node.outerShift), t);
}

/** What moves a node's own mesh, but not its children. */
export function geometricTransform({ object }: FbxNode): mat4 {
  const rotation = fromEuler([], object.vector('GeometricRotation'), xyz);
  const [translation, scale] = [object.vector('GeometricTranslation'), object.vector('GeometricScaling', 1)];
  return mat4.fromRotationTranslationScale([], rotation, translation, scale);
}

/** From the file's axes and units to Y up, Z forward and metres. */
export function rootTransform({ settings }: Scene): mat4 {
  const stated = settings.number('UnitScaleFactor', 1);
  const metres = (stated > 1e-6 && stated < 1e9 ? stated : 1) / 100;
  const matrix = mat4.fromScaling([], [0, 0, 0]);
  for (const [row, name] of ['CoordAxis', 'UpAxis', 'FrontAxis'].entries()) {
    const axis = settings.number(name, row);
    if (xyz.includes(axis)) matrix[axis * 4 + row] = settings.number(`${name}Sign`, 1) < 0 ? -metres : metres;
  }
  return mat4.determinant(matrix) === 0 ? mat4.fromScaling([], [metres, metres, metres]) : matrix;
}
