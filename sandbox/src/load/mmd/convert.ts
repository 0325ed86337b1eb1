import type { Assets } from '../Assets.ts';
import { finishMesh } from '../finish.ts';
import type { Model } from '../model.ts';
import { readCredits } from './credits.ts';
import { convertMaterials } from './materials.ts';
import type { MmdModel } from './model.ts';
import { convertMorphs } from './morphs.ts';
import { convertSkeleton } from './skeleton.ts';

export async function convertMmd(model: MmdModel, assets: Assets): Promise<Model> {
  const skeleton = convertSkeleton(model, assets);
  const morphs = convertMorphs(model, assets);
  const materials = await convertMaterials(model, assets);
  for (const { material, color, multiply, add } of morphs.flatMap((morph) => morph.materials ?? [])) {
    if (!color && (multiply[3] < 1 || add[3] < 0)) materials[material].fades = true;
  }
  return {
    credits: readCredits(model),
    mesh: finishMesh(model.mesh),
    materials,
    skeleton,
    morphs,
    expressions: morphs.map(({ name }, morph) => ({ name, morphs: [{ morph, weight: 1 }] })),
    clips: [],
  };
}
