import { LoaderUtils, type Material, type Mesh, type Object3D, type SkinnedMesh, type WebGLRenderer } from 'three';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { extensionsOf } from './extensionsOf.ts';

/** Fetches only the decoders that the file needs. */
export async function readModel(url: string, bytes: ArrayBuffer, renderer: WebGLRenderer): Promise<GLTF> {
  const used = extensionsOf(bytes);
  const uses = (pattern: RegExp): boolean => used.some((name) => pattern.test(name));
  const [draco, ktx2, meshopt, vrm] = await Promise.all([
    uses(/_draco_/) && import('three/addons/loaders/DRACOLoader.js').then(({ DRACOLoader }) => new DRACOLoader()),
    uses(/_basisu$/) && import('three/addons/loaders/KTX2Loader.js').then(({ KTX2Loader }) => new KTX2Loader()),
    uses(/_meshopt_/) && import('three/addons/libs/meshopt_decoder.module.js'),
    uses(/^(VRM|VRMC_vrm)$/) && import('./vrm.ts'),
  ]);
  const loader = new GLTFLoader();
  if (draco) loader.setDRACOLoader(draco);
  if (ktx2) loader.setKTX2Loader(ktx2.detectSupport(renderer));
  if (meshopt) loader.setMeshoptDecoder(meshopt.MeshoptDecoder);
  if (vrm) loader.register(vrm.createPlugin);
  try {
    const gltf = await loader.parseAsync(bytes, LoaderUtils.extractUrlBase(url));
    if (!gltf.scene?.getObjectByProperty('isMesh', true)) throw new Error('it has no meshes');
    if (vrm && gltf.userData.vrm) gltf.userData.avatar = new vrm.Avatar(gltf.userData.vrm);
    return gltf;
  } finally {
    if (draco) draco.dispose();
    if (ktx2) ktx2.dispose();
  }
}

export function meshesOf(root: Object3D): Mesh[] {
  return root.getObjectsByProperty('isMesh', true) as Mesh[];
}

export function materialsOf({ material }: Mesh): Material[] {
  return [material].flat();
}

export function disposeMeshes(meshes: Mesh[]): void {
  for (const mesh of meshes) {
    mesh.geometry.dispose();
    (mesh as SkinnedMesh).skeleton?.dispose();
    for (const material of materialsOf(mesh)) {
      const { uniforms = {} } = material as { uniforms?: Record<string, { value: unknown }> };
      for (const value of [...Object.values(material), ...Object.values(uniforms).map(({ value }) => value)]) {
        if (!value?.isTexture) continue;
        value.dispose();
        value.image?.close?.();
      }
      material.dispose();
    }
  }
}
