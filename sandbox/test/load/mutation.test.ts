import { thorough } from '@celkit/gpu-test';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeImage, expandInput, LoadError, loadMotion } from '../../src/load/index.ts';
import { asciiFbx, binaryFbx, fullScene } from './fbxFiles.ts';
import { addClip, vroid } from './gltfFiles.ts';
import { brokenPromises, file, load, png, Writer, zip } from './helpers.ts';
import { imageCases } from './imageFiles.ts';
import { fullPmx, pmd, pmx, vmd } from './mmdFiles.ts';

const seed = 20_261_221;
const anywhere = fc.noBias(fc.nat());

/** Bad input may be refused, but only on purpose: a `TypeError` or `RangeError` underneath is a check that we lack. */
async function expectSoundOrRefused(name, loading, faultsOf) {
  const outcome = await loading.catch((error) => error);
  if (!(outcome instanceof Error)) {
    expect(faultsOf(outcome)).toEqual([]);
    return;
  }
  expect(outcome).toBeInstanceOf(LoadError);
  expect(outcome.message).toMatch(new RegExp(`^${name}: [^\\n]+$`));
  let root = outcome;
  while (root.cause) root = root.cause;
  if (!['LoadError', 'Error'].includes(root.name)) throw root;
}

function mutationsOf(original) {
  const word = fc.constantFrom(
    [0],
    [1],
    [0x7f],
    [0xff],
    [0xff, 0xff, 0xff, 0x7f],
    [0xff, 0xff, 0xff, 0xff],
    [0, 0, 0x80, 0x7f],
    [0, 0, 0, 0],
  );
  const edit = fc.tuple(anywhere, fc.oneof(word, fc.array(fc.nat(255), { minLength: 1, maxLength: 2 })));
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), anywhere).map(([edits, cut]) => {
    const bytes = Uint8Array.from(original);
    for (const [at, values] of edits) bytes.set(values, at % (bytes.length - 3));
    return cut % 8 === 0 ? bytes.subarray(0, (cut >> 3) % bytes.length) : bytes;
  });
}

const check = (arbitrary, numRuns, test) =>
  fc.assert(fc.asyncProperty(arbitrary, test), { seed, numRuns: thorough ? numRuns : numRuns / 5, endOnFailure: true });

it.each([
  ['a.pmx', pmx(fullPmx)],
  ['a.pmd', pmd()],
  ['a.vrm', vroid(1, addClip)],
  ['a.fbx', binaryFbx(fullScene(), { compress: false })],
  ['b.fbx', asciiFbx(fullScene())],
])('loads or refuses %s with bytes changed', (name, original) =>
  check(mutationsOf(original), 400, (bytes) => expectSoundOrRefused(name, load(name, bytes), brokenPromises)),
);

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

it.each([0, 1])('loads or refuses VRM %i with JSON values changed', (version) => {
  const original = Buffer.from(vroid(version, addClip));
  const textEnd = 20 + original.readUInt32LE(12);
  const value = fc.constantFrom(
    undefined,
    null,
    -1,
    0,
    1,
    2,
    0.5,
    1e9,
    1e300,
    '',
    'length',
    '__proto__',
    true,
    [],
    [null],
    [[0]],
    {},
  );
  return check(fc.array(fc.tuple(anywhere, value), { minLength: 1, maxLength: 2 }), 600, (edits) => {
    const json = JSON.parse(original.subarray(20, textEnd));
    const places = placesIn(json);
    for (const [at, replacement] of edits) {
      const [owner, key] = places[at % places.length];
      owner[key] = replacement;
    }
    const text = Buffer.from(JSON.stringify(json));
    const rest = original.subarray(textEnd);
    const bytes = new Writer()
      .raw('glTF')
      .int(4, 2, 20 + text.length + rest.length, text.length)
      .raw('JSON', text, rest)
      .done();
    return expectSoundOrRefused('a.vrm', load('a.vrm', bytes), brokenPromises);
  });
});

it('plays or refuses a VMD with bytes changed', async () => {
  const character = await load('a.pmx', pmx(fullPmx));
  const original = vmd({
    bones: [{ name: '頭' }, { name: '頭', frame: 9 }],
    morphs: [['あ', 0, 1]],
    iks: [['左足ＩＫ', 0, 1]],
  });
  await check(mutationsOf(original), 300, (bytes) =>
    expectSoundOrRefused('a.vmd', loadMotion(file('a.vmd', bytes), character), (clip) =>
      brokenPromises({ ...character, clips: [clip] }),
    ),
  );
});

it('decodes or refuses images with bytes changed', () => {
  const originals = [png(1, 2, 3, 4), png(1, 2, 3, 4), ...imageCases.map(([, bytes]) => bytes)];
  const faultsOf = ({ width, height, data }) => (data.length === width * height * 4 ? [] : ['size']);
  return check(fc.oneof(...originals.map(mutationsOf)), 1500, (bytes) =>
    expectSoundOrRefused('a', decodeImage('a', bytes), faultsOf),
  );
});

it('opens or refuses a zip with bytes changed', () => {
  const original = zip([
    { name: 'a.pmx', data: pmx() },
    { name: '../b.png', data: png(1, 2, 3, 4), method: 0 },
  ]);
  const faultsOf = (files) => files.filter(({ path }) => !path.startsWith('a.zip/') || path.split('/').includes('..'));
  return check(mutationsOf(original), 400, (bytes) =>
    expectSoundOrRefused('a.zip', expandInput([file('a.zip', bytes)]), faultsOf),
  );
});
