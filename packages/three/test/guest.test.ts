import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { describe, it } from 'vitest';
import { Picture } from '../../../test/examples/picture.ts';
import { checks } from './checks.ts';
import { backEnds, usePage } from './page.ts';

/** Each scene once or more, and each back end on both ends of the range of three.js. */
const sample = {
  'three-oldest': {
    webgl: [
      'moving',
      'lighting',
      'vanishing',
      'post',
      'losing',
      'cloning',
      'equipping',
      'aborting',
      'ambience',
      'headset',
    ],
    webgpu: ['chunks'],
    webgl2: ['viewing'],
  },
  'three-newest': {
    webgl: [
      'viewing',
      'passes',
      'vrm',
      'leaving',
      'mistakes',
      'driving',
      'altering',
      'effects',
      'shrinking',
      'firstPerson',
      'lamps',
      'scenery',
      'glass',
      'finishing',
      'mirror',
      'reversed',
    ],
    webgpu: ['lighting', 'post', 'expressions', 'mistakes', 'effects', 'finishing', 'emissive'],
    webgl2: ['chunks', 'expressions'],
  },
};

describe.each(Object.keys(sample))('on %s', (release) => {
  const browser = usePage('scenes', release);

  describe.each(backEnds)('%s', (backEnd) => {
    for (const name of thorough ? Object.keys(checks).filter((own) => own !== 'reversed') : sample[release][backEnd]) {
      testScene(browser, backEnd, name);
    }
  });

  // Once a WebGPURenderer has reversed its depth, the others on the page draw nothing, with or without celkit.
  describe.runIf(thorough).each(backEnds)('%s', (backEnd) =>
    testScene(usePage('scenes', release), backEnd, 'reversed'),
  );
});

function testScene(browser, backEnd, name) {
  const { claim, check, samples, nodesOnly, webGlOnly } = checks[name];
  const test = () =>
    it(claim, async () => {
      const urls = samples?.map((path) => browser.share(samplePath(path)));
      const { pictures, facts } = await browser.call('play', [name, backEnd, urls]);
      for (const [key, png] of Object.entries(pictures))
        pictures[key] = await Picture.decode(Buffer.from(png, 'base64'));
      check(pictures, facts);
    });
  if (samples) describeWithSamples('with a sample', test);
  else if (backEnd === 'webgl' ? !nodesOnly : !webGlOnly) test();
}
