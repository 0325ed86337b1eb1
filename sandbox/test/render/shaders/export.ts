import { builtInLooks, materialEffects } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { ball } from '../../../src/props/shapes.ts';
import { expectNear } from '../picture.ts';
import { browser, draw, from, head, lookWith, outlined, pack } from '../stage.ts';
import { dressed, everythingOn, techniquesOf } from './fullDress.ts';

const pixelAt = (row, column) => row.slice(4 * column, 4 * column + 4);
const checked = new Set();

async function expectToRun(texts, target) {
  expect(texts.length).toBeGreaterThan(1);
  for (const text of texts) {
    // The chunks' own comments may say that something is undefined.
    expect(text.match(/[:"[] ?undefined|NaN|#include|#pragma|npm install/)?.[0]).toBeUndefined();
    const shaders = text.slice(text.search(/(vertex|code): `/)).replace(/^ *\/\/.*|uniforms: {[^}]*/gm, '');
    if (checked.has(shaders)) continue;
    checked.add(shaders);
    expect(await browser.call('runPasted', { text, target })).toHaveLength(128);
  }
}

describe.each(['webgl1', 'webgl2', 'webgpu'])('code copied for %s', (target) => {
  it("draws the sandbox's picture as pasted", async () => {
    const props = { shape: ball(0.6, 32), color: '#e08040' };
    const look = outlined(3, { diffuse: 'band', ramp: 'rows', ambient: 'colors' });
    const [text] = await browser.call('exportAll', { packed: pack(props, look), look, target });
    const row = await browser.call('runPasted', { text, target });
    const picture = await draw(props, look, { size: 32, light: from(36.87), background: [0, 0, 0, 0] });
    // The background, the line, the shadow and the light.
    const columns = [1, 5, 7, 20];
    expect(new Set(columns.map((column) => pixelAt(row, column).join())).size).toBe(4);
    for (const column of columns) expectNear(pixelAt(row, column), picture.pixel(column, 15), 2);
  });

  it("runs, and explains every input, for Kit's parts", async () => {
    await expectToRun(await browser.call('exportAll', { look: builtInLooks['star-rail'], target }), target);
  });

  it('runs with every technique', async () => {
    const turns = Math.max(...Object.values(materialEffects).map((effect) => techniquesOf(effect).length));
    for (let turn = 0; turn < turns; turn++) {
      const look = everythingOn(turn);
      await expectToRun(
        await browser.call('exportAll', { packed: pack(dressed, look, { head }), look, target }),
        target,
      );
    }
  });

  it("runs with Zenless Zone Zero's maps", async () => {
    const maps = { pbr: 'light', matcap5: 'matcap' };
    const look = { version: 1, extends: 'zenless', defaults: { layout: 'zenless', maps } };
    await expectToRun(await browser.call('exportAll', { packed: pack(dressed, look, { head }), look, target }), target);
  });

  it("keeps a part's name inside its comment", async () => {
    const props = dressed.map((prop) => ({ ...prop, name: 'hat\nthrow broken; */ ` \u2028 throw broken; \\' }));
    const look = lookWith();
    const [text] = await browser.call('exportAll', { packed: pack(props, look), look, target });
    expect(pixelAt(await browser.call('runPasted', { text, target }), 16)[3]).toBe(255);
  });
});
