import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.ts';

export interface Sample {
  /** The page's path from the root, and the line on which the code starts. */
  page: string;
  line: number;
  language: string;
  code: string;
}

export interface Page {
  path: string;
  /** The page with its code blocks blanked, line for line. */
  prose: string;
  samples: Sample[];
}

const aliases = { javascript: 'js', mjs: 'js', typescript: 'ts', bash: 'sh', shell: 'sh', console: 'sh' };

export function parsePage(path: string, text: string): Page {
  const samples = [];
  const fenced = /^([ \t]*)(`{3,}|~{3,})(\w*).*\n([\s\S]*?)^[ \t]*\2[ \t]*$/gm;
  const lines = text.replaceAll('\r\n', '\n');
  const prose = lines.replace(fenced, (block, indent, _fence, language, code, offset) => {
    samples.push({
      page: path,
      line: lines.slice(0, offset).split('\n').length + 1,
      language: aliases[language] ?? language,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    });
    return block.replace(/.+/g, '');
  });
  return { path, prose, samples };
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(root, path), 'utf8'));
}

const inside = (folder: string): string[] => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const readmes = (folder: string): string[] => inside(folder).map((path) => `${path}/README.md`);

export const pages: Page[] = [
  ...inside('.'),
  ...inside('docs'),
  ...inside('sandbox'),
  ...readmes('packages'),
  ...readmes('examples'),
  ...readmes('sandbox'),
]
  .map((path) => path.replace('./', ''))
  .filter((path) => /^docs\/.*\.md$|(README|CONTRIBUTING)\.md$/.test(path) && existsSync(join(root, path)))
  .map(readPage);

export function samplesIn(...languages: string[]): Sample[] {
  return pages.flatMap((page) => page.samples).filter((sample) => languages.includes(sample.language));
}

/** Rows for `it.each`, named so that a failure says where to look. */
export function byPlace(samples: Sample[]): [string, Sample][] {
  return samples.map((sample) => [`${sample.page}:${sample.line}`, sample]);
}
