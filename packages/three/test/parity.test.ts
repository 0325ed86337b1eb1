import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { lookNames } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { runExport } from '../../../sandbox/cli/exportGlbRun.ts';
import { modelFiles } from '../../../sandbox/cli/modelFiles.ts';
import { exportGlb } from '../../../sandbox/src/export/index.ts';
import { createMascot } from '../../../sandbox/src/mascot/index.ts';
import { backEnds, usePage } from './page.ts';

const browser = usePage('parity');
const [width, height] = thorough ? [450, 600] : [240, 320];

const shared = (path, content) => ({ path, content: { url: browser.share(content) } });
const filesOf = (path) => modelFiles(samplePath(path)).map((file) => shared(file.path, file.absolutePath));

/** `open` gives the `files` that both hosts open, and `builtIn` if the sandbox is to draw Kit instead. */
function testParity(open, sample = []) {
  let opening = null;
  const cases = thorough ? backEnds.flatMap((backEnd) => lookNames.map((look) => [backEnd, look])) : sample;
  it.for(cases)("is the sandbox's picture on %s, in %s", async ([backEnd, look], { annotate }) => {
    opening ??= open();
    const result = await browser.call('drawBoth', { ...(await opening), backEnd, look, width, height, frame: 'body' });
    await annotate(`${(100 * result.alike).toFixed(1)}% of ${result.covered} pixels within 6/255`);
    expect(result.covered).toBeGreaterThan(0.1 * width * height);
    expect(result.alike).toBeGreaterThanOrEqual(0.97);
    expect(result.parts.map(({ role }) => role).sort()).toEqual(result.sandboxParts.map(({ role }) => role).sort());
  });
}

describe('Kit, exported', () => {
  testParity(
    () => ({ files: [shared('kit.glb', exportGlb(createMascot()))], builtIn: true }),
    [['webgl', 'star-rail']],
  );
});

describeWithSamples('Godette, through three-vrm', () => {
  testParity(() => ({ files: filesOf('characters/godette/Godette_vrm_v4.vrm') }), [['webgpu', 'genshin']]);
});

if (thorough)
  describeWithSamples('Gene, exported from PMX', () => {
    const path = 'characters/gene/Gene_light.pmx';
    testParity(async () => {
      const { bytes } = await runExport({ out: '', files: modelFiles(samplePath(path)), images: [], motions: [] });
      return { files: [shared('gene.glb', bytes)] };
    });
  });
