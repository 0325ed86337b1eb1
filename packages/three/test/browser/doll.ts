import * as THREE from 'three';
import { build, person, tube } from '../../../character/test/figure.ts';

/**
 * A skinned bust of plain three.js objects, symmetric about x = 0: a face with brows under a fringe, on a red dress.
 * The last of its twelve morph targets moves the dress 0.1 m to the right.
 */
export function createDoll(createMaterial = (options) => new THREE.MeshStandardMaterial(options)) {
  const { face, brow, hair } = person();
  const fringe = { ...hair.sheets[0], at: (u, v) => hair.sheets[0].at(u, 1.36 * v - 0.36) };
  const { mesh, materials, images, skeleton } = build([
    face,
    brow,
    { ...hair, sheets: [fringe, hair.sheets[1]], paint: [60, 170, 90, 255] },
    { name: 'Dress', sheets: [{ at: tube(0.12, 0, 1.34), steps: 24 }], paint: [200, 60, 60, 255] },
  ]);
  const root = new THREE.Group();
  const bones = skeleton.bones.map(({ name }) => Object.assign(new THREE.Bone(), { name }));
  for (const [at, { parent, translation }] of skeleton.bones.entries()) {
    (bones[parent] ?? root).add(bones[at]);
    bones[at].position.fromArray(translation);
  }
  root.updateMatrixWorld(true);
  const skin = new THREE.Skeleton(bones);
  for (const { name, indexStart, indexCount, maps } of materials) {
    const geometry = new THREE.BufferGeometry()
      .setAttribute('position', new THREE.BufferAttribute(mesh.positions, 3))
      .setAttribute('normal', new THREE.BufferAttribute(mesh.normals, 3))
      .setAttribute('uv', new THREE.BufferAttribute(mesh.uvs, 2))
      .setAttribute('skinIndex', new THREE.BufferAttribute(mesh.joints, 4))
      .setAttribute('skinWeight', new THREE.BufferAttribute(mesh.weights, 4))
      .setIndex(new THREE.BufferAttribute(mesh.indices.slice(indexStart, indexStart + indexCount), 1));
    if (name === 'Dress') {
      const offsets = mesh.positions.map((_, at) => (at % 3 ? 0 : 0.1));
      geometry.morphAttributes.position = Array.from(
        { length: 12 },
        (_, at) => new THREE.BufferAttribute(at === 11 ? offsets : offsets.map(() => 0), 3),
      );
      geometry.morphTargetsRelative = true;
    }
    const { data, width, height } = images[maps.base.image];
    const map = new THREE.DataTexture(data, width, height);
    Object.assign(map, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
    const part = new THREE.SkinnedMesh(geometry, Object.assign(createMaterial({ map }), { name }));
    root.add(Object.assign(part, { name }));
    part.bind(skin);
  }
  return root;
}
