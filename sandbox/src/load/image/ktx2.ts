import type { OpenedImage, Raster } from '@celkit/images';
import { ByteReader } from '../ByteReader.ts';
import { fail } from '../errors.ts';

interface Ktx2File {
  isValid(): boolean;
  startTranscoding(): boolean;
  /** After the output come the level, layer, face, format, flags, and two channels that RGBA does not use. */
  transcodeImage(output: Uint8Array, ...options: number[]): boolean;
}

type CreateTranscoder = () => Promise<{ initializeBasis(): void; KTX2File: new (bytes: Uint8Array) => Ktx2File }>;

const rgba32 = 13;
const blockBytes = 16;

/** Reads the largest mipmap of a Basis Universal texture, ETC1S or UASTC, which are the kinds that glTF allows. */
export function openKtx2(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  reader.skip(12);
  const [vulkanFormat, , width, height, depth, layers, faces] = Array.from({ length: 7 }, () => reader.u32());
  if (vulkanFormat !== 0) fail(`KTX2 format ${vulkanFormat} is not supported; save it as PNG, ETC1S or UASTC`);
  if (depth > 0 || layers > 1 || faces > 1) fail('it is a cube, an array or a volume, not one picture');
  reader.skip(56);
  const unpackedBytes = reader.u32() + reader.u32() * 2 ** 32;
  if (unpackedBytes > Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes) fail('its KTX2 header is damaged');

  const decode = async (): Promise<Raster> => {
    // One for each image, because WebAssembly's memory never shrinks.
    const basis = await (await loadTranscoder())();
    basis.initializeBasis();
    const data = new Uint8Array(width * height * 4);
    try {
      const file = new basis.KTX2File(bytes);
      const done = file.isValid() && file.startTranscoding() && file.transcodeImage(data, 0, 0, 0, rgba32, 0, -1, -1);
      if (done) return { data, width, height, channels: 4, bits: 8 };
    } catch {
      // Reported below: the transcoder only says that it aborted.
    }
    return fail('its image data is truncated or damaged');
  };
  return { width, height, decode };
}

/** three ships the transcoder as a classic script that exports nothing, so it is run from its text. */
async function loadTranscoder(): Promise<CreateTranscoder> {
  const run = (script: string, options: object, require?: unknown): CreateTranscoder => {
    const create = new Function('require', '__dirname', `${script}\nreturn BASIS;`)(require, '');
    return () => create(options);
  };
  if (globalThis.location) {
    const [script, wasm] = await Promise.all([
      import('three/examples/jsm/libs/basis/basis_transcoder.js?raw'),
      import('three/examples/jsm/libs/basis/basis_transcoder.wasm?url'),
    ]);
    return run(script.default, { locateFile: () => wasm.default });
  }
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const read = (extension: string): Buffer =>
    process
      .getBuiltinModule('node:fs')
      .readFileSync(require.resolve(`three/examples/jsm/libs/basis/basis_transcoder.${extension}`));
  return run(read('js').toString(), { wasmBinary: read('wasm') }, require);
}
