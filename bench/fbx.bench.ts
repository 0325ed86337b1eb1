import { readFileSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { Loader, LoadingManager, Texture } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { loadCharacter } from '../sandbox/src/load/index.ts';
import { type Row, timeInterleaved } from './measure.ts';
import { samplePath } from './samples.ts';

/** Neither side is given the textures, so only reading the model is timed. */
class NoTextures extends Loader {
  override load(): Texture {
    return new Texture();
  }
}

/** `CELKIT_FBX` lists further files, as `PATH` lists folders. */
export default async function benchmark(): Promise<Row[]> {
  const further = process.env.CELKIT_FBX?.split(delimiter) ?? [];
  const paths = [samplePath('fbx', 'maya_kenney_character_7700_binary.fbx'), ...further];
  const peer = new FBXLoader(new LoadingManager().addHandler(/./, new NoTextures()));
  const { warn } = console;
  console.warn = () => {};
  const rows: Row[] = [];
  for (const path of paths) {
    const bytes = Uint8Array.from(readFileSync(path));
    const file = { path: basename(path), content: new Blob([bytes]) };
    const [ours, theirs] = await timeInterleaved(
      [() => loadCharacter(file, []), () => peer.parse(bytes.buffer, '')],
      5,
    );
    rows.push({
      work: `Read ${file.path}`,
      measure: "our time over three's FBXLoader's",
      ratio: ours / theirs,
      target: { atMost: 1 },
      detail: `${ours.toFixed(0)} ms, ${theirs.toFixed(0)} ms`,
    });
  }
  console.warn = warn;
  return rows;
}
