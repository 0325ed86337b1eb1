import { validateLook } from '@celkit/look';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openInBrowser } from '../../cli/browserModule.ts';
import { packScene } from '../../src/props/scene.ts';
import { Picture } from './picture.ts';

/** `page.ts` in the one browser that a test file opens. */
export let browser = null;

export function useBrowser(flags = []) {
  beforeAll(async () => {
    browser = await openInBrowser(new URL('./page.ts', import.meta.url), flags);
  });
  afterAll(() => browser?.close());
}

/** A look with nothing on but what is asked for. */
export function lookWith(techniques = {}, parameters = {}, { scene, roles, materials, parts, ...defaults } = {}) {
  const look = { version: 1, extends: 'none', scene, roles, materials, parts };
  return validateLook({ ...look, defaults: { techniques, parameters, ...defaults } }, 'test look');
}

/** The techniques that the running test has drawn with. */
const used = new Set();

export function pack(props, look, { view, off, size = 96, ...rest } = {}) {
  for (const entry of [look.scene, look.defaults, ...Object.values({ ...look.roles, ...look.materials })]) {
    for (const choice of Object.entries(entry?.techniques ?? {})) used.add(choice.join('.'));
  }
  return packScene({ props: [props].flat(), styles: [{ look, view, off }], width: size, height: size, ...rest });
}

export async function draw(props, look, options = {}) {
  const { size = 96, width = size, height = size } = options;
  return Picture.fromBase64(await browser.call('renderProps', pack(props, look, options)), width, height);
}

/** Goes through loading and preparation. `files`, `images` and `motion` are bytes by path; without files it draws Kit. */
export async function drawFiles({ files, images, motion, ...request }) {
  const share = (entries) =>
    entries && Object.entries(entries).map(([path, bytes]) => ({ path, content: { url: browser.share(bytes) } }));
  const { width = 96, height = 96 } = request;
  const sent = {
    antialias: false,
    ...request,
    width,
    height,
    files: share(files),
    images: share(images),
    motion: share(motion)?.[0],
  };
  const { pixels, warnings } = await browser.call('renderStill', sent);
  return Object.assign(Picture.fromBase64(pixels, width, height), { warnings });
}

/** Each `effect.technique` that has a test. */
export const shown = new Set();

/** A test of what a technique claims. It fails if it never draws with that technique. */
export function shows(technique, claim, body) {
  shown.add(technique);
  it(`${technique} ${claim}`, async () => {
    used.clear();
    await body();
    expect([...used]).toContain(technique);
  });
}

export const from = (azimuth, elevation = 0) => ({ azimuth, elevation });
export const black = [0, 0, 0, 1];
export const head = { joint: 0, centre: [0, 0, 0], radii: [0.5, 0.5, 0.5] };
export const blackLines = { outlineFlat: { color: '#000000' } };

/** A black hull of a width in pixels, at any distance. */
export function outlined(width, techniques = {}, parameters = {}, rest = {}) {
  return lookWith(
    { hull: 'pixels', hullNormals: 'on', lineColor: 'flat', ...techniques },
    { ...blackLines, outlinePixels: { width, thinBelow: 0 }, ...parameters },
    rest,
  );
}

/** Black strokes of even width on the kinds of edge that `weights` names. */
export function stroked(weights, stroke = {}) {
  return lookWith(
    { edges: 'on', lineColor: 'flat' },
    {
      ...blackLines,
      edgeClassify: { silhouette: 0, boundary: 0, crease: 0, material: 0, ...weights },
      edgeStroke: { width: 3, thinBelow: 0, taper: 0, brush: 0, ...stroke },
    },
  );
}
