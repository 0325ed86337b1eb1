import type { RgbaImage } from '@celkit/sdf-gen';
import { encode } from 'fast-png';
import { messageOf } from '../../load/errors.ts';
import { faceChores } from '../face/chores.ts';

const chores = {
  ...faceChores,
  encodeImage: ({ width, height, data }: RgbaImage): Uint8Array => encode({ width, height, data }),
};
export type Chores = typeof chores;

self.addEventListener('message', async ({ data }: MessageEvent<{ name: keyof Chores; input: unknown[] }>) => {
  try {
    self.postMessage({ output: await (chores[data.name] as (...input: unknown[]) => unknown)(...data.input) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
