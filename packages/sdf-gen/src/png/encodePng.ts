import { zlibSync } from 'fflate';
import type { FaceProjection } from '../bake/projection.ts';
import { type Encoding, encodePixels } from '../encode.ts';
import { checkMask, type Mask, type ThresholdMap } from '../images.ts';
import { infoChunk } from './info.ts';
import { writePng } from './writePng.ts';

/** A map as a PNG that records its encoding, angles and projection; or a mask as an 8-bit grey PNG. */
export function encodePng(
  image: (ThresholdMap & { angles?: number[]; projection?: FaceProjection }) | (Mask & { angle?: number }),
  encoding: Encoding = 'grey16',
): Uint8Array<ArrayBuffer> {
  if (isMap(image)) {
    const info = infoChunk({ kind: 'threshold', encoding, angles: image.angles, projection: image.projection });
    return writePng(encodePixels(image, encoding), [info], zlibSync);
  }
  checkMask(image, 'mask');
  const info = infoChunk({ kind: 'mask', angles: image.angle === undefined ? undefined : [image.angle] });
  return writePng({ ...image, channels: 1, bits: 8 }, [info], zlibSync);
}

function isMap(image: ThresholdMap | Mask): image is ThresholdMap {
  return image.data.BYTES_PER_ELEMENT === 4;
}
