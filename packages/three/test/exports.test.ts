import { prepareCharacter } from '@celkit/character';
import { thorough } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { exportGlb, exportModel } from '../../../sandbox/src/export/index.ts';
import { fragileFigure, fragileLook } from '../../../sandbox/test/export/fragile.ts';
import { optimise } from '../../../scripts/optimisers.ts';
import { usePage } from './page.ts';

const browser = usePage('exports');
const whole = exportGlb(fragileFigure(), fragileLook);

function makeSmall() {
  const source = fragileFigure();
  return exportModel({ source, prepared: prepareCharacter(source), look: fragileLook, small: { textureSize: 2048 } });
}

it.each(['small', 'optimize with WebP', ...(thorough ? ['optimize', 'gltfpack'] : [])])(
  'draws an export the same in both hosts after %s',
  async (name) => {
    const bytes = name === 'small' ? (await makeSmall()).bytes : await optimise(name, whole);
    expect(bytes.length).toBeLessThan((name === 'small' ? 0.5 : 1) * whole.length);
    for (const host of ['inThree', 'inSandbox']) {
      const { alike, covered, warnings, progress } = await browser.call('compareFiles', {
        host,
        urls: [whole, bytes].map(browser.share),
      });
      if (progress) {
        expect([progress.at(-1), progress.length > 3]).toEqual([1, name !== 'small']);
        expect(progress).toEqual(progress.toSorted((a, b) => a - b));
      }
      expect(covered, host).toBeGreaterThan(2000);
      expect(alike, host).toBeGreaterThan(0.97);
      expect(warnings, host).toEqual(name === 'small' ? [] : [expect.stringMatching(/prepared again/)]);
    }
  },
);

it.runIf(thorough)('says that plain gltfpack has dropped the record', async () => {
  const urls = [whole, await optimise('plain gltfpack', whole)].map(browser.share);
  const { warnings } = await browser.call('compareFiles', { host: 'inThree', urls });
  expect(warnings).toContainEqual(expect.stringMatching(/lost its celkit record/));
});
