import { readFileSync } from 'node:fs';
import { prepareCharacter } from '@celkit/character';
import { parseGltf, readImage } from '@celkit/gltf-io';
import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { build, image, person } from '../../../packages/character/test/figure.ts';
import { exportModel } from '../../src/export/index.ts';
import { largestDifference, posed } from './compare.ts';
import { open } from './trip.ts';

it('keeps data exact and colour close in a small file, under zero alpha too, and caps their size', async () => {
  let seed = 1;
  const noise = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 4;
  };
  const { face, cloth } = person();
  const source = build([face, { ...cloth, alphaMode: 'opaque' }]);
  const paint = (u, v) => [200 * u, 200 * v, 100, 0];
  const base = source.materials[1].maps.base.image;
  const grainy = (u, v) => paint(u, v).map((value, at) => (at < 3 ? value + noise() : 0));
  source.images[base] = image('Paint.png', grainy, 512, 512);
  const light = image('Mine.png', (u, v) => [255 * u, 80 * noise(), 255 * v, 85 * noise()], 256, 256);
  source.images.push(light);
  const look = { version: 1, materials: { [cloth.name]: { maps: { light: 'Mine.png' } } } };
  const { bytes } = await exportModel({
    source,
    prepared: prepareCharacter(source),
    look,
    small: { textureSize: 256 },
  });

  const gltf = await parseGltf(bytes);
  const pixelsOf = async (wanted) => {
    const file = await readImage(
      gltf,
      gltf.json.images.findIndex(({ name }) => name === wanted),
    );
    expect((await sharp(file).metadata()).format).toBe('webp');
    return sharp(file).ensureAlpha().raw().toBuffer();
  };
  expect(largestDifference(await pixelsOf('Mine.png'), light.data)).toBe(0);
  expect(largestDifference(await pixelsOf('Paint.png'), image('', paint, 256, 256).data)).toBeLessThan(9);
  expect(gltf.json.extensionsRequired.sort()).toEqual(['EXT_meshopt_compression', 'EXT_texture_webp']);
});

/** Of each triangle, since meshopt may start one at another corner. */
function centresOf(character, clip?) {
  const { positions } = posed({ character }, clip, 0.4);
  return new Float32Array(positions.length / 3).map((_, at) => {
    const first = 3 * at - 2 * (at % 3);
    return (positions[first] + positions[first + 3] + positions[first + 6]) / 3;
  });
}

describeWithSamples('a small file', () => {
  it.each(['gltf/RiggedFigure/glTF-Binary/RiggedFigure.glb', ...(thorough ? ['characters/kaykit-mage/Mage.glb'] : [])])(
    'moves as %s did, to half a millimetre',
    async (path) => {
      const before = await open(readFileSync(samplePath(path)));
      const after = await open((await exportModel({ ...before, small: { textureSize: 64 } })).bytes);
      const [a, b] = [before, after].map(({ source }) => centresOf(source, source.clips[0]));
      expect(largestDifference(a, b)).toBeLessThan(5e-4);
      expect(largestDifference(a, centresOf(before.source))).toBeGreaterThan(0.01);
    },
  );
});
