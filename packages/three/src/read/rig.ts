import { type Bind, BindSpace, type Bone, identity, product, type Skeleton } from '@celkit/character';
import { Matrix4, type Mesh, type Object3D, Quaternion, type SkinnedMesh, Vector3 } from 'three';
import { findHumanoid } from './humanoid.ts';
import { nameOf } from './surfaces.ts';

/** How a mesh enters the character's one space. */
export interface Folding {
  /** Applied to its vertices. */
  matrix: Matrix4;
  /** For each of the mesh's own joints, the index into `Skeleton.joints`. */
  joints: number[];
  /** Its own transform is a mirror. */
  mirrored: boolean;
}

export const isSkinned = (mesh: Mesh): mesh is SkinnedMesh =>
  Boolean((mesh as SkinnedMesh).skeleton && mesh.geometry.attributes.skinWeight && mesh.geometry.attributes.skinIndex);

const isStated = ({ inverseBind }: Bind): boolean => String(inverseBind) !== String(identity);

/** The model's objects as a skeleton, which rests as its skins were bound. Where the root stands in the scene is left out. */
export class Rig {
  readonly skeleton: Skeleton = { root: new Float32Array(new Matrix4().elements), bones: [], joints: [], humanoid: {} };
  /** The object behind each bone. */
  readonly objects: Object3D[] = [];
  /** From the root's own space to the character's. */
  readonly fromRoot = new Matrix4();
  readonly isVrm0: boolean;
  private readonly matrices: Matrix4[] = [];
  private readonly bones = new Map<Object3D, number>();
  /** For each bone. */
  private readonly joints: number[][] = [];

  constructor(
    private readonly root: Object3D,
    nodes: readonly Object3D[],
  ) {
    root.updateWorldMatrix(true, true);
    const humanoid = findHumanoid(nodes);
    // FBXLoader stands a Z-up file upright by turning the root.
    const upright = new Vector3(0, 0, 1).applyQuaternion(root.quaternion).y > 0.999;
    if (upright && 'unitScaleFactor' in root.userData) this.fromRoot.makeRotationX(-Math.PI / 2);
    const sideOf = (leg?: Object3D): number => (leg ? root.worldToLocal(leg.getWorldPosition(new Vector3())).x : 0);
    // VRM 0.x faces away.
    this.isVrm0 = sideOf(humanoid.leftUpperLeg) < sideOf(humanoid.rightUpperLeg);
    if (this.isVrm0) this.fromRoot.makeScale(-1, 1, -1);
    for (const node of nodes) if ('isBone' in node || 'isMesh' in node) this.boneOf(node);
    for (const [name, bone] of Object.entries(humanoid)) this.skeleton.humanoid[name] = this.boneOf(bone);
  }

  /** Puts all meshes and bones into one bind pose, however the skeleton is posed now. */
  fold(meshes: readonly Mesh[]): Map<Mesh, Folding> {
    // Meshes that share a skin are placed together, though each may move with only a few of its joints.
    const skins = new Map<string, { meshes: Mesh[]; binds: Bind[]; movers: Bind[] }>();
    for (const mesh of meshes) {
      const binds: Bind[] = isSkinned(mesh)
        ? mesh.skeleton.bones.map((bone, at) => ({
            bone: this.boneOf(bone ?? mesh),
            inverseBind: product(mesh.skeleton.boneInverses[at].elements, mesh.bindMatrix.elements),
          }))
        : [{ bone: this.boneOf(mesh), inverseBind: new Matrix4().elements }];
      const key = JSON.stringify(binds);
      const skin = skins.get(key) ?? { meshes: [], binds, movers: [] };
      skins.set(key, skin);
      skin.meshes.push(mesh);
      // The bind matrices of joints that move nothing are often arbitrary. A parent's index is below its children's.
      if (isSkinned(mesh)) skin.movers.push(...weightedJoints(mesh).flatMap((joint) => binds[joint] ?? []));
      skin.movers.sort((a, b) => a.bone - b.bone);
    }
    const rankOf = ({ movers }: { movers: Bind[] }): number => movers[0]?.bone ?? Number.MAX_SAFE_INTEGER;
    const space = new BindSpace(this.skeleton.bones, (bone) => this.matrices[bone].elements);
    const foldings = new Map<Mesh, Folding>();
    for (const { meshes: own, binds, movers } of [...skins.values()].sort((a, b) => rankOf(a) - rankOf(b))) {
      const matrix = new Matrix4().fromArray(movers.length > 0 ? space.placeSkin(movers) : space.placeRigid(binds[0]));
      if (!matrix.determinant()) matrix.copy(this.fromRoot);
      // A clip also moves the joints that only hold a sword. Their bind matrices then say more than where they are.
      if (movers.some(({ bone }) => space.hasMoved(bone))) space.bind(matrix.elements, binds.filter(isStated));
      const unfold = matrix.clone().invert().elements;
      const joints = binds.map(({ bone, inverseBind }) =>
        this.jointOf(bone, new Float32Array(product(inverseBind, unfold))),
      );
      for (const mesh of own)
        foldings.set(mesh, { matrix, joints, mirrored: this.matrices[this.boneOf(mesh)].determinant() < 0 });
    }
    const { bones } = this.skeleton;
    const bound = this.matrices.map((now, bone) => new Matrix4().fromArray(space.whenBound(bone) ?? now.elements));
    for (const [at, bone] of bones.entries()) {
      const local = bone.parent < 0 ? bound[at] : bound[bone.parent].clone().invert().multiply(bound[at]);
      Object.assign(bone, transformOf(local));
    }
    return foldings;
  }

  private boneOf(object: Object3D): number {
    const known = this.bones.get(object);
    if (known !== undefined) return known;
    const { root, fromRoot, matrices } = this;
    const parent = object === root || !object.parent ? -1 : this.boneOf(object.parent);
    let local = object === root ? fromRoot : object.matrix;
    // A bone outside the root is reached from the top of the scene.
    if (parent < 0 && object !== root) local = root.matrixWorld.clone().invert().premultiply(fromRoot).multiply(local);
    this.skeleton.bones.push({ name: nameOf(object), parent, ...transformOf(local) });
    matrices.push(parent < 0 ? local : matrices[parent].clone().multiply(local));
    this.bones.set(object, this.objects.length);
    return this.objects.push(object) - 1;
  }

  /** Loaders often give each mesh its own copy of one skin. */
  private jointOf(bone: number, inverseBind: Float32Array): number {
    const { joints } = this.skeleton;
    this.joints[bone] ??= [];
    const known = this.joints[bone].find((joint) =>
      inverseBind.every((value, at) => value === joints[joint].inverseBind[at]),
    );
    if (known === undefined) this.joints[bone].push(joints.length);
    return known ?? joints.push({ bone, inverseBind }) - 1;
  }
}

function transformOf(local: Matrix4): Pick<Bone, 'translation' | 'rotation' | 'scale'> {
  const [translation, rotation, scale] = [new Vector3(), new Quaternion(), new Vector3()];
  if (local.determinant() !== 0) local.decompose(translation, rotation, scale);
  return { translation: translation.toArray(), rotation: rotation.toArray(), scale: scale.toArray() };
}

function weightedJoints({ geometry }: SkinnedMesh): number[] {
  const { skinIndex, skinWeight } = geometry.attributes;
  const used: number[] = [];
  for (let vertex = 0; vertex < skinIndex.count; vertex++) {
    const joint = skinIndex.getX(vertex);
    if (skinWeight.getX(vertex) > 0) used[joint] = joint;
  }
  return used.filter(() => true);
}
