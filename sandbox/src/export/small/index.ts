import type { Draft } from '../draft.ts';
import { replaceViews } from '../replaceViews.ts';
import { compressImages } from './images.ts';
import { compressMeshes } from './meshes.ts';
import type { Small } from './settings.ts';

/** Compresses a finished file. It keeps the order of triangles, so the stored preparation still fits. */
export async function makeSmall(draft: Draft, { textureSize }: Small): Promise<void> {
  replaceViews(draft.gltf, new Map([...(await compressMeshes(draft)), ...(await compressImages(draft, textureSize))]));
}
