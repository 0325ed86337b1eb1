import { type Bind, BindSpace, product } from '@celkit/character';
import { type Warnings, warnOfDamage } from '../errors.ts';
import { JointPlacer, type Placement } from '../JointPlacer.ts';
import type { FbxObject } from './FbxObject.ts';
import { type FbxNode, geometricTransform } from './nodes.ts';
import { numbersIn } from './record.ts';
import type { Rig } from './rig.ts';
import type { Scene } from './Scene.ts';
import type { Instance } from './surfaces.ts';

export interface Binding {
  placement: Placement;
  /** Four a point, as indices into `placement.joints`. A point with no weight follows the first of those. */
  joints: Uint16Array;
  weights: Float32Array;
}

interface Skin extends Omit<Binding, 'placement'> {
  /** The instance's own node. */
  rigid: Bind;
  movers: Bind[];
}

/** Ties each instance to its bones, or to its own node. */
export function bindInstances(
  scene: Scene,
  nodes: FbxNode[],
  instances: Instance[],
  rig: Rig,
  log: Warnings,
): Map<Instance, Binding> {
  const nodeIndices = new Map(nodes.map(({ object }, index) => [object, index]));
  const placer = new JointPlacer(rig.skeleton);
  const space = new BindSpace(rig.skeleton.bones, (bone) => rig.worlds[bone]);
  const skins = instances.map((instance) => {
    const skin = readSkin(scene, nodes[instance.node], nodeIndices, instance, log);
    // Parents come first in the list of nodes.
    return { instance, skin, topmost: skin.movers.toSorted((a, b) => a.bone - b.bone) };
  });
  skins.sort((a, b) => (a.topmost[0]?.bone ?? nodes.length) - (b.topmost[0]?.bone ?? nodes.length));
  return new Map(
    skins.map(({ instance, skin: { joints, weights, rigid, movers }, topmost }) => {
      const matrix = movers.length > 0 ? space.placeSkin(topmost) : space.placeRigid(rigid);
      const hasLoosePoints = instance.polygons.pointOfCorner.some((point) => weights[point * 4] === 0);
      return [
        instance,
        { placement: placer.place(matrix, [hasLoosePoints ? rigid : movers[0], ...movers]), joints, weights },
      ];
    }),
  );
}

/** Of more than four influences, the four strongest stay. */
function readSkin(
  scene: Scene,
  own: FbxNode,
  nodeIndices: Map<FbxObject, number>,
  instance: Instance,
  log: Warnings,
): Skin {
  const { node, geometry, polygons } = instance;
  const pointCount = Math.floor(polygons.positions.length / 3);
  scene.spend('arrayBytes', pointCount * 24);
  const joints = new Uint16Array(pointCount * 4);
  const weights = new Float32Array(pointCount * 4);
  const geometric = geometricTransform(own);
  const movers: Bind[] = [];
  const [skin] = scene.sourcesOf(geometry, 'Deformer', 'Skin');
  for (const cluster of skin ? scene.sourcesOf(skin, 'Deformer', 'Cluster') : []) {
    const [points, shares] = [numbersIn(cluster.record, 'Indexes'), numbersIn(cluster.record, 'Weights')];
    if (points.length === 0) continue;
    const bone = nodeIndices.get(scene.sourcesOf(cluster, 'Model')[0]);
    // Despite its name this goes all the way from the mesh's node to the bone.
    const matrix = [...numbersIn(cluster.record, 'Transform').subarray(0, 17)];
    if (bone === undefined || matrix.length !== 16 || !matrix.every(Number.isFinite)) {
      warnOfDamage(log, 'A skin weight', 'its bone or its bind pose is missing');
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
  return { joints, weights, movers, rigid: { bone: node, inverseBind: geometric } };
}
