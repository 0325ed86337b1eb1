import { type Gltf, itemAt, multiplyMatrices, type NodeTree, type PrimitiveData, readFloats } from '@celkit/gltf-io';

export interface Posed {
  /** In the scene's space, as a viewer shows the model at rest. */
  positions: Float32Array;
  /** Four a vertex: the nodes that carry it, and how far. */
  joints: Uint16Array;
  weights: Float32Array;
}

export function restPose(gltf: Gltf, tree: NodeTree, node: number, data: PrimitiveData): Posed {
  const local = data.floats('POSITION') ?? new Float32Array(0);
  const posed = {
    positions: new Float32Array(local.length),
    joints: new Uint16Array(4 * data.vertexCount),
    weights: new Float32Array(4 * data.vertexCount),
  };
  const move = (influence: number, matrix: number[], weight: number, carrier: number): void => {
    const at = 3 * (influence >> 2);
    const [x, y, z] = [local[at], local[at + 1], local[at + 2]];
    for (let axis = 0; axis < 3; axis++) {
      posed.positions[at + axis] +=
        weight * (matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis]);
    }
    posed.joints[influence] = carrier;
    posed.weights[influence] = weight;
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
  for (let at = 0; at < posed.weights.length; at += 4) {
    const total = weights ? weights[at] + weights[at + 1] + weights[at + 2] + weights[at + 3] : 0;
    if (!skin || !joints || !weights || !(total > 0)) move(at, tree.worldMatrices[node], 1, node);
    else {
      for (let i = at; i < at + 4; i++) {
        if (weights[i] > 0) move(i, itemAt(matrices, joints[i], 'joint'), weights[i] / total, skin.joints[joints[i]]);
      }
    }
  }
  return posed;
}
