import { parseGltf, writeGlb } from '@celkit/gltf-io';
import { thorough } from '@celkit/gpu-test';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { build, person } from '../../../packages/character/test/figure.ts';
import { visit } from '../../../packages/viewer/test/site.ts';
import { Picture } from '../../../test/examples/picture.ts';
import { exportGlb } from '../../src/export/index.ts';
import { plain } from '../export/trip.ts';
import { useSite } from './site.ts';

const site = useSite();
const title = '</title><img src=x onerror="alert(1)">';
const licence = '</p><script>alert(2)</script> & more';

/** In centimetres and turned away, so that the file's space is not the sandbox's. */
async function awkwardFigure() {
  const { face, eye, cloth } = person();
  const character = { ...build([face, eye, cloth]), credits: { title, author: 'A & B', licence } };
  const gltf = await parseGltf(await plain(exportGlb(character)));
  const [scene] = gltf.json.scenes;
  scene.nodes = [gltf.json.nodes.push({ children: scene.nodes, scale: [100, 100, 100], rotation: [0, 1, 0, 0] }) - 1];
  return writeGlb(gltf);
}

it.runIf(thorough)('saves a web page that shows what was on stage, with its credits as text', async () => {
  const user = await site.visit('#view=base');
  await user.drop({ 'figure.glb': await awkwardFigure() });
  await user.follow(
    'view=final&look=ink&camera=25,10&target=0.05,1.4,0&distance=1.5&preset=dusk&light=-70,20&background=336699',
  );
  await user.settle();
  const onStage = await Picture.decode(
    Buffer.from((await user.canvas.evaluate((canvas) => canvas.toDataURL())).split(',')[1], 'base64'),
  );
  await user.press('Save', 'Web page');
  expect(await user.page.getByLabel('Terms').textContent()).toBe(licence);
  const { name, bytes } = await user.download('Save zip');
  await user.leave();
  const files = unzipSync(bytes);
  expect([name, files['poster.webp'].length > 500]).toEqual(['figure-page.zip', true]);

  const { page, loaded, picture, errors, warnings } = await visit(files, { viewport: { width: 700, height: 500 } });
  await page.addStyleTag({ content: `cel-viewer { width: ${onStage.width}px; height: ${onStage.height}px }` });
  await loaded();
  expect([await page.title(), await page.locator('details p').textContent()]).toEqual([title, licence]);
  expect(await page.locator('img[src=x]').count()).toBe(0);
  const shown = await picture();
  const drawn = onStage.where(([red]) => red !== 0x33).length / (onStage.width * onStage.height);
  expect(drawn).toBeGreaterThan(0.03);
  expect((1 - shown.likeness(onStage, 12)) / drawn).toBeLessThan(0.1);
  expect([errors, warnings]).toEqual([[], []]);
});

it('cancels the opening of a model, and opens the next', async () => {
  const user = await site.visit('#view=base');
  const before = await user.subject();
  const pressCancel = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const card = document.querySelector('.progress:has(button)');
        // The worker has begun once it reports a step.
        if (!card?.textContent.includes('·')) return;
        observer.disconnect();
        resolve(card.querySelector('button').click());
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
  await Promise.all([user.page.evaluate(pressCancel), user.drop({ 'first.glb': await awkwardFigure() })]);
  expect([await user.subject(), await user.page.getByRole('alert').count()]).toEqual([before, 0]);
  await user.drop({ 'second.glb': await awkwardFigure() });
  expect(await user.subject()).toContain('A & B');
  await user.leave();
});
