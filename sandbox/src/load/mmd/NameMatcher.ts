import { checkLimit } from '../errors.ts';
import { limits } from '../limits.ts';

/** MMD writes names in the system's encoding, which on Chinese Windows is GBK. */
const encodings = ['shift_jis', 'gbk'];

/** Full-width and half-width letters, as in ＩＫ and IK, count as the same. */
function fold(name: string): string {
  return name.normalize('NFKC').trim();
}

/** Matches the names in a motion, which are cut off at a fixed number of bytes, to a model's bones or morphs. */
export class NameMatcher {
  readonly unmatched: string[] = [];
  private readonly names: string[];
  private readonly folded: string[];
  private readonly fieldBytes: number;
  private readonly known = new Map<string, number | undefined>();

  constructor(items: { name: string }[], fieldBytes: number) {
    this.names = items.map(({ name }) => name);
    this.folded = this.names.map(fold);
    this.fieldBytes = fieldBytes;
  }

  find(field: Uint8Array): number | undefined {
    const key = Reflect.apply(String.fromCharCode, undefined, field);
    if (!this.known.has(key)) {
      checkLimit(this.known.size + 1, limits.motionNames, 'different names');
      this.known.set(key, this.search(field));
    }
    return this.known.get(key);
  }

  private search(field: Uint8Array): number | undefined {
    // Streaming holds back a character that was cut in half.
    const readings = encodings.map((encoding) => new TextDecoder(encoding).decode(field, { stream: true }));
    // Some writers cut at a whole character, which can leave the last byte free.
    const mayBeCut = field.length >= this.fieldBytes - 1;
    for (const reading of readings) {
      const wanted = fold(reading);
      let index = this.names.indexOf(reading);
      if (index < 0) index = this.folded.indexOf(wanted);
      if (index < 0 && mayBeCut && wanted) index = this.folded.findIndex((name) => name.startsWith(wanted));
      if (index >= 0) return index;
    }
    this.unmatched.push(readings[0]);
    return undefined;
  }
}
