import type { Image } from '@celkit/character';
import sharp from 'sharp';
import type { Drawn } from './draw.ts';

const mostReferences = 3;

async function readReference(path: string, height: number): Promise<Image> {
  try {
    const fitted = sharp(path).resize({ height, width: 2 * height, fit: 'inside' });
    const { data, info } = await fitted.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    return { name: path, width: info.width, height: info.height, data };
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}

export async function writeSheet(rows: Image[][], path: string): Promise<void> {
  const tiles = [];
  let [top, width] = [0, 0];
  for (const row of rows) {
    let left = 0;
    for (const { data, ...size } of row) {
      tiles.push({ input: Buffer.from(data), raw: { ...size, channels: 4 as const }, left, top });
      left += size.width;
    }
    width = Math.max(width, left);
    top += Math.max(0, ...row.map(({ height }) => height));
  }
  await sharp({ create: { width, height: top, channels: 3, background: '#cdd6e6' } })
    .composite(tiles)
    .toFile(path);
}

/** The body under each light and its roles, with references beside; then the face likewise, and as painted. */
export async function contactSheet({ body, face }: Drawn, references: string[]): Promise<Image[][]> {
  const beside = references.slice(-mostReferences).map((path) => readReference(path, body.roles.height));
  return [
    [...body.final, body.roles, ...(await Promise.all(beside))],
    [...face.final, face.roles, face.base],
  ];
}
