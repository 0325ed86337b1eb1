import { median } from '../sandbox/src/benchmark/median.ts';
import { shareCharacter } from './characters.ts';
import { inBrowser } from './inBrowser.ts';
import { type Row, timeInterleaved } from './measure.ts';

function row(work: string, measure: string, time: number, baseline: number): Row {
  const detail = `${time.toFixed(0)} ms against ${baseline.toFixed(0)} ms`;
  return { work, measure, ratio: time / baseline, target: { atMost: 10 }, detail };
}

export default async function firstFrame(): Promise<Row[]> {
  const cold: number[][] = [];
  for (let round = 0; round < 3; round++) {
    await inBrowser('firstFrame', async (module) => {
      await module.call('hold', shareCharacter(module, 'Gene'));
      cold.push([await module.call('parseAndDecode'), await module.call('firstFrame', 'original')]);
    });
  }
  return inBrowser('firstFrame', async (module) => {
    await module.call('hold', shareCharacter(module, 'Gene'));
    await module.call('holdSizes');
    const frames = ['original', 'single', 'tenfold'].map((name) => () => module.call('firstFrame', name));
    const [parse, original, single, tenfold] = await timeInterleaved(
      [() => module.call('parseAndDecode'), ...frames],
      3,
    );
    const overParsing = 'time over that of parsing and decoding';
    const [coldParse, coldFrame] = [0, 1].map((column) => median(cold.map((times) => times[column])));
    return [
      row('Gene, bytes to first frame, in a new browser', overParsing, coldFrame, coldParse),
      row('Gene, bytes to first frame, shaders already compiled', overParsing, original, parse),
      row('ten times the triangles, bytes to first frame', 'time over that of one', tenfold, single),
    ];
  });
}
