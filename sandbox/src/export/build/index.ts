import { type Character, moveCharacter, type PreparedCharacter } from '@celkit/character';
import { createGltf } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import type { Draft } from '../draft.ts';
import { Textures } from '../Textures.ts';
import { writeMaterials } from './materials.ts';
import { writeMeshes } from './mesh.ts';
import { shapesOf } from './morphs.ts';
import { writeSkeleton } from './skeleton.ts';

/** A plain glTF of a model from another format, as yet without clips: in metres, facing +Z and standing on y = 0. */
export function buildDraft(loaded: Character, prepared: PreparedCharacter): Draft {
  const source = moveCharacter(loaded, prepared.placement);
  const gltf = createGltf();
  const { title, author, licence } = source.credits;
  gltf.json.asset.copyright = licence;
  gltf.json.asset.extras = { title, author, celkit: { version: 1, humanoid: source.skeleton.humanoid } };

  const textures = new Textures(gltf);
  const shapes = shapesOf(source.morphs);
  writeSkeleton(gltf, source);
  writeMaterials(gltf.json, textures, source, prepared);
  return {
    gltf,
    textures,
    slots: writeMeshes(gltf, source, shapes),
    source,
    prepared: { ...prepared, placement: Float32Array.from(mat4.create()) },
    targets: shapes.map(({ name }) => name),
    toFile: mat4.create(),
    warnings: [],
  };
}
