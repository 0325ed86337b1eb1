import type { mat4 } from 'gl-matrix';
import { type JointPlacer, type Placement, product } from '../JointPlacer.ts';
import type { FbxObject } from './FbxObject.ts';
import { type FbxNode, geometricTransform } from './nodes.ts';
import { numbersIn } from './record.ts';
import type { Scene } from './Scene.ts';
import type { Instance } from './surfaces.ts';

export interface Binding {
  placement: Placement;
  /** Four a point, as indices into `placement.joints`. A point with no weight follows the first of those. */
  joints: Uint16Array;
  weights: Float32Array;
}

export interface BindingContext {
  scene: Scene;
  nodes: FbxNode[];
  nodeIndices: Map<FbxObject, number>;
  worlds: mat4[];
  placer: JointPlacer;
  warn(warning: string): void;
}

/** Ties an instance to its bones, or to its own node. Of more than four influences, the four strongest stay. */
export function bindInstance(context: BindingContext, { node, geometry, polygons }: Instance): Binding {
  const { scene, nodes, nodeIndices, worlds, placer } = context;
  const pointCount = Math.floor(polygons.positions.length / 3);
  const joints = new Uint16Array(pointCount * 4);
  const weights = new Float32Array(pointCount * 4);
  const geometric = geometricTransform(nodes[node]);
  const movers: { bone: number; inverseBind: mat4 }[] = [];
  const [skin] = scene.sourcesOf(geometry, 'Deformer', 'Skin');
  for (const cluster of skin ? scene.sourcesOf(skin, 'Deformer', 'Cluster') : []) {
    const [points, shares] = [numbersIn(cluster.record, 'Indexes'), numbersIn(cluster.record, 'Weights')];
    if (points.length === 0) continue;
    const bone = nodeIndices.get(scene.sourcesOf(cluster, 'Model')[0]);
    // Despite its name this goes all the way from the mesh's node to the bone.
    const matrix = [...numbersIn(cluster.record, 'Transform').subarray(0, 17)];
    if (bone === undefined || matrix.length !== 16 || !matrix.every(Number.isFinite)) {
      context.warn('Some skin weights are left out: their bone or its bind pose is missing');
      continue;
    }
    scene.spend('decodedElements', points.length + 400);
    const joint = movers.push({ bone, inverseBind: product(matrix, geometric) });
    for (let i = 0; i < points.length; i++) {
      const start = Math.floor(points[i]) * 4;
      let slot = start;
      for (let other = start + 1; other < start + 4; other++) if (weights[other] < weights[slot]) slot = other;
      if (!(shares[i] > weights[slot])) continue;
      joints[slot] = joint;
      weights[slot] = shares[i];
    }
  }
  const rigid = { bone: node, inverseBind: geometric };
  // Parents come first in the list of nodes.
  const root = movers.reduce((top, joint) => (joint.bone < top.bone ? joint : top), movers[0] ?? rigid);
  const hasLoosePoints = polygons.pointOfCorner.some((point) => weights[point * 4] === 0);
  const rest = product(worlds[root.bone], root.inverseBind);
  return { placement: placer.place(rest, [hasLoosePoints ? rigid : root, ...movers]), joints, weights };
}
