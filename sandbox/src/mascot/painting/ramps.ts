import type { Image } from '../../character/character.ts';
import { mix, smoothstep } from '../modelling/vector.ts';
import { regions } from '../palette.ts';
import { bytesOf, createImage } from './atlas.ts';

/** Multipliers, as displayed. `line` is at the ramp's left end, where outlines take their colour. */
interface Row {
  line: number;
  warm: number;
  cool: number;
  /** The thin, saturated band between shade and light. */
  edge: number;
}

const bodyRows: Record<keyof typeof regions, Row> = {
  skin: { line: 0xb8736c, warm: 0xf7cbc4, cool: 0xe6c2cf, edge: 0xffc6b2 },
  linen: { line: 0x857490, warm: 0xdccdd8, cool: 0xc2c4e4, edge: 0xf7dacd },
  wool: { line: 0x39486b, warm: 0xaab2d2, cool: 0x97a6d6, edge: 0xb9dbe8 },
  silk: { line: 0x8a3a54, warm: 0xd5a2bb, cool: 0xbf9cc8, edge: 0xf5b9b9 },
  leather: { line: 0x553538, warm: 0xc2a8b6, cool: 0xaba2c6, edge: 0xecc4b4 },
  metal: { line: 0x94603c, warm: 0xd2a590, cool: 0xb9a0a8, edge: 0xf7c590 },
  tights: { line: 0x403350, warm: 0xbdafcc, cool: 0xa9a8d4, edge: 0xe6c2cc },
  gem: { line: 0x2e6c94, warm: 0xbcdcf2, cool: 0xb0d2fa, edge: 0xd6f6ff },
};
const hairRow: Row = { line: 0xaa6250, warm: 0xebbcb6, cool: 0xd9b4c6, edge: 0xffc6a6 };

function createRamp(name: string, rows: Row[], temperature: 'warm' | 'cool'): Image {
  const image = createImage(`${name}-${temperature}-ramp.png`, 256, 2 * rows.length);
  for (let y = 0; y < image.height; y++) {
    const row = rows[rows.length - 1 - Math.floor(y / 2)];
    const [line, shade, edge] = [row.line, row[temperature], row.edge].map(bytesOf);
    for (let x = 0; x < 256; x++) {
      const u = x / 255;
      for (let channel = 0; channel < 3; channel++) {
        const dark = mix(line[channel], shade[channel], smoothstep(0.05, 0.6, u));
        const turning = mix(dark, edge[channel], smoothstep(0.8, 0.87, u));
        image.data[(y * 256 + x) * 4 + channel] = Math.round(mix(turning, 255, smoothstep(0.88, 0.96, u)));
      }
    }
  }
  return image;
}

export function createRamps(name: 'body' | 'hair'): Record<'coolRamp' | 'warmRamp', Image> {
  const rows = name === 'hair' ? [hairRow] : [];
  if (name === 'body')
    for (const [key, id] of Object.entries(regions)) rows[id] = bodyRows[key as keyof typeof regions];
  return { coolRamp: createRamp(name, rows, 'cool'), warmRamp: createRamp(name, rows, 'warm') };
}
