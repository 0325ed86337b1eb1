import { thorough } from '@celkit/gpu-test';
import { builtInLooks, lookNames, switchablePackages } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { browser, drawFiles, from, lookWith, useBrowser } from './stage.ts';

// Optimised code then arrives at the same frame on every run, and allocates each thing by itself.
useBrowser(['--js-flags=--no-concurrent-recompilation --no-turbo-allocation-folding']);

describe('the built-in character', () => {
  const look = lookWith(
    {
      ...{ diffuse: 'band', ramp: 'rows', ambient: 'colors', emission: 'on', faceShadow: 'map', specular: 'toon' },
      ...{ stockings: 'map', rim: 'oneTap', hull: 'pixels', hullNormals: 'on', seeThrough: 'on', selfShadow: 'on' },
      bloomSource: 'emission',
    },
    { outlinePixels: { width: 2, thinBelow: 0 }, rimOneTap: { width: 4 } },
    {
      scene: { techniques: { bloom: 'on', toneMap: 'on' } },
      roles: { hair: { techniques: { specular: 'hairRing' } } },
    },
  );
  const kit = (options) => drawFiles({ look, width: 180, height: 240, light: from(60, 20), ...options });
  let whole = null;

  it.each(switchablePackages.filter((_, at) => thorough || at % 3 === 2))(
    'changes visibly without %s',
    async (name) => {
      whole ??= await kit();
      expect((await kit({ off: [name] })).changes(whole, 12).length).toBeGreaterThan(20);
    },
  );

  it('differs clearly from look to look', async () => {
    const pictures = [];
    for (const name of thorough ? lookNames : ['honkai3', 'hybrid']) {
      const picture = await kit({ look: builtInLooks[name] });
      expect(picture.warnings).toEqual([]);
      for (const other of pictures) expect(picture.changes(other, 12).length, name).toBeGreaterThan(1000);
      pictures.push(picture);
    }
  });
});

/** The engine boxes a fraction that crosses a call which it did not inline. Every object is larger. */
const boxedNumberSize = 12;

/** How many objects each of our functions makes while `action` runs. In the bundle, all of regl is one declaration. */
async function allocations(action) {
  const { page } = browser;
  const lines = (await page.evaluate('fetch("/entry.js").then((response) => response.text())')).split('\n');
  const declarationAt = (line) => lines.findLast((text, at) => at <= line && /^\w/.test(text)).slice(0, 60);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 4,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await action();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  await session.detach();
  const owners = new Map();
  const visit = ({ id, callFrame: { url, lineNumber, functionName, scriptId }, children }, caller) => {
    // A built-in has no script, and counts toward its caller. regl's generated code has a script but no URL.
    const owner = url.endsWith('entry.js')
      ? `${functionName} in ${declarationAt(lineNumber)}`
      : scriptId === '0'
        ? caller
        : '';
    owners.set(id, owner);
    for (const child of children) visit(child, owner);
  };
  visit(profile.head, '');
  const counts = {};
  for (const { nodeId, size } of profile.samples) {
    const owner = owners.get(nodeId);
    if (owner && !owner.includes('_regl') && size > boxedNumberSize) counts[owner] = (counts[owner] ?? 0) + 1;
  }
  return counts;
}

describe('a steady frame', () => {
  it.each(thorough ? ['star-rail', 'ink'] : ['star-rail'])(
    'makes no object in our code while Kit, light and camera move, in %s',
    async (name) => {
      const frames = 300;
      await browser.call('startPlaying', builtInLooks[name]);
      expect(await browser.call('play', 3000)).toBeGreaterThan(10);
      const steadyOwners = async (name) => {
        const counts = await allocations(() => browser.call(name, frames));
        return Object.keys(counts).filter((owner) => counts[owner] > frames / 10);
      };
      expect(await steadyOwners('play')).toEqual([]);
      expect(await steadyOwners('litter')).toEqual([expect.stringMatching(/^litter /)]);
    },
  );
});
