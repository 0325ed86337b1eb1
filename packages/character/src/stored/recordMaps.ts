import { isFields } from './record.ts';
import { fromBase64 } from './seal.ts';

/** An image file inside a record. A host decodes it, and hands it to `adoptStored` like a carrier's. */
export interface RecordMap {
  extras: { image: number };
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** One that is damaged is left out, and `adoptStored` then misses it. */
export function readRecordMaps(record: unknown): RecordMap[] {
  const maps = isFields(record) && Array.isArray(record.maps) ? record.maps : [];
  return maps.flatMap((map) => {
    try {
      return { extras: { image: map.image }, name: String(map.name), bytes: fromBase64(map.base64) };
    } catch {
      return [];
    }
  });
}
