import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareCharacter } from '@celkit/character';
import sharp from 'sharp';
import { inferShading } from '../packages/character/src/infer/inferShading.ts';
import { hintsFromNames } from '../packages/character/src/roles/names.ts';
import { runThrough } from '../packages/character/src/steps.ts';
import { surveyCharacter } from '../packages/character/src/survey/survey.ts';
import { type InputFile, loadCharacter } from '../sandbox/src/load/index.ts';
import { type Row, timeInterleaved } from './measure.ts';
import { samplePath } from './samples.ts';

/** A hundred images of 2048², enlarged from the model's own so that they are as hard to tell from maps as any. */
async function unrelatedImages(textures: InputFile[]): Promise<InputFile[]> {
  const enlarged: Blob[] = [];
  for (const { content } of textures) {
    const png = sharp(await (content as Blob).arrayBuffer()).resize(2048, 2048);
    enlarged.push(new Blob([new Uint8Array(await png.png({ compressionLevel: 1 }).toBuffer())]));
  }
  return Array.from({ length: 100 }, (_, at) => ({
    path: `picture ${at}.png`,
    content: enlarged[at % enlarged.length],
  }));
}

export default async function maps(): Promise<Row[]> {
  const folder = samplePath('characters', 'gene');
  const read = (path: string): InputFile => ({ path, content: new Blob([readFileSync(join(folder, path))]) });
  const model = read('Gene_light.pmx');
  const textures = readdirSync(join(folder, 'light')).map((name) => read(`light/${name}`));
  const crowded = [...textures, ...(await unrelatedImages(textures))];
  const open = (files: InputFile[]) => async (): Promise<unknown> =>
    prepareCharacter(await loadCharacter(model, files));
  const [alone, among] = await timeInterleaved([open(textures), open(crowded)], 5);

  const character = await loadCharacter(model, textures);
  const prepared = prepareCharacter(character);
  const survey = runThrough(surveyCharacter(prepared.character, hintsFromNames(prepared.character)));
  const infer = (): unknown => runThrough(inferShading(survey, prepared.parts, prepared.head, prepared.faceCoords, []));
  const [whole, inferring] = await timeInterleaved([() => prepareCharacter(character), infer], 9);
  return [
    {
      work: 'Opening Gene among 100 images of 2048²',
      measure: 'time over that with her own files',
      ratio: among / alone,
      target: { atMost: 2 },
      detail: `${among.toFixed(0)} ms against ${alone.toFixed(0)} ms`,
    },
    {
      work: 'Inferring metal, shadow, stockings and highlight on Gene',
      measure: 'share of preparation',
      ratio: inferring / whole,
      target: { atMost: 0.2 },
      detail: `${inferring.toFixed(0)} ms of ${whole.toFixed(0)} ms`,
    },
  ];
}
