import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { baseMap, faceMap, lightMap, metalMap, normalMap, ramp } from '../../../packages/character/test/gameMaps.ts';
import { exportGlb } from '../../src/export/index.ts';
import { filesBeside } from '../../src/load/beside/nearby.ts';
import { peek } from '../../src/load/beside/peek.ts';
import { assemble } from '../../src/props/assemble.ts';
import { card } from '../../src/props/shapes.ts';
import { file, load, png } from './helpers.ts';
import { pmx } from './mmdFiles.ts';

const asPng = (image) => file(image.name, encode({ ...image, channels: 4 }));
const model = pmx({ textures: ['body.png'], materials: [{ texture: 0, count: 3 }] });
const open = (...others) => load('a.pmx', model, [file('body.png', png(1, 2, 3, 255)), ...others]);
const names = ({ images }) => images.map(({ name }) => name).sort();

function dds({ width, height, data }, fourCc = '') {
  const header = new Uint32Array(32);
  header.set([0x20534444, 124, 0, height, width]);
  header.set(
    [32, fourCc ? 4 : 0x41, fourCc ? Buffer.from(fourCc).readUInt32LE() : 0, 32, 0xff, 0xff00, 0xff0000, 0xff000000],
    19,
  );
  return Buffer.concat([new Uint8Array(header.buffer), data]);
}

describe('material JSON beside a model', () => {
  const text = (name) => JSON.stringify({ m_Name: name, m_SavedProperties: { m_Floats: [{ Key: '_A', Value: 2 }] } });
  const utf16 = (value) => Buffer.from(value, 'utf16le');

  it.each([
    ['UTF-8 with a mark', `\ufeff${text('髪')}`],
    ['UTF-16', utf16(`\ufeff${text('髪')}`)],
    ['UTF-16 with no mark', utf16(text('髪'))],
    ['big-endian UTF-16', utf16(`\ufeff${text('髪')}`).swap16()],
    ['Shift JIS', Buffer.from(text('\x94\xaf'), 'latin1')],
  ])('is read in %s', async (_, bytes) => {
    const { materialFiles, warnings } = await open(file('Any/x.json', bytes));
    expect(materialFiles).toEqual([{ path: 'Any/x.json', name: '髪', floats: { _A: 2 }, colors: {}, textures: {} }]);
    expect(warnings).toEqual([]);
  });

  it('warns of damaged or huge materials, and passes over other JSON', async () => {
    const { materialFiles, warnings } = await open(
      file('cut.json', text('cut').slice(0, -9)),
      file('Material/huge.json', text('huge').padEnd(2 ** 20 + 1)),
      file('Material/good.json', text('good')),
      file('my.look.json', '{"version":1}'),
      file('notes.json', '{oops'),
    );
    expect(materialFiles.map(({ name }) => name)).toEqual(['good']);
    expect(warnings).toEqual([
      expect.stringMatching(/"cut.json".*not valid JSON/),
      expect.stringMatching(/huge.json.*1 MiB/),
    ]);
  });

  it('reads only so many', async () => {
    const { materialFiles, warnings } = await open(
      ...Array.from({ length: 260 }, (_, at) => file(`${at}.json`, text('m'))),
    );
    expect([materialFiles.length, warnings]).toEqual([256, [expect.stringMatching(/^4 material files are left out/)]]);
  });
});

describe('images beside a model', () => {
  it('are loaded for their content among a game’s maps, and one that cannot be read is listed', async () => {
    const light = lightMap('', 1, 128, [0, 255]);
    const others = [ramp('2.png', [[200, 180, 220]], 20), faceMap('3.png'), metalMap('4.png'), baseMap('5.png', 1)];
    const character = await open(file('1.dds', dds(light)), file('6.dds', dds(light, 'ABCD')), ...others.map(asPng));
    expect(names(character)).toEqual(['1.dds', '2.png', '3.png', '4.png', '5.png', 'body.png']);
    expect(character.warnings).toEqual([expect.stringMatching(/"6.dds".*not supported/)]);
  });

  it('are listed when an exported model cannot take them', async () => {
    const exported = exportGlb(assemble({ props: [{ name: 'Body', shape: card(1, 1) }] }).character);
    const { warnings } = await load('a.glb', exported, [file('Body_Lightmap.png', png(0, 128, 0, 255))]);
    expect(warnings).toEqual([expect.stringMatching(/"Body_Lightmap.png" is left out: an exported model/)]);
  });

  it('are never read whole in an ordinary folder', async () => {
    const spare = [baseMap('spare.png', 1), metalMap('sphere.png'), normalMap('wall_normal.png', 1)].map(asPng);
    const read = [];
    for (const { path, content } of spare) content.arrayBuffer = async () => read.push(path);
    const character = await open(...spare, asPng(normalMap('body_normal.png', 1)));
    expect([names(character), read, character.warnings]).toEqual([['body.png', 'body_normal.png'], [], []]);
  });

  it('include a few colour textures when the model’s are missing', async () => {
    expect(names(await load('a.pmx', model, [asPng(baseMap('spare.png', 1))]))).toEqual(['spare.png']);
  });

  it('include those that are named for the model, however many others lie there', async () => {
    const bare = pmx({ textures: [], materials: [{ name: 'Mira_Mat_Body', count: 3 }] });
    const named = (name) => file(`${name}.png`, png(9, 128, 0, 255));
    const others = Array.from({ length: 150 }, (_, at) => [named(`A${at}x_Color`), named(`A${at}x_LightMap`)]).flat();
    const loaded = names(await load('a.pmx', bare, [...others, named('Mira_Body_Color'), named('Mira_Body_LightMap')]));
    expect(loaded).toEqual(expect.arrayContaining(['Mira_Body_Color.png', 'Mira_Body_LightMap.png']));
    expect(loaded.length).toBeLessThan(60);
  });

  it.each(['D:/old/face.tga', 'face.psd'])('stand in for %s, which was converted and moved', async (path) => {
    const character = await load('a.pmx', pmx({ textures: [path], materials: [{ texture: 0, count: 3 }] }), [
      file('tex/face.png', png(1, 2, 3, 255)),
    ]);
    expect([character.images[character.materials[0].maps.base.image].name, character.warnings]).toEqual([
      'tex/face.png',
      [],
    ]);
  });

  it('show their first rows from the start of the file', async () => {
    const data = Uint8Array.from({ length: 512 * 512 * 4 }, (_, at) => Math.imul(at, at ^ 0x9e3779b1) >>> 13);
    const image = { name: 'a.png', width: 512, height: 512, data };
    for (const source of [asPng(image), file('a.dds', dds(image))]) {
      expect(source.content.size).toBeGreaterThan(2 ** 18);
      const strip = await (await peek(source)).strip();
      expect(Buffer.compare(strip.data, data.subarray(0, 64 * 512 * 4))).toBe(0);
    }
  });

  it('are sought through a project’s folders, but not another character’s', () => {
    const own = ['p/Textures/Mira/Body_LightMap.png', 'p/Textures/Mira/body.png', 'p/Textures/Shared/MetalMap.png'];
    const foreign = [
      'p/Textures/Other/Body_LightMap.png',
      'p/Shots/a.png',
      'p/Models/b/b.fbx',
      'p/Models/b/b.json',
      'q/MetalMap.png',
    ];
    const files = [...own, ...foreign, 'p/Materials/a.json'].map((path) => ({ path }));
    const { images, materials } = filesBeside('p/Models/a.fbx', files, [files[1]]);
    expect([images.map(({ path }) => path).sort(), materials]).toEqual([own, [{ path: 'p/Materials/a.json' }]]);
  });
});
