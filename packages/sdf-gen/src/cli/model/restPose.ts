import { type Gltf, itemAt, multiplyMatrices, type NodeTree, type PrimitiveData, readFloats } from '@celkit/gltf-io';

export interface Posed {
  /** In the scene's space, as a viewer shows the model at rest. */
  positions: Float32Array;
  /** How far the head carries each vertex, 0..1. */
  onHead: Float32Array;
}

export function restPose(gltf: Gltf, tree: NodeTree, node: number, data: PrimitiveData, head: Set<number>): Posed {
  const local = data.floats('POSITION') ?? new Float32Array(0);
  const positions = new Float32Array(local.length);
  const onHead = new Float32Array(data.vertexCount);
  const move = (vertex: number, matrix: number[], weight: number, carrier: number): void => {
    const [x, y, z] = [local[3 * vertex], local[3 * vertex + 1], local[3 * vertex + 2]];
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * vertex + axis] +=
        weight * (matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis]);
    }
    if (head.has(carrier)) onHead[vertex] += weight;
  };

  const skinIndex = itemAt(gltf.json.nodes, node, 'node').skin ?? -1;
  const skin = skinIndex >= 0 ? itemAt(gltf.json.skins, skinIndex, 'skin') : undefined;
  const joints = skin && data.floats('JOINTS_0');
  const weights = skin && data.floats('WEIGHTS_0');
  const binds =
    skin?.inverseBindMatrices === undefined ? undefined : readFloats(gltf, skin.inverseBindMatrices, 'MAT4');
  const matrices = skin?.joints.map((joint, i) => {
    const world = itemAt(tree.worldMatrices, joint, 'node');
    return binds ? multiplyMatrices(world, binds.subarray(16 * i, 16 * i + 16)) : world;
  });
  for (let vertex = 0; vertex < data.vertexCount; vertex++) {
    const at = 4 * vertex;
    const total = weights ? weights[at] + weights[at + 1] + weights[at + 2] + weights[at + 3] : 0;
    if (!skin || !joints || !weights || !(total > 0)) move(vertex, tree.worldMatrices[node], 1, node);
    else {
      for (let i = at; i < at + 4; i++) {
        if (weights[i] > 0)
          move(vertex, itemAt(matrices, joints[i], 'joint'), weights[i] / total, skin.joints[joints[i]]);
      }
    }
  }
  return { positions, onHead };
}
