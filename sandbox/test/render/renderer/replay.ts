import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { range } from '../picture.ts';
import { browser, head, lookWith, pack } from '../stage.ts';

const stripes = (shift) => paint('base', 8, 2, (u) => [255 * u, 40 + shift, 255 - 255 * u]);
const still = (shape) => ({ shape, morph: shape.vertices.map(() => [0, 0, 0]) });
const props = [
  { ...still(placed(ball(0.3, 8), { at: [0.3, -0.5, 0] })), material: { emissionColor: [0, 0, 0.5] } },
  { shape: ball(0.45, 8), role: 'face', maps: { base: stripes(0), face: stripes(9) } },
  { shape: placed(card(0.3, 0.1), { at: [0, 0.2, 0.47] }), role: 'brow', color: '#000000' },
  { shape: placed(card(0.6, 0.3), { at: [0.1, 0.25, 0.55] }), role: 'hair', color: '#a06020' },
];
const techniques = { diffuse: 'band', faceShadow: 'map', rim: 'oneTap', hull: 'pixels', seeThrough: 'on' };
const lines = { outlinePixels: { thinBelow: 0 } };
const unshadowed = lookWith(techniques, lines, { roles: { face: { techniques: { fringeShadow: 'on' } } } });
const allPasses = lookWith(
  { ...techniques, selfShadow: 'on', edges: 'on', emission: 'on', bloomSource: 'emission' },
  lines,
  { scene: { techniques: { bloom: 'on', imageLines: 'on', groundShadow: 'on' } } },
);

function stage(looks, staged = props, missingExtension = '') {
  const styles = looks.map((look) => ({ look }));
  return browser.call('stageTwice', { packed: pack(staged, looks[0], { head, size: 48, styles }), missingExtension });
}

/** Every frame must have exactly the pixels that a renderer gives when it keeps nothing. */
async function play(...frames) {
  const results = await browser.call('playTwice', frames);
  expect(results.map(({ wrong, error }) => [wrong, error])).toEqual(frames.map(() => [0, 0]));
  return results;
}

const times = (count, ...changes) => range(count).map(() => changes);

describe('a replayed frame', () => {
  it.each([
    'azimuth',
    'elevation',
    'distance',
    'fov',
    'target',
    'projection',
    'pixelRatio',
    'lightAzimuth',
    'lightElevation',
  ])('follows a change of %s', async (change) => {
    await stage([unshadowed]);
    const [, after] = await play(['nothing'], [change], ['nothing']);
    expect(after).toMatchObject({ replayed: true, changed: true });
  });

  it.each([
    ['every pass', allPasses],
    ['a look without shadows', unshadowed],
  ])('follows bones in %s, while morphs, camera and light move in some frames only', async (_, look) => {
    await stage([look]);
    const extras = [[], ['shape'], [], ['uvs'], ['azimuth'], [], ['lightAzimuth', 'shape'], []];
    const results = await play(...times(4, 'bones'), ...extras.map((extra) => ['bones', ...extra]));
    for (const result of results.slice(4)) {
      expect(result).toMatchObject({ replayed: true, changed: true, drawCalls: results[0].drawCalls });
    }
  });

  it('leaves out the pose pass and the shadow map once all has come to rest', async () => {
    await stage([allPasses]);
    const results = await play(...times(4, 'bones'), ...times(4, 'lightAzimuth'), ...times(5, 'azimuth'));
    const [moving, lit, resting] = [3, 7, 12].map((frame) => results[frame]);
    expect([moving, lit, resting].map(({ replayed }) => replayed)).toEqual([true, true, true]);
    expect(lit.drawCalls).toBe(moving.drawCalls - 1);
    expect(resting.drawCalls).toBeLessThan(lit.drawCalls);
  });

  it.each(['background', 'clearBackground', 'size', 'tile', 'split', 'color', 'hiding', 'mirror', 'picking', 'look'])(
    'gives way to regl after %s, and then resumes',
    async (change) => {
      await stage([unshadowed, lookWith({ diffuse: 'band' })]);
      const results = await play(...times(4, 'bones'), ['bones', change], ...times(4, 'bones'));
      expect([3, 4, 8].map((frame) => results[frame].replayed)).toEqual([true, false, true]);
    },
  );

  it('is left to regl where there are no vertex arrays', async () => {
    await stage([unshadowed], props, 'OES_vertex_array_object');
    const results = await play(...times(6, 'bones'));
    for (const result of results.slice(1)) expect(result).toMatchObject({ replayed: false, changed: true });
  });

  it("is left to regl while a debugger wraps the context's methods", async () => {
    await stage([unshadowed]);
    const results = await play(
      ...[...times(4, 'bones'), ['bones', 'attachDebugger']],
      ...[...times(5, 'bones'), ['bones', 'detachDebugger'], ...times(3, 'bones')],
    );
    expect([3, 4, 9, 13].map((frame) => results[frame].replayed)).toEqual([true, false, false, true]);
  });

  it('shares texture units when there are more textures than units', async () => {
    const cards = range(80).map((index) => ({
      ...still(placed(card(0.15, 0.15), { at: [(index % 9) / 6 - 0.7, Math.floor(index / 9) / 6 - 0.7, 0] })),
      maps: { base: stripes(index * 2), light: stripes(index) },
    }));
    await stage([lookWith({ diffuse: 'band' })], cards);
    const results = await play(...times(6, 'bones'), ['bones', 'shape'], ['bones']);
    expect(results.at(-1)).toMatchObject({ replayed: true, changed: true });
  });
});
