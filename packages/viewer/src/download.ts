/** A file's name for messages. */
export function nameOf(url: string): string {
  if (/^(data|blob):/.test(url)) return 'The file';
  const name =
    url
      .replace(/[?#].*/, '')
      .split('/')
      .pop() || url;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Puts the file's name before whatever goes wrong with it. */
export async function naming<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${nameOf(url)}: ${(cause as Error)?.message ?? cause}`, { cause });
  }
}

export function download(url: string, signal?: AbortSignal, onProgress?: (share: number) => void): Promise<Blob> {
  return naming(url, async () => {
    const response = await fetch(url, { signal }).catch((cause) => {
      const hint = 'Check the address. A file on another site needs CORS headers.';
      throw new Error(`it could not be fetched. ${hint}`, { cause });
    });
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    const total = Number(response.headers.get('content-length'));
    const reader = response.body?.getReader();
    const chunks: BlobPart[] = [];
    let received = 0;
    for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
      chunks.push(next.value);
      received += next.value.length;
      // A compressed response states its length before inflation.
      if (total > 0) onProgress?.(Math.min(received / total, 1));
    }
    return new Blob(chunks);
  });
}

/** The `look` attribute as `celShade` takes it. What is neither a bare name nor JSON is a URL. */
export async function fetchLook(look: string | null, signal?: AbortSignal): Promise<string | undefined> {
  if (!look) return undefined;
  return /^[\w-]+$|^\s*\{/.test(look) ? look : (await download(look, signal)).text();
}
