import type { Vec3, Vec4 } from '@celkit/character';
import { checkLimit, fail } from './errors.ts';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether `bytes` holds the one-byte characters of `text` at `offset`. */
export function hasText(bytes: Uint8Array, text: string, offset = 0): boolean {
  return [...text].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

/** Reads little-endian values in turn, and never past the end. */
export class ByteReader {
  /** What is being read, for messages. */
  section = 'header';
  offset = 0;
  readonly view: DataView;
  private readonly source: Uint8Array;

  constructor(source: Uint8Array) {
    this.source = source;
    this.view = viewOf(source);
  }

  get remaining(): number {
    return this.source.length - this.offset;
  }

  /** Moves on, and returns where the skipped bytes start. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) fail(`truncated or damaged: it ends within its ${this.section}`);
    this.offset += length;
    return this.offset - length;
  }

  bytes(length: number): Uint8Array {
    return this.source.subarray(this.skip(length), this.offset);
  }

  u8(): number {
    return this.source[this.skip(1)];
  }

  u16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  unsigned(size: number): number {
    if (size === 1) return this.u8();
    return size === 2 ? this.u16() : this.u32();
  }

  signed(size: number): number {
    const shift = 32 - size * 8;
    return (this.unsigned(size) << shift) >> shift;
  }

  /** Editors leave NaN in fields that they do not use, so whatever is not finite reads as 0. */
  f32(): number {
    const value = this.view.getFloat32(this.skip(4), true);
    return Number.isFinite(value) ? value : 0;
  }

  vec3(): Vec3 {
    return [this.f32(), this.f32(), this.f32()];
  }

  vec4(): Vec4 {
    return [this.f32(), this.f32(), this.f32(), this.f32()];
  }

  /** Copies floats as they are, NaN included. */
  floatsInto(target: Float32Array, start: number, count: number): void {
    const offset = this.skip(count * 4);
    for (let i = 0; i < count; i++) target[start + i] = this.view.getFloat32(offset + i * 4, true);
  }

  /** Reads the count that opens a section, and checks it against a limit and against the bytes left. */
  count(section: string, minItemBytes: number, limit = Number.POSITIVE_INFINITY, countBytes = 4): number {
    this.section = section;
    const count = checkLimit(this.unsigned(countBytes), limit, section);
    if (count * minItemBytes > this.remaining) {
      fail(`truncated or damaged: it is too short for the ${count.toLocaleString('en')} ${section} that it declares`);
    }
    return count;
  }

  /** Passes over a counted section of equal items. */
  skipSection(section: string, itemBytes: number, countBytes = 4): number {
    const count = this.count(section, itemBytes, undefined, countBytes);
    this.skip(count * itemBytes);
    return count;
  }
}
