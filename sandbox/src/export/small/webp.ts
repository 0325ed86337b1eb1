import type { Image } from '@celkit/character';
import createEncoder, { type WebPModule } from '@jsquash/webp/codec/enc/webp_enc.js';
import { defaultOptions } from '@jsquash/webp/meta.js';

let loading: Promise<WebPModule> | undefined;

async function load(): Promise<WebPModule> {
  if (globalThis.location) {
    const { default: url } = await import('@jsquash/webp/codec/enc/webp_enc.wasm?url');
    return createEncoder({ locateFile: () => url });
  }
  const { createRequire } = process.getBuiltinModule('node:module');
  const path = createRequire(import.meta.url).resolve('@jsquash/webp/codec/enc/webp_enc.wasm');
  return createEncoder({ wasmBinary: process.getBuiltinModule('node:fs').readFileSync(path) } as object);
}

/** Alpha is always exact, and the colour under zero alpha is kept. */
export async function encodeWebp({ name, data, width, height }: Image, isLossy: boolean): Promise<Uint8Array> {
  loading ??= load();
  const options = isLossy ? { quality: 90, use_sharp_yuv: 1 } : { lossless: 1, quality: 60 };
  const bytes = (await loading).encode(data as BufferSource, width, height, {
    ...defaultOptions,
    ...options,
    exact: 1,
  });
  if (!bytes) throw new Error(`${name} could not be written as WebP`);
  return bytes;
}
