import { hasText } from '../ByteReader.ts';
import { fail, namingFile } from '../errors.ts';
import { describeMismatch, isZip, modelFormatOf } from '../sniff.ts';
import { type InputFile, readResponse, request } from './files.ts';
import { formatByExtension } from './models.ts';
import { baseName, decodePercents, extensionOf, hasBufferExtension, isAbsolute, normalisePath } from './paths.ts';
import { expandInput } from './zip.ts';

function parseUrl(address: string, base?: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** Downloads a model, or a zip and opens it. */
export async function inputFromUrl(address: string): Promise<InputFile[]> {
  const file = await namingFile(address, async (): Promise<InputFile> => {
    const url = parseUrl(address, globalThis.location?.href);
    if (!url || !/^https?:$/.test(url.protocol)) fail('it is not an http or https URL');
    const content = await readResponse(await request(url));
    const name = baseName(decodePercents(url.pathname)) || 'model';
    const labelled = formatByExtension(name) || ['zip', 'vmd'].includes(extensionOf(name));
    return { path: labelled ? name : `${name}.${await extensionFor(content)}`, content, sourceUrl: url.href };
  });
  return expandInput([file]);
}

/** Download links often carry no file name. */
async function extensionFor(content: Blob): Promise<string> {
  const start = new Uint8Array(await content.slice(0, 1024).arrayBuffer());
  if (isZip(start)) return 'zip';
  if (hasText(start, 'glTF')) return 'glb';
  return modelFormatOf(start) ?? fail(describeMismatch(start, 'a model or a zip'));
}

/** Where a file that a downloaded model names may be, likeliest first, and never on another origin. */
export function siblingUrls(modelUrl: string, reference: string, kind: 'image' | 'buffer'): string[] {
  const path = isAbsolute(reference) ? baseName(reference) : normalisePath(reference);
  const spellings = [path, path.normalize('NFC'), path.normalize('NFD'), path.toLowerCase(), baseName(path)];
  const addresses = spellings.map((spelling) =>
    spelling
      .replace(/\p{Cs}/gu, '')
      .split('/')
      .map(encodeURIComponent)
      .join('/'),
  );
  if (/^(https?:)?\//i.test(reference)) addresses.splice(0, addresses.length, reference);
  const { origin } = new URL(modelUrl);
  const urls = addresses.flatMap((address) => parseUrl(address, modelUrl) ?? []);
  // An image must decode to be used, but any bytes would pass for a buffer.
  const allowed = urls.filter((url) => url.origin === origin && (kind === 'image' || hasBufferExtension(url.pathname)));
  return [...new Set(allowed.map((url) => url.href))];
}
