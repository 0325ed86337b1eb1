import { itemAt } from './check.ts';
import type { GltfJson, GltfNode } from './json.ts';

export interface NodeTree {
  /** Each node's parent, or -1. */
  parents: Int32Array;
  /** Every node, parents before their children. */
  order: number[];
  /** Each node's rest transform: sixteen numbers, column-major. */
  worldMatrices: number[][];
}

function numbers(values: number[] | undefined, fallback: number[], what: string): number[] {
  if (values === undefined || values === null) return fallback;
  if (!Array.isArray(values) || values.length !== fallback.length || !values.every(Number.isFinite)) {
    throw new Error(`a node's ${what} should be ${fallback.length} numbers`);
  }
  return values;
}

/** Sixteen numbers, column-major. */
export function localMatrix(node: GltfNode): number[] {
  if (node.matrix) return [...numbers(node.matrix, new Array(16), 'matrix')];
  const [x, y, z, w] = numbers(node.rotation, [0, 0, 0, 1], 'rotation');
  const [sx, sy, sz] = numbers(node.scale, [1, 1, 1], 'scale');
  // Dividing by the squared length forgives a quaternion that is not quite unit.
  const k = 2 / (x * x + y * y + z * z + w * w || 1);
  return [
    [sx * (1 - k * (y * y + z * z)), sx * k * (x * y + z * w), sx * k * (x * z - y * w), 0],
    [sy * k * (x * y - z * w), sy * (1 - k * (x * x + z * z)), sy * k * (y * z + x * w), 0],
    [sz * k * (x * z + y * w), sz * k * (y * z - x * w), sz * (1 - k * (x * x + y * y)), 0],
    [...numbers(node.translation, [0, 0, 0], 'translation'), 1],
  ].flat();
}

export function multiplyMatrices(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  return Array.from({ length: 16 }, (_, i) => {
    const row = i % 4;
    const column = i - row;
    return a[row] * b[column] + a[row + 4] * b[column + 1] + a[row + 8] * b[column + 2] + a[row + 12] * b[column + 3];
  });
}

function nodeList(json: GltfJson, indices: number[] | undefined, what: string): number[] {
  if (indices && !Array.isArray(indices)) throw new Error(`${what} should be a list`);
  for (const index of indices ?? []) itemAt(json.nodes, index, 'node');
  return [...new Set(indices)];
}

/** Refuses cycles and nodes with two parents. Depth costs no stack. */
export function readNodeTree(json: GltfJson): NodeTree {
  const nodes = json.nodes ?? [];
  const children = nodes.map((node, index) => nodeList(json, node.children, `the children of node ${index}`));
  const parents = new Int32Array(nodes.length).fill(-1);
  for (const [parent, list] of children.entries()) {
    for (const child of list) {
      if (parents[child] >= 0) throw new Error(`node ${child} has two parents, ${parents[child]} and ${parent}`);
      parents[child] = parent;
    }
  }
  const order = [...nodes.keys()].filter((index) => parents[index] < 0);
  const worldMatrices = new Array<number[]>(nodes.length);
  for (const index of order) {
    const local = localMatrix(nodes[index]);
    worldMatrices[index] = parents[index] < 0 ? local : multiplyMatrices(worldMatrices[parents[index]], local);
    for (const child of children[index]) order.push(child);
  }
  if (order.length < nodes.length) {
    // No root reaches these. Climbing from one of them ends inside the cycle.
    let inCycle = nodes.findIndex((_, index) => !worldMatrices[index]);
    for (let step = 0; step < nodes.length; step++) inCycle = parents[inCycle];
    throw new Error(`node ${inCycle} is its own ancestor: the nodes form a cycle`);
  }
  return { parents, order, worldMatrices };
}

/** The nodes of the default scene, parents first; every node when the file has no scene. */
export function sceneNodes(json: GltfJson, { order, parents }: NodeTree): number[] {
  if (!json.scenes?.length) return order;
  const shown = new Set(nodeList(json, itemAt(json.scenes, json.scene ?? 0, 'scene').nodes, "the scene's nodes"));
  for (const index of order) if (shown.has(parents[index])) shown.add(index);
  return order.filter((index) => shown.has(index));
}
