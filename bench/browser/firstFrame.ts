import { createCanvas, finishFrame } from '../../sandbox/src/benchmark/contender.ts';
import { benchmarkShot } from '../../sandbox/src/benchmark/index.ts';
import { exportGlb } from '../../sandbox/src/export/index.ts';
import { type InputFile, loadCharacter } from '../../sandbox/src/load/index.ts';
import { openCharacter } from '../../sandbox/src/open/index.ts';
import { createPoser } from '../../sandbox/src/pose/index.ts';
import { Renderer } from '../../sandbox/src/render/index.ts';
import { tenfold } from './tenfold.ts';

const models: Record<string, InputFile[]> = {};
let renderer: Renderer | undefined;

/** Fetches the files, so that timing starts from bytes in memory. */
export async function hold(files: InputFile[]): Promise<void> {
  const read = async ({ path, content }: InputFile): Promise<InputFile> => ({
    path,
    content: content instanceof Blob ? content : await (await fetch(content.url)).blob(),
  });
  models.original = await Promise.all(files.map(read));
  renderer = new Renderer(createCanvas());
}

/** The same model as two GLB files, one with ten times the triangles. */
export async function holdSizes(): Promise<void> {
  const character = { ...(await loadCharacter(models.original[0], models.original)), morphs: [], expressions: [] };
  for (const [name, sized] of Object.entries({ single: character, tenfold: tenfold(character) })) {
    models[name] = [{ path: `${name}.glb`, content: new Blob([exportGlb(sized) as Uint8Array<ArrayBuffer>]) }];
  }
}

/** Milliseconds to parse the model and decode its textures. */
export async function parseAndDecode(): Promise<number> {
  const start = performance.now();
  await loadCharacter(models.original[0], models.original);
  return performance.now() - start;
}

/** Milliseconds from bytes to a finished frame in the default look. */
export async function firstFrame(name: string): Promise<number> {
  if (!renderer) throw new Error('No model is held');
  const start = performance.now();
  const { prepared } = await openCharacter({ model: models[name][0], files: models[name] });
  const performer = { prepared, pose: createPoser(prepared).pose };
  renderer.stage([performer], [{ look: { version: 1 } }]);
  renderer.draw(benchmarkShot(performer));
  finishFrame(renderer.gl);
  return performance.now() - start;
}
