import { ByteReader, hasText, viewOf } from '../ByteReader.ts';
import { checkLimit, fail, namingFile } from '../errors.ts';
import { inflate } from '../inflate.ts';
import { limits } from '../limits.ts';
import { describeMismatch, isZip } from '../sniff.ts';
import { type InputFile, readFile } from './files.ts';
import { guessDecoder } from './legacyText.ts';
import { formatByExtension } from './models.ts';
import { extensionOf, hasBufferExtension, hasImageExtension, isSystemClutter, normalisePath } from './paths.ts';

interface Entry {
  rawName: Uint8Array;
  /** Known only where the archive says that it is Unicode. */
  name?: string;
  encrypted: boolean;
  method: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

/** Shared by all the archives of a drop. */
interface Totals {
  bytes: number;
  given: number;
  maxBytes: number;
  entries: number;
}

const maxNesting = 2;
const useful = /\.(json|vmd|zip|sp[ah]|gif)$/i;
/** A texture may have any name, so beside a model, or in a small zip, other files are unpacked too, up to this size. */
const maxUnknownBytes = 2 ** 23;
const neverRead = /\.(blend\d?|psd|clip|sai2?|xcf|unitypackage|vroid|max|mp[34]|wav|avi|mov|exe|dll|pdf|rar|7z)$/i;

/** Replaces each zip with its files, as if it were a folder of the same name. */
export function expandInput(files: InputFile[]): Promise<InputFile[]> {
  const given = files.reduce((sum, { content }) => sum + (content.size ?? 0), 0);
  const maxBytes = Math.min(limits.zipFreeBytes + given * limits.zipRatio, limits.zipBytes);
  return expand(files, { bytes: 0, given, maxBytes, entries: 0 }, 0);
}

async function expand(files: InputFile[], totals: Totals, depth: number): Promise<InputFile[]> {
  const expanded: InputFile[] = [];
  const errors: unknown[] = [];
  for (const file of files) {
    if (isSystemClutter(file.path)) continue;
    if (extensionOf(file.path) !== 'zip' || depth === maxNesting) expanded.push(file);
    else {
      try {
        const inside = await namingFile(file.path, async () => unzip(file.path, await readFile(file), totals));
        expanded.push(...(await expand(inside, totals, depth + 1)));
      } catch (error) {
        errors.push(error);
      }
    }
  }
  // Models come with zips of extras, often behind a password. Only a zip that was given by itself has to open.
  const isExtra = (depth > 0 || files.every(({ path }) => path.includes('/'))) && expanded.some(isModel);
  if (errors.length > 0 && !isExtra) throw errors[0];
  return expanded;
}

function isModel({ path }: InputFile): boolean {
  return formatByExtension(path) !== undefined;
}

async function unzip(zipPath: string, bytes: Uint8Array, totals: Totals): Promise<InputFile[]> {
  const entries = readDirectory(bytes, totals);
  const decodeName = guessDecoder(entries.filter((entry) => !entry.name).map((entry) => entry.rawName));
  const named = entries
    .map((entry) => ({ ...entry, name: entry.name ?? decodeName(entry.rawName) }))
    .filter(({ name }) => !/[\\/]$/.test(name) && !isSystemClutter(name));
  if (named.length === 0) fail('the zip holds no files');
  const listed = named.reduce((sum, entry) => sum + entry.size, 0);
  const takesUnknown = listed <= maxUnknownBytes || named.some(({ name }) => formatByExtension(name));
  // The others are listed, so that messages can name them, but left empty.
  const isWanted = ({ name, size }: (typeof named)[number]): boolean =>
    Boolean(formatByExtension(name) || hasImageExtension(name) || hasBufferExtension(name) || useful.test(name)) ||
    (takesUnknown && size <= maxUnknownBytes && !neverRead.test(name));
  for (const entry of named.filter(isWanted)) {
    checkLimit(entry.size, limits.fileBytes, 'unpacked bytes in one file');
    totals.bytes = checkLimit(totals.bytes + entry.size, totals.maxBytes, 'unpacked bytes');
  }
  const files: InputFile[] = [];
  for (const entry of named) {
    const parts = isWanted(entry) ? [await namingFile(entry.name, () => unpack(bytes, entry))] : [];
    const inside = normalisePath(entry.name).replace(/^(\.\.\/)+/, '');
    files.push({ path: `${zipPath}/${inside}`, content: new Blob(parts), packedBytes: totals.given });
  }
  return files;
}

function readDirectory(bytes: Uint8Array, totals: Totals): Entry[] {
  const view = viewOf(bytes);
  const earliest = Math.max(0, bytes.length - 22 - 0xffff);
  let end = bytes.length - 22;
  while (end >= earliest && view.getUint32(end, true) !== 0x06054b50) end--;
  if (end < earliest) {
    fail(isZip(bytes) ? 'truncated: the list of files at its end is missing' : describeMismatch(bytes, 'a zip'));
  }
  const reader = new ByteReader(bytes);
  reader.section = 'list of files';
  let count = view.getUint16(end + 10, true);
  reader.offset = view.getUint32(end + 16, true);
  if (hasText(bytes, 'PK\x06\x07', end - 20)) {
    reader.offset = Number(view.getBigUint64(end - 12, true)) + 32;
    count = readU64(reader);
    reader.skip(8);
    reader.offset = readU64(reader);
  }
  totals.entries = checkLimit(totals.entries + count, limits.zipEntries, 'files');
  return Array.from({ length: count }, () => readEntry(reader));
}

function readU64(reader: ByteReader): number {
  return reader.u32() + reader.u32() * 2 ** 32;
}

function readEntry(reader: ByteReader): Entry {
  if (reader.u32() !== 0x02014b50) fail('its list of files is damaged');
  reader.skip(4);
  const [flags, method] = [reader.u16(), reader.u16()];
  reader.skip(8);
  const [packedSize, size] = [reader.u32(), reader.u32()];
  const [nameLength, extraLength, commentLength] = [reader.u16(), reader.u16(), reader.u16()];
  reader.skip(8);
  const headerOffset = reader.u32();
  const rawName = reader.bytes(nameLength);
  const entry: Entry = { rawName, encrypted: (flags & 1) !== 0, method, packedSize, size, headerOffset };
  if (flags & 0x800) entry.name = new TextDecoder().decode(rawName);
  readExtraFields(new ByteReader(reader.bytes(extraLength)), entry);
  reader.skip(commentLength);
  return entry;
}

function readExtraFields(reader: ByteReader, entry: Entry): void {
  const zip64 = 0x0001;
  const unicodePath = 0x7075;
  while (reader.remaining >= 4) {
    const id = reader.u16();
    const data = reader.bytes(Math.min(reader.u16(), reader.remaining));
    if (id === unicodePath && data.length > 5) entry.name = new TextDecoder().decode(data.subarray(5));
    if (id !== zip64) continue;
    const field = new ByteReader(data);
    for (const key of ['size', 'packedSize', 'headerOffset'] as const) {
      if (entry[key] === 0xffffffff) entry[key] = readU64(field);
    }
  }
}

async function unpack(bytes: Uint8Array, entry: Entry): Promise<Uint8Array<ArrayBuffer>> {
  if (entry.encrypted) fail('it is protected by a password; unpack the zip and open the folder');
  const reader = new ByteReader(bytes);
  reader.section = 'packed data';
  reader.offset = entry.headerOffset;
  if (reader.u32() !== 0x04034b50) fail('its header in the zip is damaged');
  reader.skip(22);
  reader.skip(reader.u16() + reader.u16());
  const packed = reader.bytes(entry.packedSize);
  if (entry.method === 8) return inflate([packed], 'deflate-raw', entry.size);
  if (entry.method !== 0)
    fail(`compression method ${entry.method} is not supported; unpack the zip and open the folder`);
  if (entry.size !== entry.packedSize) fail('its size in the zip is damaged');
  return packed.slice();
}
