import { readNodeTree, sceneNodes } from '@celkit/gltf-io';
import type { Assets } from '../Assets.ts';
import { finishMesh } from '../finish.ts';
import type { Model } from '../model.ts';
import { readClips } from './clips.ts';
import { readCredits } from './credits.ts';
import { readExpressions } from './expressions.ts';
import { readMaterials } from './materials.ts';
import { mergeParts } from './mesh.ts';
import { readMorphs } from './morphs.ts';
import { AttributeCache, placeParts, readParts } from './parts.ts';
import { openSource } from './Source.ts';
import { SkeletonBuilder } from './skeleton.ts';
import { loadTextures } from './textures.ts';

/** Reads glTF, GLB or VRM. Textures come last, so that a damaged file fails quickly. */
export async function convertGltf(bytes: Uint8Array, assets: Assets): Promise<Model> {
  const source = await openSource(bytes, assets);
  const tree = readNodeTree(source.json);
  const builder = new SkeletonBuilder(source, tree);
  const cache = new AttributeCache(source);
  const parts = placeParts(source, readParts(source, sceneNodes(source.json, tree), cache), builder);
  const drafts = readMaterials(source, parts);
  const mappings = drafts.map(({ mapping }) => mapping);
  const { mesh, storedUvs } = mergeParts(parts, mappings, cache);
  const targets = readMorphs(source, parts, mappings);
  const model: Model = {
    credits: readCredits(source),
    mesh: finishMesh(mesh),
    materials: drafts.map(({ material }) => material),
    skeleton: builder.skeleton,
    morphs: targets.morphs,
    expressions: readExpressions(source, { ...targets, drafts, parts, storedUvs }),
    clips: readClips(source, targets.byNode),
  };
  const { look } = source.ownExtras(source.json.asset);
  if (look !== undefined) model.look = look;
  await loadTextures(source, drafts);
  return model;
}
