import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parseLink } from '../../sandbox/src/page/state/link.ts';
import { useSite } from '../../sandbox/test/page/site.ts';
import { pixelAt } from '../../sandbox/test/page/Visitor.ts';
import { describeLook } from './describeOpened.ts';

const stored = (name, encoding = 'utf8') => readFileSync(new URL(`./stored/${name}`, import.meta.url), encoding);
const work = JSON.parse(stored('work.json').replace(/(?<="blob": ")figure\.glb/, stored('figure.glb', 'base64')));
const state = JSON.parse(work.localStorage['celkit-sandbox']);
const site = useSite({ 'girl.vrm': stored('version2/girl.vrm', null) });

/** Runs before the page's own code, and leaves the browser's storage as the release did. */
function fillStorage({ localStorage: items, records }) {
  const bytesOf = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const revive = (_, value) => {
    if (value?.floats) return new Float32Array(bytesOf(value.floats).buffer);
    if (!value?.blob) return value;
    return value.name ? new File([bytesOf(value.blob)], value.name) : new Blob([bytesOf(value.blob)]);
  };
  Object.assign(localStorage, items);
  const request = indexedDB.open('celkit-sandbox', 1);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore('files');
    for (const [key, value] of Object.entries(JSON.parse(JSON.stringify(records), revive))) store.put(value, key);
  };
  request.onsuccess = () => request.result.close();
}

async function litAt(user, light, x, y) {
  await user.follow(`view=lit&frame=face&light=${light},0`);
  return pixelAt(await user.picture(), x, y)[0];
}

const linkOf = async (user) => parseLink(new URL(await user.shareLink()).hash.slice(1)).link;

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
  expect(await linkOf(user)).toMatchObject({ data: state.look, off: ['post'], light: [70, 20] });

  // The stored masks light only the very side of the face. A baked map would light this cheek.
  expect([await litAt(user, 0, 0.55, 0.55), await litAt(user, 60, 0.55, 0.55)]).toEqual([255, 0]);

  await user.press('Undo');
  expect((await linkOf(user)).data).toMatchObject(state.earlier.at(-1));
  await user.leave();
});

describe('what version 2 stored', () => {
  const text = gunzipSync(stored('version2/work.json.gz', null)).toString();
  const work = JSON.parse(text.replace(/(?<="blob":")girl\.vrm/, stored('version2/girl.vrm', 'base64')));
  const state = JSON.parse(work.localStorage['celkit-sandbox']);
  const painted = stored('version2/painted.look.json');
  /** A stroke of shadow was painted on this cheek, for light from the left alone. */
  const cheek = async (user) => [await litAt(user, 50, 0.58, 0.48), await litAt(user, -50, 0.42, 0.48)];

  it('opens with its VRM, look, texture, settings, selection, motion, painted face, undo and other edits', async () => {
    const user = await site.visit('', { before: `(${fillStorage})(${JSON.stringify(work)})` });
    expect([await user.subject(), await user.page.getByRole('alert').allTextContents()]).toEqual(['Girl · celkit', []]);
    const picture = await user.picture();
    expect([pixelAt(picture, 0.5, 0.14), pixelAt(picture, 0.5, 0.5)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
    expect(await linkOf(user)).toMatchObject({ ...parseLink(state.settings).link, data: state.look });
    expect(await user.control('Apply to', 'combobox').locator(':checked').textContent()).toBe('Dress');
    expect(await user.control('Split', 'slider').getAttribute('aria-valuenow')).toBe('64');
    await user.tab('Motion');
    const sliders = ['Time', 'Speed', 'happy'].map((name) => user.control(name, 'slider').inputValue());
    expect(await Promise.all(sliders)).toEqual(['0.5', '0.25', '0.75']);

    // Undo takes back the texture, which leaves the look as it was saved.
    await user.press('Undo');
    expect(await describeLook(await user.savedLook())).toMatchObject(await describeLook(JSON.parse(painted)));

    await user.drop({ 'game.glb': stored('version2/game.glb', null) });
    expect([await user.subject(), await user.page.getByRole('alert').allTextContents()]).toEqual(['Maid · celkit', []]);
    // The file brings its own look, which lies over the edits that were kept for it.
    await user.press('Undo');
    expect((await linkOf(user)).data).toMatchObject(state.shelf[0].edits);
    await user.leave();
  });

  it('shows an exported VRM with its own face map, and then with that of a painted look', async () => {
    const user = await site.visit('#model=girl.vrm&view=lit');
    expect(await cheek(user)).toEqual([0, 0]);
    await user.drop({ 'painted.look.json': painted });
    expect(await cheek(user)).toEqual([0, 255]);
    expect(await user.page.getByRole('alert').allTextContents()).toEqual([]);
    await user.leave();
  });
});
