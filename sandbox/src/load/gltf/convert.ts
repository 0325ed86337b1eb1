import type { Skeleton } from '@celkit/character';
import { readNodeTree, sceneNodes } from '@celkit/gltf-io';
import type { Assets } from '../Assets.ts';
import { finishMesh } from '../finish.ts';
import type { Model } from '../model.ts';
import { AttributeCache } from './AttributeCache.ts';
import { readClips } from './clips.ts';
import { readCredits } from './credits.ts';
import { groupByMaterial, listEntries } from './entries.ts';
import { readExpressions } from './expressions.ts';
import { readMaterials } from './materials.ts';
import { mergeParts } from './mesh.ts';
import { readMorphs } from './morphs.ts';
import { type PlacedPart, placeParts, readParts } from './parts.ts';
import { openSource, type Source } from './Source.ts';
import { SkeletonBuilder } from './skeleton.ts';
import { loadTextures } from './textures.ts';

/** The file's primitives, in the order of the merged mesh. */
export function readLayout(
  source: Source,
  cache = new AttributeCache(source),
): { parts: PlacedPart[]; skeleton: Skeleton } {
  const tree = readNodeTree(source.json);
  const builder = new SkeletonBuilder(source, tree);
  const parts = placeParts(source, readParts(source, sceneNodes(source.json, tree), cache), builder);
  return { parts, skeleton: builder.skeleton };
}

/** Reads glTF, GLB or VRM. Textures come last, so that a damaged file fails quickly. */
export async function convertGltf(bytes: Uint8Array, assets: Assets): Promise<Model> {
  const source = await openSource(bytes, assets);
  const cache = new AttributeCache(source);
  const { parts, skeleton } = readLayout(source, cache);
  const drafts = readMaterials(source, parts);
  const { mesh, storedUvs } = mergeParts(parts, drafts, cache);
  finishMesh(mesh);
  const groups = groupByMaterial(parts, drafts.length);
  let entry = 0;
  const entries = groups.map((own) => own.map(() => entry++));
  const targets = readMorphs(
    source,
    parts,
    drafts.map(({ mapping }) => mapping),
  );
  const expressions = readExpressions(source, { ...targets, drafts, entries, parts, storedUvs });
  const clips = readClips(source, targets.byNode);
  await loadTextures(source, drafts);
  const materials = listEntries(drafts, groups);
  const model: Model = {
    credits: readCredits(source),
    mesh,
    materials,
    skeleton,
    morphs: targets.morphs,
    expressions,
    clips,
  };
  const { look } = source.ownExtras(source.json.asset);
  if (look !== undefined) model.look = look;
  return model;
}
