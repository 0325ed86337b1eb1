import { Budget } from '../Budget.ts';
import { ByteReader } from '../ByteReader.ts';
import { fail } from '../errors.ts';

const indexKinds = ['vertex', 'texture', 'material', 'bone', 'morph', 'body'] as const;
type IndexKind = (typeof indexKinds)[number];

/** Reads a PMX header, and then text and indices in the sizes that it sets. */
export class PmxReader extends ByteReader {
  readonly extraUvCount: number;
  readonly indexBytes: Record<IndexKind, number>;
  readonly budget = new Budget();
  private readonly decoder: TextDecoder;

  constructor(bytes: Uint8Array) {
    super(bytes);
    this.skip(4);
    const version = this.f32().toFixed(1);
    if (version !== '2.0' && version !== '2.1') fail(`PMX version ${version} is not supported, only 2.0 and 2.1`);
    const [encoding, extraUvCount, ...sizes] = this.bytes(this.u8());
    const validSizes = indexKinds.every((_, index) => [1, 2, 4].includes(sizes[index]));
    if (!validSizes || encoding > 1 || extraUvCount > 4) fail('its PMX header is damaged');
    const [vertex, texture, material, bone, morph, body] = sizes;
    this.indexBytes = { vertex, texture, material, bone, morph, body };
    this.extraUvCount = extraUvCount;
    this.decoder = new TextDecoder(encoding === 0 ? 'utf-16le' : 'utf-8');
  }

  text(): string {
    return this.decoder.decode(this.bytes(this.u32())).replaceAll('\0', '');
  }

  /** Negative for none. */
  index(kind: Exclude<IndexKind, 'vertex'>): number {
    return this.signed(this.indexBytes[kind]);
  }

  /** Passes over the local and the English name. */
  skipNames(): void {
    this.skip(this.u32());
    this.skip(this.u32());
  }
}
