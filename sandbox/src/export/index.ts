import type { Character } from '@celkit/character';
import { createGltf, writeGlb } from '@celkit/gltf-io';
import { writeAnimations } from './animations.ts';
import { writeMaterials } from './materials.ts';
import { writeMesh } from './mesh.ts';
import { writeSkeleton } from './skeleton.ts';

/**
 * A GLB that any viewer shows, with the painted maps, roles and look in `extras.celkit`. It leaves out what glTF
 * has no form for: MMD's IK and easings, morphs of UVs, bones and materials, and expressions that mix morphs.
 */
export function exportGlb(character: Character, look: unknown = character.look): Uint8Array<ArrayBuffer> {
  if (character.materials.every(({ indexCount }) => indexCount === 0)) {
    throw new Error(`${character.fileName}: there are no triangles to export`);
  }
  const gltf = createGltf();
  const { title, author, licence } = character.credits;
  gltf.json.asset.copyright = licence;
  gltf.json.asset.extras = { title, author, celkit: { version: 1, look, humanoid: character.skeleton.humanoid } };

  const shapes = character.morphs.filter((morph) => morph.positions);
  const meshNode = writeSkeleton(gltf, character);
  writeMaterials(gltf, character);
  writeMesh(gltf, character, shapes);
  writeAnimations(gltf, character, shapes, meshNode);
  return writeGlb(gltf);
}
