import { checkLimit, fail, messageOf } from '../errors.ts';
import { limits } from '../limits.ts';

/** One file of a drop. It survives `structuredClone`. */
export interface InputFile {
  path: string;
  /** A URL is fetched only if the file is needed. */
  content: Blob | { url: string; size?: number };
  /** Where a downloaded model came from. The files that it names are fetched relative to this. */
  sourceUrl?: string;
  /** For a file from a zip, the size of all that was given, which is what its limits go by. */
  packedBytes?: number;
}

const maxRedirects = 5;

export async function readFile({ content }: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  checkLimit(content.size ?? 0, limits.fileBytes, 'bytes');
  const blob = 'url' in content ? await readResponse(await fetchWithinOrigin(content.url)) : content;
  return new Uint8Array(await blob.arrayBuffer());
}

export async function request(url: URL, init?: RequestInit): Promise<Response> {
  try {
    return await fetch(url, init);
  } catch (error) {
    return fail(`it could not be fetched (${messageOf(error)}); the server must be reachable and allow CORS`);
  }
}

/** Follows a redirect only where it can tell beforehand that the origin stays the same. */
export async function fetchWithinOrigin(address: string): Promise<Response> {
  let url = new URL(address, globalThis.location?.href);
  if (url.origin === globalThis.location?.origin) return request(url, { mode: 'same-origin' });
  for (let hop = 0; hop <= maxRedirects; hop++) {
    const response = await request(url, { redirect: 'manual' });
    if (response.type === 'opaqueredirect') fail('it is redirected, perhaps to another origin');
    const target = response.status >= 300 && response.status < 400 && response.headers.get('location');
    if (!target) return response;
    await response.body?.cancel();
    const next = new URL(target, url);
    if (next.origin !== url.origin) fail('it is redirected to another origin');
    url = next;
  }
  return fail('it is redirected too many times');
}

export async function readResponse(response: Response): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: Blob[] = [];
  try {
    if (!response.ok) fail(`the server answered ${response.status} ${response.statusText}`.trim());
    checkLimit(Number(response.headers.get('content-length')), limits.fileBytes, 'bytes');
    let size = 0;
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      size = checkLimit(size + chunk.value.length, limits.fileBytes, 'bytes');
      // Copying all at the end would hold up the page.
      chunks.push(new Blob([chunk.value]));
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return new Blob(chunks);
}
