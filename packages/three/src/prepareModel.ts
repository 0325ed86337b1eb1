import { type PrepareOptions, restorePrepared } from '@celkit/character';
import { findImage, type Look, lookFiles } from '@celkit/look';
import { arrangeInSteps, ShadedMesh } from '@celkit/shading';
import { readCarried } from './options.ts';
import type { Model } from './read/model.ts';
import { breathe, runSteps } from './steps.ts';

/** An exported GLB is restored as it was prepared, unless there are corrections or maps that it has not seen. */
export async function prepareModel(
  model: Model,
  look: Look,
  corrections: PrepareOptions,
  hasMaps: boolean,
): Promise<ShadedMesh> {
  const { character, images } = model;
  let prepared = hasMaps ? undefined : restorePrepared(character, corrections);
  if (!prepared) {
    const [{ prepareInSteps }] = await Promise.all([
      import('./preparation.ts'),
      images.readPixels(character.images),
      model.addShapes(),
    ]);
    prepared = await runSteps(prepareInSteps(character, corrections));
  }

  const carried = await readCarried(model, look);
  const all = [...prepared.character.images, ...carried];
  prepared.character.images = all;
  // Shading tells a painted face map's channels and side from its pixels.
  const faceMaps = prepared.character.materials.flatMap(({ maps }, at) =>
    maps.face && !prepared.parts[at].bakedFaceMap ? all[maps.face.image] : [],
  );
  await images.readPixels([...faceMaps, ...carried, ...lookFiles(look).flatMap((file) => findImage(all, file) ?? [])]);
  const mesh = new ShadedMesh(prepared, await runSteps(arrangeInSteps(prepared)));
  await breathe();
  return mesh;
}
