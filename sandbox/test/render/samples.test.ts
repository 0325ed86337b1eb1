import { readdirSync } from 'node:fs';
import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { modelFiles } from '../../cli/modelFiles.ts';
import { openStudio } from '../../cli/studio.ts';
import { Picture } from './picture.ts';
import { from } from './stage.ts';

describeWithSamples('every sample model', () => {
  const models = readdirSync(samplePath(), { recursive: true }).filter((path) =>
    /\.(glb|gltf|vrm|pmx|pmd)$/i.test(path),
  );
  const small = { width: 72, height: 96, antialias: false, background: [0, 0, 0, 0] };
  let studio = null;
  beforeAll(async () => {
    studio = await openStudio();
  });
  afterAll(() => studio?.close());

  it('is found', () => expect(models.length).toBeGreaterThan(30));

  it.each(models.filter((_, at) => thorough || at % 3 === 0))('%s draws, whole and in the frame', async (path) => {
    const { image, model } = await studio.render({
      ...small,
      files: modelFiles(samplePath(path)),
      bearing: from(15, 10),
      // A strong glow spills past the model.
      off: ['post'],
    });
    const picture = new Picture(image);
    const solid = picture.where(([, , , alpha]) => alpha > 128);
    expect(model.triangles).toBeGreaterThan(0);
    expect(solid.length).toBeGreaterThan(100);
    expect(solid.filter(({ column, row }) => column % 71 === 0 || row % 95 === 0)).toEqual([]);
    // A NaN in a shader comes out black.
    const lit = solid.filter(({ x, y }) => Math.max(...picture.at(x, y)) > 10);
    expect(lit.length / solid.length).toBeGreaterThan(0.4);
  });

  it('follows a motion', async () => {
    const files = modelFiles(samplePath('characters/gene/Gene_light.pmx'));
    const motion = { path: 'stand.vmd', absolutePath: samplePath('characters/gene/motion/stand.vmd') };
    const resting = await studio.render({ ...small, files });
    const standing = await studio.render({ ...small, files, motion, time: 1 });
    expect(new Picture(standing.image).changes(new Picture(resting.image), 60).length).toBeGreaterThan(100);
  });
});
