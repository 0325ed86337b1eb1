import type { Mesh, MeshStandardMaterial, Object3D } from 'three';
import { faceShading } from './face.ts';
import { addOutline } from './outline.ts';
import { bandShading, toonMaterial } from './toon.ts';

/** Names that most models use: of materials for the first two, and of a bone for the last. */
const usualNames = {
  face: /(?<!sur)face|顔/i,
  features: /eye|brow(?!n)|lash|iris|mouth|teeth|tongue|目|眉|瞳|口/i,
  head: /head|頭/i,
};

// three-vrm lists its own outline after the surface.
const materialOf = (mesh: Mesh): MeshStandardMaterial => [mesh.material].flat()[0] as MeshStandardMaterial;

/**
 * Gives a loaded model the face shadow, ramp and outline. Call it at rest, while the model looks along +Z.
 * Returns the face, if it found one.
 */
export function celShade(model: Object3D, given: Partial<typeof usualNames> = {}): Mesh | undefined {
  const names = { ...usualNames, ...given };
  model.updateMatrixWorld(true);
  const meshes = model.getObjectsByProperty('isMesh', true) as Mesh[];
  const features = meshes.filter((mesh) => names.features.test(materialOf(mesh).name));
  const face = meshes.find((mesh) => names.face.test(materialOf(mesh).name) && !features.includes(mesh));
  const head = model.getObjectsByProperty('isBone', true).find((bone) => names.head.test(bone.name));
  const onFace = face && faceShading(face, head ?? face);

  for (const mesh of meshes) {
    const isFeature = features.includes(mesh);
    const shading = mesh === face ? onFace?.skin : isFeature ? onFace?.features : undefined;
    const surface = toonMaterial(materialOf(mesh), shading ?? bandShading);
    mesh.material = surface;
    // Sinking the face's outline further keeps it off the nose and lips.
    if (!isFeature && !surface.transparent) addOutline(mesh, surface, mesh === face ? 0.02 : 0.002);
  }
  return face;
}
