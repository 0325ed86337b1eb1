import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { toonBandParameters } from '@celkit/toon-diffuse';
import { describe, expect, it } from 'vitest';
import { fillPage, generateDocs, readPage } from '../scripts/docs/generate.ts';
import { recipes } from '../scripts/pictures/recipes/index.ts';
import { root } from '../scripts/workspace.ts';

describe('generated docs', () => {
  it('are up to date', async () => {
    for (const [path, text] of await generateDocs()) expect(readPage(path), `${path}: run pnpm run docs`).toBe(text);
  });

  const fill = (text) => fillPage('README.md', text, [toonBandParameters], {});
  const [start, end] = ['<!-- parameters: toonBand -->\n', '<!-- /parameters -->\n'];

  it('replace a stale table and keep the prose around it', () => {
    const filled = fill(`Before\n${start}| stale |\n${end}After`);
    expect(filled.replace(/ +/g, ' ')).toMatch(
      /^Before\n.*\n\| `toonBand` .*\n.*\n\| `center` \| float \| 0 \| -1 to 1 \|[^>]*>\nAfter$/,
    );
    expect(filled).not.toContain('stale');
  });

  it.each([
    ['No table', 'README.md: no table for toonBand'],
    [`${start}${end}<!-- parameters: gone -->\n${end}`, 'gone --> names nothing'],
    [`${start}Prose\n${start}${end}`, 'needs <!-- /parameters -->'],
  ])('refuse %j', (text, message) => expect(() => fill(text)).toThrow(message));
});

describe('pictures', () => {
  it('exist for each link in a README, and each has a recipe and is small', async () => {
    const pages = [...(await generateDocs()).values()].join();
    const linked = pages.match(/(?<=pictures\/)[\w-]+(?=\.png)/g);
    expect(linked.filter((name) => !(name in recipes))).toEqual([]);
    const folder = join(root, 'docs/pictures');
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(Object.keys(recipes).map((name) => `${name}.png`)));
    const heavy = linked.filter((name) => !recipes[name].size && statSync(join(folder, `${name}.png`)).size >= 40_000);
    expect(heavy).toEqual([]);
  });
});
