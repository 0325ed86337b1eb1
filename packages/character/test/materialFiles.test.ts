import { describe, expect, it } from 'vitest';
import { parseMaterialFile, prepareCharacter } from '../src/index.ts';
import { build, image, person } from './figure.ts';

const tables = {
  m_Floats: { _CullMode: 0, _Text: 'x', _Huge: 1e300 },
  m_Ints: { _Stencil: '16' },
  m_Colors: { _OutlineColor0: { r: 0.5, g: 0.25, b: 0, a: 1 }, _Broken: { r: 1 } },
  m_TexEnvs: { _MainTex: { m_Texture: { Name: 'Body_Color' } }, _Unset: { m_Texture: { Name: '' } }, _Null: null },
};
const eachTable = (convert) =>
  Object.fromEntries(Object.entries(tables).map(([key, table]) => [key, Object.entries(table).map(convert)]));

describe('material JSON', () => {
  it.each([
    ['objects', tables],
    ['lists of Key and Value', eachTable(([Key, Value]) => ({ Key, Value }))],
    ['lists of first and second', eachTable(([first, second]) => ({ first, second }))],
  ])('is read from %s, less values of the wrong type', (_, m_SavedProperties) => {
    expect(parseMaterialFile('Material/Body.json', { m_SavedProperties })).toEqual({
      path: 'Material/Body.json',
      name: 'Body',
      floats: { _CullMode: 0, _Stencil: 16 },
      colors: { _OutlineColor0: [0.5, 0.25, 0, 1] },
      textures: { _MainTex: 'Body_Color' },
    });
  });

  it.each([[null], [[]], ['text'], [{ version: 1 }], [{ m_SavedProperties: 3 }]])('is not %j', (json) => {
    expect(parseMaterialFile('a.json', json)).toBeUndefined();
  });

  it('goes to materials by name or by texture, and says which map is whose', () => {
    const { face, hair, cloth } = person();
    const character = build([
      face,
      { ...hair, name: '髮', texture: 'x.png' },
      { ...cloth, name: 'Mat_Body.001', paint: undefined },
    ]);
    character.images.push(
      ...['p', 'q', 'r', 's', 'Body_LightMap'].map((name) => image(`${name}.png`, [30, 40, 90, 255])),
    );
    const file = (name, textures) => ({ path: `${name}.json`, name, floats: {}, colors: {}, textures });
    character.materialFiles = [
      file('Mat_Body', { _MainTex: 'p', _LightMap: 'q', _DiffuseCoolRampMultiTex: 'r', _DiffuseRampMultiTex: 's' }),
      file('Mat_Hair_Trans', { _MainTex: 'x' }),
      file('Mat_Hair', { _MainTex: 'x' }),
    ];
    const { character: prepared, report } = prepareCharacter(character);
    const named = (name) => prepared.materials.find((material) => material.name === name);
    const maps = Object.entries(named('Mat_Body.001').maps).map(([slot, use]) => [
      slot,
      prepared.images[use.image].name,
    ]);
    expect(Object.fromEntries(maps)).toEqual({ base: 'p.png', light: 'q.png', coolRamp: 'r.png', warmRamp: 's.png' });
    expect(['Face', '髮', 'Mat_Body.001'].map((name) => named(name).file?.name)).toEqual([
      undefined,
      'Mat_Hair',
      'Mat_Body',
    ]);
    expect(report).toContain('Found no material for "Mat_Hair_Trans.json".');
    expect(character.materials[2]).toMatchObject({ maps: {} });
    expect(character.materials[2].file).toBeUndefined();
  });
});
