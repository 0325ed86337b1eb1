/** Gives the bytes of a file beside the model. `path` is decoded (no %20) and uses forward slashes. */
export type FetchFile = (path: string) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

function unescapePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Some exporters write names such as "100%.png" unescaped.
    return text;
  }
}

function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  if (comma < 0) throw new Error('a data URI has no comma');
  const payload = uri.slice(comma + 1);
  let text = payload.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(uri.slice(0, comma))) text = atob(text);
  } catch {
    throw new Error('a data URI is not valid base64');
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function dataUri(bytes: Uint8Array, mimeType = 'application/octet-stream'): string {
  // A multiple of three, so that the pieces join without padding.
  const piece = 3 * 4096;
  let text = `data:${mimeType};base64,`;
  for (let at = 0; at < bytes.length; at += piece) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + piece)));
  }
  return text;
}

/** Only data URIs and relative paths are followed: opening a model never reaches for the network. */
export async function readUri(uri: unknown, fetchFile?: FetchFile): Promise<Uint8Array> {
  if (typeof uri !== 'string') throw new Error('a uri is not a string');
  if (/^data:/i.test(uri)) return decodeDataUri(uri);
  const path = unescapePercents(uri).replaceAll('\\', '/');
  if (/^([a-z][a-z\d+.-]*:|[\0- ]*\/)/i.test(path.replace(/^[\0- ]+|[\t\n\r]/g, ''))) {
    throw new Error(`"${uri}" is not a relative path`);
  }
  const bytes = await fetchFile?.(path);
  if (!bytes) throw new Error(`needs the file "${path}", which is missing`);
  return bytes;
}
