import { mapKindOfName, mapPromise } from '@celkit/character';
import { messageOf, quote } from '../errors.ts';
import type { InputFile } from '../input/files.ts';
import { baseName, extensionOf } from '../input/paths.ts';
import type { Host } from './host.ts';
import { peek } from './peek.ts';

export interface Candidate {
  file: InputFile;
  pixels: number;
  /** As `mapPromise` gives it. */
  promise: number;
}

const maxPeeks = 256;
const concurrentPeeks = 6;
const maxWarnings = 16;

/** The images of a map's shape, likeliest and then smallest first. Only a base map may be lossy. */
export async function rankImages(files: InputFile[], host: Host, lacksTextures: boolean): Promise<Candidate[]> {
  const isLossy = ({ path }: InputFile): boolean => /^(jpe?g|webp)$/.test(extensionOf(path));
  const isCapture = ({ path }: InputFile): number => Number(/\.dds$|[\da-f]{8}/i.test(baseName(path)));
  const queue = files
    .filter((file) => lacksTextures || !isLossy(file))
    .sort((a, b) => isCapture(b) - isCapture(a))
    .slice(0, maxPeeks);
  const unreadable: string[] = [];
  const look = async (file: InputFile): Promise<Candidate[]> => {
    if (isLossy(file)) return [{ file, pixels: 2048 ** 2, promise: 0 }];
    const start = await peek(file).catch(() => undefined);
    if (!start || start.width <= 0) return [];
    const { width, height } = start;
    const pixels = width * height;
    if (height <= 32 && width >= 64 && width <= 1024) return [{ file, pixels, promise: 2 }];
    if (width % 64 !== 0 || height % 64 !== 0) return [];
    try {
      // A name that says what it is, and did not get it chosen, is that of another model's texture.
      return [{ file, pixels, promise: mapKindOfName(file.path) ? 0 : mapPromise(await start.strip()) }];
    } catch (error) {
      if (extensionOf(file.path) !== 'dds') return [{ file, pixels, promise: 1 }];
      unreadable.push(`Image ${quote(host.nameOf(file))} is left out: ${messageOf(error)}`);
      return [];
    }
  };
  const candidates: Candidate[] = [];
  for (let at = 0; at < queue.length; at += concurrentPeeks)
    candidates.push(...(await Promise.all(queue.slice(at, at + concurrentPeeks).map(look))).flat());
  for (const warning of unreadable.sort().slice(0, maxWarnings)) host.warn(warning);
  return candidates.sort((a, b) => b.promise - a.promise || a.pixels - b.pixels);
}
