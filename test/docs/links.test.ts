import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { pages, parsePage, readPage } from './pages.ts';

/** The anchors that GitHub gives a page's headings, and those written as HTML. */
function anchorsOf({ prose }) {
  const anchors = [...prose.matchAll(/\b(?:id|name)="([^"]+)"/g)].map((match) => match[1]);
  for (const [, heading] of prose.matchAll(/^#+ (.*)/gm)) {
    const slug = heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.includes(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.push(anchor);
  }
  return anchors;
}

function brokenLinks(page) {
  const links = page.prose
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\(<?([^\s)>]+)|\b(?:src|href|srcset)="([^"]+)"|^\[[^\]^]+\]: (\S+)/gm);
  const targets = [...links]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((target) => !/^[a-z]+:/.test(target));
  return targets.filter((target) => {
    const [file, anchor] = target.split('#').map(decodeURIComponent);
    const path = posix.join(file.startsWith('/') ? '.' : posix.dirname(page.path), file.split('?')[0]);
    if (file && (path.startsWith('..') || !existsSync(join(root, path)))) return true;
    if (!anchor || (file && !path.endsWith('.md'))) return false;
    return !anchorsOf(file ? readPage(path) : page).includes(anchor);
  });
}

it.each(pages.map((page) => [page.path, page]))('%s links to files, pictures and headings that exist', (_, page) => {
  expect(brokenLinks(page)).toEqual([]);
});

it('finds broken links, and ignores code and other sites', () => {
  const text =
    '# A `b` c\n[1](#a-b-c) [2](#d) ![3](gone.png) <img src="lost.png"> [4](../LICENSE) `[5](x)` [6](https://example.com)';
  expect(brokenLinks(parsePage('docs/page.md', text))).toEqual(['#d', 'gone.png', 'lost.png']);
});
