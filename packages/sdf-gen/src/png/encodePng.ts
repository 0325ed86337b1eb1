import { zlibSync } from 'fflate';
import type { FaceProjection } from '../bake/projection.ts';
import { type Encoding, encodePixels } from '../encode.ts';
import { checkMask, type Mask, type ThresholdMap } from '../images.ts';
import { infoChunk } from './info.ts';
import { writePng } from './writePng.ts';

export interface RecordedMap extends ThresholdMap {
  angles?: number[];
  projection?: FaceProjection;
  /** For a face whose sides differ: the thresholds for light from the right, not mirrored. */
  right?: Float32Array;
}

/** A map as a PNG that records its encoding, angles and projection; or a mask as an 8-bit grey PNG. */
export function encodePng(
  image: RecordedMap | (Mask & { angle?: number }),
  encoding: Encoding = 'grey16',
): Uint8Array<ArrayBuffer> {
  if (isMap(image)) {
    const { angles, projection, right } = image;
    const pixels = encodePixels(image, encoding);
    if (right) {
      if (encoding !== 'rg16') throw new RangeError(`a map with a right side needs rg16, not ${encoding}`);
      const other = encodePixels({ ...image, data: right }, encoding).data;
      for (let at = 0; at < other.length; at += 4) pixels.data.set(other.subarray(at, at + 2), at + 2);
    }
    const info = infoChunk({ kind: 'threshold', encoding, angles, projection, right: right && true });
    return writePng(pixels, [info], zlibSync);
  }
  checkMask(image, 'mask');
  const info = infoChunk({ kind: 'mask', angles: image.angle === undefined ? undefined : [image.angle] });
  return writePng({ ...image, channels: 1, bits: 8 }, [info], zlibSync);
}

function isMap(image: ThresholdMap | Mask): image is ThresholdMap {
  return image.data.BYTES_PER_ELEMENT === 4;
}
