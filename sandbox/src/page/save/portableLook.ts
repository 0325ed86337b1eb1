import { type Look, lookFiles } from '@celkit/look';
import { faceMapsNamed } from '../open/looks.ts';
import type { Session } from '../state/Session.ts';
import type { Texture } from '../state/work.ts';
import { inWorker } from '../worker/inWorker.ts';

/** The dropped textures that the look on stage names. */
export function texturesInUse({ look, work, outfit }: Session): Texture[] {
  const named = lookFiles(look).filter((name) => name !== outfit?.faceImage?.name);
  return work.textures.filter(({ image }) => named.includes(image.name));
}

/** Those of them that are face maps, which always travel inside the look. */
export function faceTextures(session: Session): Texture[] {
  return texturesInUse(session).filter(({ image }) => faceMapsNamed(session.look).includes(image.name));
}

function dataUrl(png: Uint8Array): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([png as BlobPart], { type: 'image/png' }));
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
  });
}

async function pngOf({ file, image }: Texture): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return String.fromCharCode(...bytes.subarray(1, 4)) === 'PNG' ? bytes : inWorker('encodeImage', image);
}

/** The look on stage with the workbench's face map, and `textures`, inside it. */
export async function portableLook(session: Session, textures = texturesInUse(session)): Promise<Look> {
  const { look, faceMap, faceImage } = session.outfit ?? { look: session.look };
  const images: [string, string][] = [];
  for (const texture of textures) images.push([texture.image.name, await dataUrl(await pngOf(texture))]);
  if (faceMap && faceImage) {
    // The same texels either way, but this PNG also records the projection.
    const isProjected = faceMap.layout === 'projection';
    const png = await (isProjected ? inWorker('encodeMap', faceMap, 'rg16') : inWorker('encodeImage', faceImage));
    images.push([faceImage.name, await dataUrl(png)]);
  }
  return images.length ? { ...look, images: Object.fromEntries(images) } : look;
}
