// The peer of sdf.bench.ts: `node sdfPeer.mjs <folder> <out.png>` does sdf-gen's merge with bitmap-sdf and sharp.
// It is JavaScript so that its start-up, like the built command's, includes no TypeScript loader.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import bitmapSdf from 'bitmap-sdf';
import sharp from 'sharp';

/** 0.5 is the edge, and the inside is higher. The radius is wide enough that nothing clips. */
export function peerDistance({ data, width, height }) {
  // bitmap-sdf looks its array types up on `window`.
  globalThis.window = { Uint8Array, Uint8ClampedArray, Float32Array };
  try {
    return bitmapSdf(data, { width, height, cutoff: 0.5, radius: 2 * (width + height) });
  } finally {
    delete globalThis.window;
  }
}

function blend(map, outer, inner, from, to) {
  for (let i = 0; i < map.length; i++) {
    if (inner[i] > 0.5) map[i] = 65535;
    else if (outer?.[i] > 0.5) {
      const angle = from + ((to - from) * (outer[i] - 0.5)) / (outer[i] - inner[i]);
      map[i] = 32767.5 * (1 - Math.cos(angle)) + 0.5;
    }
  }
}

async function merge(folder, out) {
  const names = readdirSync(folder).sort().reverse();
  const { width, height } = await sharp(join(folder, names[0])).metadata();
  const map = new Uint16Array(width * height);
  const step = Math.PI / (names.length + 1);
  let outer;
  for (const [i, name] of names.entries()) {
    const data = await sharp(join(folder, name)).extractChannel(0).raw().toBuffer();
    const inner = peerDistance({ data, width, height });
    blend(map, outer, inner, i * step, (i + 1) * step);
    outer = inner;
  }
  await sharp(map, { raw: { width, height, channels: 1 } })
    .toColourspace('grey16')
    .png({ compressionLevel: 3 })
    .toFile(out);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await merge(process.argv[2], process.argv[3]);
