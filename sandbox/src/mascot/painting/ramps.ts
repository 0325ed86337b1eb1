import type { Image } from '@celkit/character';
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
  skin: { line: 0xb8736c, warm: 0xf2c0bb, cool: 0xe0b8c8, edge: 0xffc6b2 },
  linen: { line: 0x857490, warm: 0xcbbdd6, cool: 0xb0b4e0, edge: 0xf7dacd },
  wool: { line: 0x39486b, warm: 0x929cc8, cool: 0x8292cc, edge: 0xb9dbe8 },
  silk: { line: 0x8a3a54, warm: 0xc48cb0, cool: 0xae88c0, edge: 0xf5b9b9 },
  leather: { line: 0x553538, warm: 0xae94ac, cool: 0x9a90bc, edge: 0xecc4b4 },
  metal: { line: 0x94603c, warm: 0xd2a590, cool: 0xb9a0a8, edge: 0xf7c590 },
  tights: { line: 0x403350, warm: 0xbdafcc, cool: 0xa9a8d4, edge: 0xe6c2cc },
  gem: { line: 0x2e6c94, warm: 0xbcdcf2, cool: 0xb0d2fa, edge: 0xd6f6ff },
};
const hairRow: Row = { line: 0xaa6250, warm: 0xdea5a8, cool: 0xcb9fbc, edge: 0xffc6a6 };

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
  const rows = name === 'hair' ? [hairRow] : Object.keys(regions).map((key) => bodyRows[key as keyof typeof regions]);
  return { coolRamp: createRamp(name, rows, 'cool'), warmRamp: createRamp(name, rows, 'warm') };
}
