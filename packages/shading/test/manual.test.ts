import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { builtInLooks } from '@celkit/look';
import { expect, it } from 'vitest';
import { link, plainHost, printGlsl, views } from '../src/index.ts';
import { surfaceGraph } from '../src/terms/surface.ts';
import { plan } from './cast.ts';

it("the manual's shader is the one that is generated; `pnpm test manual -u` writes it again", async () => {
  const path = fileURLToPath(new URL('../../../docs/shader.md', import.meta.url));
  const look = builtInLooks['star-rail'];
  const { vert, frag } = printGlsl(link(surfaceGraph(plan(look, 'face'), views.final), plainHost));
  // The chunks are in their packages. Their paths stay, and the manual's tests put them back to compile it.
  const shaders = [vert, frag].map((text) =>
    text.replace(/^(\/\/ @celkit\/.*\n)[\s\S]*?(?=^\/\/ @celkit\/|^void main)/gm, '$1'),
  );
  const page = readFileSync(path, 'utf8').replace(/(?<=```glsl\n)[^`]*/g, () => shaders.shift());
  expect(shaders).toEqual([]);
  await expect(page).toMatchFileSnapshot(path);
});
