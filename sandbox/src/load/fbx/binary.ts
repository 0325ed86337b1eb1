import { Unzlib, unzlibSync } from 'fflate';
import type { Budget } from '../Budget.ts';
import { ByteReader } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { decodeText, type FbxFile, type FbxRecord, maxDepth, type Numbers, type Value } from './record.ts';

const firstWithLongOffsets = 7500;
const elementBytes: Record<string, number> = { b: 1, c: 1, i: 4, f: 4, d: 8, l: 8 };
/** No deflate stream expands by more than this. */
const maxRatio = 1032;
const pieceBytes = 2 ** 16;

export function readBinary(bytes: Uint8Array, budget: Budget): FbxFile {
  const reader = new ByteReader(bytes);
  reader.skip(22);
  if (reader.u8() !== 0) fail('big-endian FBX is not supported: export it again');
  const version = reader.u32();
  const offsetBytes = version >= firstWithLongOffsets ? 8 : 4;
  const readOffset = (): number => (offsetBytes === 8 ? reader.u32() + reader.u32() * 2 ** 32 : reader.u32());
  const readText = (length: number): string => decodeText(bytes, reader.skip(length), reader.offset);

  function readValue(): Value {
    const type = String.fromCharCode(reader.u8());
    if (type === 'S') return readText(reader.u32());
    if (type === 'D') return reader.view.getFloat64(reader.skip(8), true);
    if (type === 'I') return reader.signed(4);
    if (type === 'L') {
      const long = reader.view.getBigInt64(reader.skip(8), true);
      return Number.isSafeInteger(Number(long)) ? Number(long) : String(long);
    }
    if (type === 'F') return reader.f32();
    if (type === 'Y') return reader.signed(2);
    if (type === 'R') return reader.bytes(reader.u32());
    if (type === 'C' || type === 'B' || type === 'Z') {
      const byte = reader.u8();
      // A flag, or a letter that a text file would write bare.
      return type === 'C' && byte > 32 ? String.fromCharCode(byte) : byte;
    }
    if (!elementBytes[type]) fail(`truncated or damaged: byte ${reader.offset - 1} starts no known kind of value`);
    const [count, compressed, stored] = [reader.u32(), reader.u32() !== 0, reader.bytes(reader.u32())];
    let numbers: Numbers | undefined;
    return () => (numbers ??= unpack(type, count, stored, compressed, budget));
  }

  function readList(end: number, depth: number): FbxRecord[] {
    const records: FbxRecord[] = [];
    while (reader.offset < end) {
      const [recordEnd, count, valueBytes] = [readOffset(), readOffset(), readOffset()];
      if (recordEnd === 0) break;
      const name = readText(reader.u8());
      if (depth === 0) reader.section = `${name} section`;
      const valuesEnd = reader.offset + valueBytes;
      if (recordEnd > end || valuesEnd > recordEnd || count > valueBytes || depth > maxDepth) {
        fail(`truncated or damaged: a record does not fit within its ${reader.section}`);
      }
      budget.spend('records', 1);
      const values: Value[] = [];
      while (values.length < count && reader.offset < valuesEnd) values.push(readValue());
      reader.offset = valuesEnd;
      records.push({ name, values, children: readList(recordEnd, depth + 1) });
      reader.offset = recordEnd;
    }
    return records;
  }

  return { version, root: { name: '', values: [], children: readList(bytes.length, 0) } };
}

function unpack(type: string, count: number, stored: Uint8Array, compressed: boolean, budget: Budget): Numbers {
  const size = count * elementBytes[type];
  if (size > stored.length * (compressed ? maxRatio : 1)) {
    fail('truncated or damaged: an array is too short for the size that it declares');
  }
  budget.spend('arrayBytes', size);
  const { buffer } = compressed && size > 0 ? inflate(stored, size) : new Uint8Array(stored.subarray(0, size));
  if (type === 'd') return new Float64Array(buffer, 0, count);
  if (type === 'f') return new Float32Array(buffer, 0, count);
  if (type === 'i') return new Int32Array(buffer, 0, count);
  if (type !== 'l') return new Uint8Array(buffer, 0, count);
  const halves = new Int32Array(buffer, 0, count * 2);
  return new Float64Array(buffer, 0, count).map((_, i) => (halves[i * 2] >>> 0) + halves[i * 2 + 1] * 2 ** 32);
}

/** A character has a thousand small arrays, for which the platform's streams are too slow to start. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  // The spare byte shows a stream that holds more than it declares.
  const out = new Uint8Array(size + 1);
  let filled = 0;
  try {
    if (packed.length <= pieceBytes) filled = unzlibSync(packed, { out }).length;
    else {
      const stream = new Unzlib((piece) => {
        out.set(piece, filled);
        filled += piece.length;
      });
      for (let at = 0; at < packed.length; at += pieceBytes) {
        stream.push(packed.subarray(at, at + pieceBytes), at + pieceBytes >= packed.length);
      }
    }
  } catch {
    filled = -1;
  }
  if (filled !== size) fail('truncated or damaged: a compressed array does not unpack');
  return out;
}
