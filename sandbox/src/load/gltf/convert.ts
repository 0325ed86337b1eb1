import type { Assets } from '../Assets.ts';
import { finishMesh } from '../finish.ts';
import type { Model } from '../model.ts';
import { AttributeCache } from './AttributeCache.ts';
import { readClips } from './clips.ts';
import { readCredits } from './credits.ts';
import { groupByMaterial, listEntries } from './entries.ts';
import { readExpressions } from './expressions.ts';
import { readLayout } from './layout.ts';
import { readMaterials } from './materials.ts';
import { mergeParts } from './mesh.ts';
import { readMorphs } from './morphs.ts';
import { checkCounts, openSource } from './Source.ts';
import { dropStaleNumbers, restoreStored, takeStored } from './stored.ts';
import { loadTextures } from './textures.ts';

/** Reads glTF, GLB or VRM. Textures come last, so that a damaged file fails quickly. */
export async function convertGltf(bytes: Uint8Array, assets: Assets): Promise<Model> {
  const source = await openSource(bytes, assets);
  const taken = takeStored(source.json);
  checkCounts(source.json, taken?.drafts.length);
  dropStaleNumbers(source.json, taken);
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
  await loadTextures(source, [...drafts, ...(taken?.drafts ?? [])]);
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
  return restoreStored(source, taken, parts, model);
}
