import { strToU8, unzipSync, type Zippable, zipSync } from 'fflate';
import type { Exported } from '../index.ts';
import { type OnStage, viewerAttributes } from './attributes.ts';
import { pageHtml } from './html.ts';

/** A static site that shows an exported model. `viewer` is a zip of the built `@celkit/viewer`. */
export async function zipWebPage(
  stage: OnStage,
  { bytes, extension, placement }: Exported,
  poster: Blob,
  viewer: Uint8Array,
): Promise<Uint8Array> {
  const jsonLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(12, true);
  const json = JSON.parse(new TextDecoder().decode(bytes.subarray(20, 20 + jsonLength)));
  const names = { src: `model.${extension}`, poster: poster.type.replace('image/', 'poster.') };
  const attributes = {
    ...names,
    alt: stage.credits.title,
    loading: 'eager',
    ...viewerAttributes(stage, json, placement),
  };
  const site: Zippable = {
    'index.html': strToU8(pageHtml(stage, attributes)),
    // Deflating a model holds the page for seconds, and gains little.
    [names.src]: [bytes, { level: 0 }],
    [names.poster]: new Uint8Array(await poster.arrayBuffer()),
    viewer: unzipSync(viewer),
  };
  return zipSync(site, { level: 1 });
}
