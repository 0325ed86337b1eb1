import { openAsBlob, readFileSync } from 'node:fs';
import { exportFiles, type exportFilesToUrl, type FilesRequest, type FilesResult } from '../src/export/exportFiles.ts';
import type { InputFile } from '../src/load/index.ts';
import type { ExportOptions } from './exportGlbOptions.ts';
import type { LocalFile } from './studio.ts';

const needsBrowser = /only a browser can decode/;

function requestOf(
  { files, look, statements, images, motions, small }: ExportOptions,
  read: (file: LocalFile) => InputFile['content'],
): FilesRequest {
  const input = (file: LocalFile): InputFile => ({ path: file.path, content: read(file) });
  return { files: files?.map(input), look, statements, images: images.map(input), motions: motions.map(input), small };
}

async function exportInBrowser(options: ExportOptions): Promise<FilesResult> {
  const { openInBrowser } = await import('./browserModule.ts');
  const { page, call, share, close } = await openInBrowser(new URL('../src/export/exportFiles.ts', import.meta.url));
  try {
    const request = requestOf(options, (file) =>
      'bytes' in file
        ? { url: share(file.bytes), size: file.bytes.length }
        : { url: share(file.absolutePath), size: file.size },
    );
    const { url, ...rest } = await call<Awaited<ReturnType<typeof exportFilesToUrl>>>('exportFilesToUrl', request);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.evaluate((href) => Object.assign(document.createElement('a'), { href, download: 'model' }).click(), url),
    ]);
    return { ...rest, bytes: new Uint8Array(readFileSync(await download.path())) };
  } finally {
    await close();
  }
}

/** In Node, unless the model has an image that only a browser decodes. */
export async function runExport(options: ExportOptions): Promise<FilesResult> {
  // These blobs read from the disk only what the loader asks for.
  const blobs = new Map<LocalFile, Blob>();
  for (const file of [...(options.files ?? []), ...options.images, ...options.motions]) {
    blobs.set(file, 'bytes' in file ? new Blob([file.bytes as BlobPart]) : await openAsBlob(file.absolutePath));
  }
  const read = (file: LocalFile): Blob => blobs.get(file) as Blob;
  const result = await exportFiles(requestOf(options, read)).catch((error: Error) => {
    if (!needsBrowser.test(error.message)) throw error;
  });
  return result && !result.warnings.some((warning) => needsBrowser.test(warning)) ? result : exportInBrowser(options);
}
