import type { Character } from './data/character.ts';
import type { Morph, Skeleton } from './data/rig.ts';

/** Larger coordinates overflow a float once they are multiplied together. */
const largestNumber = 1e12;

function need(condition: boolean, cause: string): void {
  if (!condition) throw new Error(cause);
}

function isIndex(index: number, count: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < count;
}

function allBelow(indices: Uint16Array | Uint32Array, count: number): boolean {
  for (let at = 0; at < indices.length; at++) if (indices[at] >= count) return false;
  return true;
}

function holdsNumbers(values: ArrayLike<number> | undefined, length: number): boolean {
  if (!values) return true;
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]) < largestNumber)) return false;
  return values.length === length;
}

/** Throws unless every index that preparing and posing follow is in range, and every number is finite. */
export function checkCharacter({ mesh, materials, images, skeleton, morphs, expressions }: Character): void {
  const vertices = Math.floor(mesh.positions.length / 3);
  const widths = {
    positions: 3,
    normals: 3,
    uvs: 2,
    uvs2: 2,
    tangents: 4,
    weights: 4,
    joints: 4,
    colors: 4,
    outlineScales: 1,
  } as const;
  for (const name of Object.keys(widths) as (keyof typeof widths)[]) {
    need(holdsNumbers(mesh[name], vertices * widths[name]), `its vertex ${name} are incomplete or not finite`);
  }
  need(mesh.indices.length % 3 === 0, 'its last triangle is incomplete');
  need(allBelow(mesh.indices, vertices), 'a triangle names a vertex that does not exist');
  need(allBelow(mesh.joints, skeleton.joints.length), 'a vertex follows a joint that does not exist');
  for (const { name, width, height, data } of images) {
    const complete = isIndex(width - 1, 2 ** 16) && isIndex(height - 1, 2 ** 16) && data.length === width * height * 4;
    need(complete, `image "${name}" is incomplete`);
  }
  for (const { name, indexStart, indexCount, maps, baseColor } of materials) {
    const first = indexStart / 3;
    const triangles = mesh.indices.length / 3;
    const inRange = isIndex(first, triangles + 1) && isIndex(indexCount / 3, triangles - first + 1);
    need(inRange, `material "${name}" names triangles that do not exist`);
    need(holdsNumbers(baseColor, 4), `material "${name}" has a colour that is not finite`);
    const hasImages = Object.values(maps).every((use) => !use || isIndex(use.image, images.length));
    need(hasImages, `material "${name}" names an image that does not exist`);
  }
  need(
    materials.some(({ indexCount }) => indexCount > 0),
    'it has no triangles',
  );
  checkSkeleton(skeleton);
  if (skeleton.spherical) {
    const { vertices: listed, points } = skeleton.spherical;
    need(allBelow(listed, vertices) && holdsNumbers(points, listed.length * 9), 'its spherical weights are incomplete');
  }
  for (const morph of morphs) checkMorph(morph, vertices, skeleton.bones.length, materials.length, morphs.length);
  for (const { name, morphs: binds } of expressions) {
    need(
      binds.every(({ morph }) => isIndex(morph, morphs.length)),
      `expression "${name}" names a morph that does not exist`,
    );
  }
}

function checkSkeleton({ root, bones, joints }: Skeleton): void {
  need(holdsNumbers(root, 16), 'its root transform is not finite');
  for (const { name, parent, translation, rotation, scale, inherit, ik } of bones) {
    const others = [inherit?.bone, ik?.effector, ...(ik?.links.map((link) => link.bone) ?? [])];
    const known = others.every((bone) => bone === undefined || isIndex(bone, bones.length));
    need(known && isIndex(parent + 1, bones.length + 1), `bone "${name}" names a bone that does not exist`);
    need(
      holdsNumbers([...translation, ...rotation, ...scale, inherit?.ratio ?? 0, ik?.maxStep ?? 0], 12),
      `bone "${name}" has a transform that is not finite`,
    );
  }
  const walkedFrom = new Int32Array(bones.length).fill(-1);
  for (let start = 0; start < bones.length; start++) {
    let bone = start;
    for (; bone >= 0 && walkedFrom[bone] < 0; bone = bones[bone].parent) walkedFrom[bone] = start;
    if (bone >= 0) need(walkedFrom[bone] !== start, `bone "${bones[bone].name}" is its own ancestor`);
  }
  for (const { bone, inverseBind } of joints) {
    need(isIndex(bone, bones.length), 'a joint names a bone that does not exist');
    need(holdsNumbers(inverseBind, 16), `bone "${bones[bone].name}" has a bind matrix that is not finite`);
  }
}

function checkMorph(morph: Morph, vertices: number, bones: number, materials: number, morphs: number): void {
  const { positions, uvs } = morph;
  const sound = [
    Number.isFinite(morph.defaultWeight),
    !positions || allBelow(positions.vertices, vertices),
    !positions || holdsNumbers(positions.offsets, positions.vertices.length * 3),
    !positions || holdsNumbers(positions.normalOffsets, positions.vertices.length * 3),
    !uvs || (allBelow(uvs.vertices, vertices) && holdsNumbers(uvs.offsets, uvs.vertices.length * 2)),
    morph.bones?.every(
      ({ bone, translation, rotation }) => isIndex(bone, bones) && holdsNumbers([...translation, ...rotation], 7),
    ),
    morph.materials?.every(({ material }) => isIndex(material, materials)),
    morph.group?.every((member) => isIndex(member.morph, morphs) && Number.isFinite(member.weight)),
  ];
  need(!sound.includes(false), `morph "${morph.name}" moves something that does not exist, or by no finite amount`);
}
