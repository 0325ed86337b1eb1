import type { Image } from '@celkit/character';
import type { InputFile } from '../src/load/index.ts';
import type { ModelReport, StillRequest, StillResult } from '../src/still/request.ts';
import { openInBrowser } from './browserModule.ts';

/** A file on disk, or bytes, under the path that the model and the look know it by. */
export type LocalFile = { path: string } & ({ absolutePath: string; size?: number } | { bytes: Uint8Array });

export interface LocalRequest extends Omit<StillRequest, 'files' | 'images' | 'motion'> {
  files?: LocalFile[];
  images?: LocalFile[];
  motion?: LocalFile;
}

/** The sandbox's renderer in a headless browser, for the render command, the tests and the manual's pictures. */
export interface Studio {
  render(request: LocalRequest): Promise<{ image: Image; model: ModelReport }>;
  close(): Promise<void>;
}

export async function openStudio(): Promise<Studio> {
  const module = await openInBrowser(new URL('../src/still/renderStill.ts', import.meta.url));
  const share = (file: LocalFile): InputFile => ({
    path: file.path,
    content:
      'bytes' in file
        ? { url: module.share(file.bytes), size: file.bytes.length }
        : { url: module.share(file.absolutePath), size: file.size },
  });
  return {
    async render({ files, images, motion, ...rest }: LocalRequest): Promise<{ image: Image; model: ModelReport }> {
      const request: StillRequest = {
        ...rest,
        files: files?.map(share),
        images: images?.map(share),
        motion: motion && share(motion),
      };
      const { pixels, ...model } = await module.call<StillResult>('renderStill', request);
      const data = new Uint8Array(Buffer.from(pixels, 'base64'));
      return { image: { name: 'still', width: rest.width, height: rest.height, data }, model };
    },
    close: module.close,
  };
}
