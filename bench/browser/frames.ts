import type { PreparedCharacter } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { Style } from '@celkit/shading';
import { createOurs, race } from '../../sandbox/src/benchmark/contender.ts';
import { benchmarkShot, runFrameBenchmark } from '../../sandbox/src/benchmark/index.ts';
import { fullStyle, plainStyle } from '../../sandbox/src/benchmark/styles.ts';
import type { InputFile } from '../../sandbox/src/load/index.ts';
import { createMascot } from '../../sandbox/src/mascot/index.ts';
import { openCharacter, prepareInWorker } from '../../sandbox/src/open/index.ts';
import { createPoser } from '../../sandbox/src/pose/index.ts';
import type { Performer } from '../../sandbox/src/render/index.ts';
import type { Row } from '../measure.ts';
import { rowOffset, tenfold } from './tenfold.ts';

function perform(prepared: PreparedCharacter): Performer {
  return { prepared, pose: createPoser(prepared).pose };
}

/**
 * The frame time of the second cast and style over that of the first. One context can be a tenth slower than its
 * twin for as long as it lives, so the rounds can be shared among several races, of which the middle one counts.
 */
async function compare(work: string, measure: string, races: number, ...sides: [Performer[], Style][]): Promise<Row> {
  const shot = benchmarkShot(sides[0][0][0]);
  const rows: Row[] = [];
  while (rows.length < races) {
    const contenders = sides.map(([performers, style]) => createOurs(performers, style, shot));
    const [first, second] = await race(contenders, { rounds: 18 / races });
    for (const contender of contenders) contender.dispose();
    const detail = `${second.frame.toFixed(0)} ms against ${first.frame.toFixed(0)} ms`;
    rows.push({ work, measure, ratio: second.frame / first.frame, detail });
  }
  return rows.sort((a, b) => a.ratio - b.ratio)[races >> 1];
}

export async function besidePeers(files: InputFile[]): Promise<{ rows: Row[]; pictures: Record<string, string> }> {
  const { prepared } = await openCharacter({ model: files[0], files });
  const pictures: Record<string, string> = {};
  const rows = await runFrameBenchmark(prepared, {
    seconds: 50,
    onPicture(name, canvas): void {
      pictures[name] = canvas.toDataURL();
    },
  });
  return { rows, pictures };
}

export async function growth(files: InputFile[]): Promise<Row[]> {
  const { source, prepared } = await openCharacter({ model: files[0], files });
  const one: [Performer[], Style] = [[perform(prepared)], fullStyle];
  const crowd = Array.from({ length: 10 }, (_, copy) => {
    const performer = perform(prepared);
    const { jointMatrices } = performer.pose;
    for (let at = 12; at < jointMatrices.length; at += 16)
      jointMatrices[at] += rowOffset(copy) * prepared.bounds.max[1];
    return performer;
  });
  const large = perform(await prepareInWorker(tenfold(source)));
  const rows = [
    await compare('ten times the triangles', 'frame time over that of one', 3, one, [[large], fullStyle]),
    await compare('ten characters', 'frame time over that of one', 3, one, [crowd, fullStyle]),
  ];
  return rows.map((row) => ({ ...row, target: { atMost: 10 } }));
}

/** Each effect added alone to band, ramp and outline, on the built-in character, which has every map. */
export async function effectCosts(): Promise<Row[]> {
  const cast = [perform(await prepareInWorker(createMascot()))];
  const withPackage = (name: string, look: Omit<Look, 'version'> = {}): Style => ({
    look: { version: 1, ...look },
    off: plainStyle.off?.filter((other) => other !== name),
  });
  const plainWith = (look: Omit<Look, 'version'>): Style => ({ ...plainStyle, look: { version: 1, ...look } });
  const unshadowed = { defaults: { techniques: { selfShadow: 'off' } } } as const;
  const whole: Style = { look: { version: 1 } };
  const styles: Record<string, Style> = {
    'no outline': plainWith({ defaults: { techniques: { hull: 'off' } } }),
    'geometric edges for the hull': plainWith({ defaults: { techniques: { hull: 'off', edges: 'on' } } }),
    'image-space lines for the hull': plainWith({
      defaults: { techniques: { hull: 'off' } },
      scene: { techniques: { imageLines: 'on' } },
    }),
    'ambient and emission': withPackage('ambient'),
    'face map': withPackage('face-sdf', { defaults: { techniques: { fringeShadow: 'off' } } }),
    'face map and fringe shadow': withPackage('face-sdf'),
    specular: withPackage('specular'),
    stockings: withPackage('stockings'),
    'depth rim': withPackage('ssrim'),
    'see-through hair': withPackage('see-through'),
    'self-shadow': withPackage('lighting', { scene: { techniques: { groundShadow: 'off' } } }),
    'ground shadow': withPackage('lighting', unshadowed),
    'two extra lights': withPackage('lighting', {
      ...unshadowed,
      scene: { techniques: { groundShadow: 'off' }, lights: [{ type: 'point' }, { type: 'spot' }] },
    }),
    'the finish: bloom, curve and grade': withPackage('post'),
    'all of star-rail': whole,
  };
  const rows: Row[] = [];
  for (const [work, style] of Object.entries(styles)) {
    const measure = 'frame time over that of band, ramp and outline';
    const row = await compare(work, measure, 1, [cast, plainStyle], [cast, style]);
    rows.push(style === whole ? { ...row, target: { atMost: 3.3 } } : row);
  }
  return rows;
}
