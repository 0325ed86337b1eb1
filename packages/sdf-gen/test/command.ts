import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest';
import { bundle } from '../../../scripts/build/bundle.ts';

/** The command as it ships, run in a fresh folder for each test. */
export function useCommand() {
  // Inside the package, so that the bundle finds its dependencies.
  const cache = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));
  let built = '';
  let folder = '';
  beforeAll(() => {
    mkdirSync(cache, { recursive: true });
    built = mkdtempSync(join(cache, 'test-'));
    writeFileSync(join(built, 'package.json'), '{"type":"module"}');
    return bundle('sdf-gen', built);
  });
  afterAll(() => rmSync(built, { recursive: true }));
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'sdf-gen-'));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  const path = (name) => join(folder, name);
  return {
    path,
    read: (name) => readFileSync(path(name)),
    write(name, bytes) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), bytes);
    },
    run: (...args) =>
      spawnSync(process.execPath, [join(built, 'cli.js'), ...args], {
        cwd: folder,
        encoding: 'utf8',
        // As when another package's script starts the command.
        env: { ...process.env, INIT_CWD: cache },
      }),
    /** A grey image's values, 0..1. */
    async values(name) {
      const raw = await sharp(readFileSync(path(name)))
        .toColourspace('grey16')
        .raw({ depth: 'ushort' })
        .toBuffer();
      return Float32Array.from(new Uint16Array(raw.buffer, raw.byteOffset, raw.length / 2), (level) => level / 65535);
    },
  };
}
