import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openInBrowser } from '../../sandbox/cli/browserModule.ts';
import { aliasesFor } from '../../scripts/threeAliases.ts';

const pathOf = (name) => fileURLToPath(new URL(`./stored/version2/${name}`, import.meta.url));
let browser: Awaited<ReturnType<typeof openInBrowser>>;
beforeAll(async () => {
  browser = await openInBrowser(new URL('./inThree.ts', import.meta.url), [], aliasesFor('three'));
});
afterAll(() => browser?.close());

/** Checks the parts and the report against the release's, and gives the colour at each probe. */
async function open(name, probes, look) {
  const { parts, report, warnings, colors } = await browser.call('open', {
    url: browser.share(pathOf(name)),
    look,
    probes,
  });
  const released = JSON.parse(readFileSync(pathOf(name.replace(/\w+$/, 'json')), 'utf8'));
  expect(parts).toMatchObject(
    released.parts.map(({ name, role, hidden, material }) => ({ name, role, hidden, material: material.name })),
  );
  expect(report).toEqual(expect.arrayContaining(released.report));
  expect(warnings).toEqual(released.warnings);
  return colors;
}

const red = [255, 0, 0];
const cheeks = { left: [0.026, 1.51, 50], right: [-0.026, 1.51, -50] };
const skin = [250, 218, 198];
const expectLit = (color, paint) => expect(color).toEqual(paint.map((value) => expect.closeTo(value, -1)));
const expectShaded = ([, green]) => expect(green).toBeLessThan(skin[1] - 20);

it('an exported GLB opens with its parts, and its look’s texture', async () => {
  const { tights, dress } = await open('game.glb', { tights: [0, 0.3, 0], dress: [0.05, 1, 50] });
  expectLit(tights, red);
  expectLit(dress, [235, 235, 235]);
});

it('an exported VRM opens with its parts, shadow colours and painted face map', async () => {
  const { hair, dress, left, right } = await open('girl.vrm', { hair: [0, 1.58, 0], dress: [-0.12, 1, 70], ...cheeks });
  expectLit(hair, red);
  // The dress is grey, and the file gives it a green shadow.
  expect(dress[1]).toBeGreaterThan(Math.max(dress[0], dress[2]) + 10);
  expectShaded(left);
  expectShaded(right);
});

it('a painted look brings its face map', async () => {
  const { left, right } = await open('girl.vrm', cheeks, readFileSync(pathOf('painted.look.json'), 'utf8'));
  expectShaded(left);
  expectLit(right, skin);
});
