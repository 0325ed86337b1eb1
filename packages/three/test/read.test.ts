import { readdirSync, readFileSync } from 'node:fs';
import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { describe, expect, it } from 'vitest';
import { runExport } from '../../../sandbox/cli/exportGlbRun.ts';
import { modelFiles } from '../../../sandbox/cli/modelFiles.ts';
import { usePage } from './page.ts';

const browser = usePage('read');
const shared = (path, content) => ({ path, content: { url: browser.share(content) } });
const filesOf = (path) => modelFiles(samplePath(path)).map((file) => shared(file.path, file.absolutePath));
const mage = 'characters/kaykit-mage/Mage.glb';

function withJson(glb, change) {
  const end = 20 + glb.readUInt32LE(12);
  const json = JSON.parse(glb.toString('utf8', 20, end));
  change(json);
  const text = Buffer.from(JSON.stringify(json));
  const padded = Buffer.concat([text, Buffer.alloc(-text.length & 3, ' ')]);
  const bytes = Buffer.concat([glb.subarray(0, 20), padded, glb.subarray(end)]);
  bytes.writeUInt32LE(bytes.length, 8);
  bytes.writeUInt32LE(padded.length, 12);
  return bytes;
}

describe('a compressed texture', () => {
  it.each([
    { side: 1500, plain: false },
    { side: 1024, plain: false },
    { side: 600, plain: true },
  ])('keeps its colour: %o', async (texture) => {
    expect(await browser.call('readRedTexture', texture)).toEqual([255, 0, 0, 255]);
  });
});

describe('the small copy of a texture', () => {
  it.each([2048, 1500])('holds the texels that the sandbox reads of one %i wide', async (width) => {
    const middles = Array.from({ length: 512 }, (_, cell) => Math.floor(((cell + 0.5) * width) / 512));
    expect(await browser.call('readColumns', { width })).toEqual(middles);
  });
});

describe('what FBXLoader leaves unfinished', () => {
  it('is read whole: a TGA is waited for, and a mesh without groups gets its first material', async () => {
    expect(await browser.call('readUnfinishedFbx')).toEqual({
      ranges: [['first', 36]],
      texel: [1, 2, 3, 4],
      warnings: [expect.stringContaining('"Body" is drawn with the first of its materials')],
    });
  });
});

describeWithSamples('MToon', () => {
  it('has the sandbox’s fields in VRM 0.x, whose emission is linear and whose UVs turn in whole turns', async () => {
    const bytes = withJson(readFileSync(samplePath('characters/godette/Godette_vrm_v4.vrm')), (json) => {
      const [{ floatProperties, vectorProperties, textureProperties }] = json.extensions.VRM.materialProperties;
      Object.assign(floatProperties, { _ShadeShift: -0.5, _ShadeToony: 0.6, _UvAnimScrollY: 2, _UvAnimRotation: 0.5 });
      Object.assign(floatProperties, { _OutlineWidthMode: 2, _OutlineWidth: 0.45, _RimFresnelPower: 2 });
      Object.assign(vectorProperties, { _EmissionColor: [0.5, 0.25, 2, 1], _RimColor: [1, 0, 0, 1] });
      textureProperties._RimTexture = textureProperties._MainTex;
    });
    const files = [shared('a.vrm', bytes)];
    const slots = [];
    for (const host of ['inThree', 'inSandbox']) {
      const { materials } = await browser.call(host, { files });
      const material = materials.find(({ uvAnimation }) => uvAnimation);
      expect(material).toMatchObject({
        emissionColor: [0.5, 0.25, 2].map((value) => expect.closeTo(value)),
        uvAnimation: { rotation: Math.PI },
        shadingShift: { amount: expect.closeTo(0.2), mapScale: 0 },
        outlineScale: expect.closeTo(1.5),
        rim: { color: [1, 0, 0], power: 2, lift: 0, lightingMix: 1 },
      });
      slots.push(Object.keys(material.maps).sort());
    }
    expect(slots[0]).toEqual(slots[1]);
  });
});

describeWithSamples('reading the samples', () => {
  const models = readdirSync(samplePath(), { recursive: true }).filter(
    // Those two are skeletons alone.
    (path) => /\.(glb|gltf|vrm|fbx|pm[xd])$/.test(path) && !/maya_character/.test(path),
  );

  it.each(models.filter((path) => !/\.pm[xd]$/.test(path)))('finds the sandbox’s parts in %s', async (path) => {
    const files = filesOf(path);
    const [ours, theirs] = [await browser.call('inThree', { files }), await browser.call('inSandbox', { files })];
    // GLTFLoader keeps neither a material's number, nor the spaces in the name of a mesh whose node has none.
    const renamed = ({ name, ...part }) => ({
      ...part,
      name: name.replace(/^Material \d+$/, 'Default').replaceAll('_', ' '),
    });
    expect(ours.parts.map(renamed)).toEqual(theirs.parts.map(renamed));
  });

  const exported = [{ path: mage, clip: 'Death_A' }, ...(thorough ? models : [mage]).map((path) => ({ path }))];
  it.each(exported)('takes an export as it was prepared: %j', async ({ path, clip }) => {
    const { bytes } = await runExport({ out: '', files: modelFiles(samplePath(path)), images: [], motions: [] });
    const { restored, warnings } = await browser.call('inThree', { files: [shared('exported.glb', bytes)], clip });
    expect({ restored, warnings: warnings.filter((text) => /again/.test(text)) }).toEqual({
      restored: true,
      warnings: [],
    });
  });

  it.each([
    { clip: 'Death_A' },
    { clip: 'Death_B' },
    { clip: 'Sit_Floor_Idle' },
    { tint: '#ff2020' },
    { tint: '#102080' },
  ])('finds the same parts in the mage with %o', async (change) => {
    const files = filesOf(mage);
    const { parts } = await browser.call('inThree', { files });
    expect(parts.map(({ role }) => role)).toEqual(expect.arrayContaining(['face', 'eye', 'brow', 'skin', 'hair']));
    expect((await browser.call('inThree', { files, ...change })).parts).toEqual(parts);
  });
});
