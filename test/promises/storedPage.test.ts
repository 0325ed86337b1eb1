import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseLink } from '../../sandbox/src/page/state/link.ts';
import { useSite } from '../../sandbox/test/page/site.ts';
import { pixelAt } from '../../sandbox/test/page/Visitor.ts';

const stored = (name, encoding = 'utf8') => readFileSync(new URL(`./stored/${name}`, import.meta.url), encoding);
const work = JSON.parse(stored('work.json').replace(/(?<="blob": ")figure\.glb/, stored('figure.glb', 'base64')));
const state = JSON.parse(work.localStorage['celkit-sandbox']);
const site = useSite();

/** Runs before the page's own code, and leaves the browser's storage as the release did. */
function fillStorage({ localStorage: items, records }) {
  const bytesOf = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const revive = (_, value) =>
    value?.blob
      ? new Blob([bytesOf(value.blob)])
      : value?.floats
        ? new Float32Array(bytesOf(value.floats).buffer)
        : value;
  Object.assign(localStorage, items);
  const request = indexedDB.open('celkit-sandbox', 1);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore('files');
    for (const [key, value] of Object.entries(JSON.parse(JSON.stringify(records), revive))) store.put(value, key);
  };
  request.onsuccess = () => request.result.close();
}

it('a share link keeps its look and its settings', () => {
  expect(parseLink(stored('link.txt').trim().slice(1))).toEqual({
    errors: [],
    link: {
      ...{ data: state.look, off: ['post'], view: 'final', compare: 'none', background: '#204060' },
      ...{ light: [70, 20], camera: [0, 4], frame: 'body', fov: 22, ortho: false },
    },
  });
});

it("the page's stored work opens with its model, look, texture, settings, undo and face map", async () => {
  const user = await site.visit('', { before: `(${fillStorage})(${JSON.stringify(work)})` });
  expect(await user.page.getByRole('alert').allTextContents()).toEqual([]);
  const picture = await user.picture();
  const [red, green] = pixelAt(picture, 0.5, 0.55);
  expect(red).toBeGreaterThan(green + 100);
  expect(pixelAt(picture, 0.3, 0.4)).toEqual([0x20, 0x40, 0x60, 255]);
  const { link } = parseLink(new URL(await user.shareLink()).hash.slice(1));
  expect(link).toMatchObject({ data: state.look, off: ['post'], light: [70, 20] });

  // The stored masks light only the very side of the face. A baked map would light this cheek.
  const cheekIn = async (light) => {
    await user.page.evaluate(async (hash) => {
      const followed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
      location.hash = hash;
      await followed;
    }, `view=lit&frame=face&light=${light},0`);
    return pixelAt(await user.picture(), 0.55, 0.55)[0];
  };
  expect([await cheekIn(0), await cheekIn(60)]).toEqual([255, 0]);

  await user.press('Undo');
  expect(parseLink(new URL(await user.shareLink()).hash.slice(1)).link.data).toMatchObject(state.earlier.at(-1));
});
