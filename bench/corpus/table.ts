import type { ColorFigures } from './figures.ts';
import type { Agreement } from './labels.ts';

export interface Score extends ColorFigures, Partial<Agreement> {
  name: string;
  hasFace: boolean;
  warnings: string[];
}

const columns: [keyof ColorFigures, string, (value: number) => boolean][] = [
  ['litSkin', 'lit skin ΔE ≤ 3', (value) => value <= 3],
  ['litHair', 'lit hair ΔE ≤ 3', (value) => value <= 3],
  ['litCloth', 'lit cloth ΔE ≤ 3', (value) => value <= 3],
  ['shadeDarkening', 'shaded skin, L* less ≥ 5', (value) => value >= 5],
  ['shadeChromaGain', 'its chroma more ≤ 10', (value) => value <= 10],
  ['clippedHair', 'hair clipped < 1%', (value) => value < 1],
  ['clippedCloth', 'cloth clipped < 1%', (value) => value < 1],
];

const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
const titles = ['character', ...columns.map(([, title]) => title), 'face', 'roles agree'];

export const heading = `${line(titles)}\n${line(titles.map(() => '---'))}`;

/** A figure that misses its target is marked with `!`. */
export function rowOf(score: Score): string {
  const figures = columns.map(([key, , meets]) => {
    const value = score[key];
    return value === undefined ? '' : `${value.toFixed(1)}${meets(value) ? '' : ' !'}`;
  });
  const agreement = score.labelled ? `${score.agreed} of ${score.labelled}` : '';
  return line([score.name.replaceAll('|', '\\|'), ...figures, score.hasFace ? 'yes' : 'no', agreement]);
}

export function totalsOf(scores: Score[]): string {
  const met = columns.map(([key, , meets]) => {
    const values = scores.flatMap((score) => score[key] ?? []);
    return `${values.filter(meets).length} of ${values.length}`;
  });
  const sum = (key: 'agreed' | 'labelled'): number => scores.reduce((total, score) => total + (score[key] ?? 0), 0);
  const faces = `${scores.filter(({ hasFace }) => hasFace).length} of ${scores.length}`;
  const totals = line(['met', ...met, faces, sum('labelled') ? `${sum('agreed')} of ${sum('labelled')}` : '']);
  const notes = scores.flatMap(({ name, disagreements = [] }) => disagreements.map((text) => `- ${name}: ${text}`));
  return [totals, ...(notes.length ? ['', ...notes] : [])].join('\n');
}
