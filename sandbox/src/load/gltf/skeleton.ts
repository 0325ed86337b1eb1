import type { Bone, Skeleton, Vec3, Vec4 } from '@celkit/character';
import { type Bind, BindSpace, identity, product } from '@celkit/character';
import { type GltfNode, itemAt, type NodeTree } from '@celkit/gltf-io';
import { mat3, mat4, quat, type ReadonlyMat4 } from 'gl-matrix';
import { checkIndex, fail, quote } from '../errors.ts';
import { JointPlacer, type Placement } from '../JointPlacer.ts';
import { extensionOf, isGiven, listIn, numbersOr, objectAt, objectsIn, textOf } from './json.ts';
import type { Source } from './Source.ts';

const halfTurn = mat4.fromScaling([], [-1, 1, -1]);

/** Every node is a bone, at its own index. Joints are added as meshes are placed. */
export class SkeletonBuilder {
  readonly skeleton: Skeleton;
  private readonly source: Source;
  private readonly tree: NodeTree;
  private readonly facing: ReadonlyMat4;
  private readonly invisible = new Set<number>();
  private readonly placer: JointPlacer;
  private readonly space: BindSpace;

  constructor(source: Source, tree: NodeTree) {
    this.source = source;
    this.tree = tree;
    this.facing = source.vrm0 ? halfTurn : identity;
    const bones = (source.json.nodes ?? []).map((node, index) => readBone(node, index, tree.parents[index]));
    this.skeleton = { root: Float32Array.from(this.facing), bones, joints: [], humanoid: readHumanoid(source) };
    this.placer = new JointPlacer(this.skeleton);
    this.space = new BindSpace(bones, (node) => this.world(node));
    for (const node of tree.order) {
      const hides = extensionOf(source.json.nodes?.[node], 'KHR_node_visibility')?.visible === false;
      if (hides || this.invisible.has(tree.parents[node])) this.invisible.add(node);
    }
  }

  placeRigid(node: number): Placement {
    const joint = { bone: node, inverseBind: identity };
    return this.placer.place(this.space.placeRigid(joint), [joint]);
  }

  /** `weighted` says, by skin, which of its joints move vertices: the others' bind matrices are often arbitrary. */
  placeSkins(weighted: Map<number, Uint8Array>): Map<number, Placement> {
    const ranks = new Map(this.tree.order.map((node, rank) => [node, rank]));
    const byRank = (a: Bind, b: Bind): number => (ranks.get(a.bone) ?? 0) - (ranks.get(b.bone) ?? 0);
    const skins = [...weighted].map(([index, marks]) => {
      const joints = this.readJoints(index);
      const movers = joints.filter((_, i) => marks[i]).sort(byRank);
      return { index, joints, movers: movers.length > 0 ? movers : [joints[0]] };
    });
    skins.sort((a, b) => byRank(a.movers[0], b.movers[0]));
    return new Map(
      skins.map(({ index, joints, movers }) => [index, this.placer.place(this.space.placeSkin(movers), joints)]),
    );
  }

  private readJoints(index: number): Bind[] {
    const skin = itemAt(this.source.json.skins, index, 'skin');
    const bones = listIn(skin.joints).map((node) =>
      checkIndex(node, this.skeleton.bones.length, `skin ${index} uses node`),
    );
    if (bones.length === 0) fail(`skin ${index} has no joints`);
    const matrices = isGiven(skin.inverseBindMatrices)
      ? this.source.floats(skin.inverseBindMatrices as number, 'MAT4')
      : undefined;
    if (matrices && matrices.length < bones.length * 16) fail(`skin ${index} has fewer bind matrices than joints`);
    return bones.map((bone, i) => ({ bone, inverseBind: matrices?.subarray(i * 16, i * 16 + 16) ?? identity }));
  }

  /** Whether the file hides a node, or one above it. */
  isInvisible(node: number): boolean {
    return this.invisible.has(node);
  }

  private world(node: number): mat4 {
    return product(this.facing, this.tree.worldMatrices[node]);
  }
}

function readBone(node: GltfNode, index: number, parent: number): Bone {
  const name = textOf(node.name) ?? `Node ${index}`;
  if (node.matrix) return { name, parent, ...decompose(numbersOr<number[]>(node.matrix, [...identity])) };
  return {
    name,
    parent,
    translation: numbersOr(node.translation, [0, 0, 0]),
    rotation: unitRotation(numbersOr(node.rotation, [0, 0, 0, 1])),
    scale: numbersOr(node.scale, [1, 1, 1]),
  };
}

function unitRotation(rotation: Vec4): Vec4 {
  const length = Math.hypot(...rotation);
  return length > 0 ? (rotation.map((value) => value / length) as Vec4) : [0, 0, 0, 1];
}

function decompose(matrix: number[]): Pick<Bone, 'translation' | 'rotation' | 'scale'> {
  const linear = mat3.fromMat4([], matrix) as number[];
  const scale = [0, 3, 6].map((column) => Math.hypot(...linear.slice(column, column + 3))) as Vec3;
  if (mat3.determinant(linear) < 0) scale[0] *= -1;
  const axes = linear.map((value, i) => value / (scale[Math.floor(i / 3)] || 1));
  return { translation: matrix.slice(12, 15) as Vec3, rotation: unitRotation(quat.fromMat3([], axes) as Vec4), scale };
}

function readHumanoid(source: Source): Record<string, number> {
  const { json, vrm0, vrm1 } = source;
  // VRM 1.0 names each thumb bone one step nearer the wrist.
  const rename = (name: string): string =>
    name.replace('ThumbProximal', 'ThumbMetacarpal').replace('ThumbIntermediate', 'ThumbProximal');
  const stated: [string, unknown][] = [
    ...objectsIn(objectAt(vrm0, 'humanoid').humanBones).map(({ bone, node }): [string, unknown] => [
      rename(textOf(bone) ?? ''),
      node,
    ]),
    ...Object.entries(objectAt(vrm1, 'humanoid', 'humanBones')).map(([name, bone]): [string, unknown] => [
      name,
      objectAt(bone).node,
    ]),
    ...Object.entries(objectAt(source.ownExtras(json.asset), 'humanoid')),
  ];
  return Object.fromEntries(
    stated
      .filter(([name, node]) => /^[a-z]+$/i.test(name) && isGiven(node))
      .flatMap(([name, node]) => {
        const read = (): number => checkIndex(node, json.nodes?.length ?? 0, 'it is node');
        const bone = source.forgiving(`Humanoid bone ${quote(name)}`, read);
        return bone === undefined ? [] : [[name, bone]];
      }),
  );
}
