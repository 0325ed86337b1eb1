import { describe, expect, it } from 'vitest';
import { readProvenance } from '../src/game/provenance.ts';
import { isFaceMapFlipped, mapKindOfContent, prepareCharacter } from '../src/index.ts';
import { build, image, person, seededRandom } from './figure.ts';
import { baseMap, faceMap, lightMap, metalMap, normalMap, ramp, upsideDown } from './gameMaps.ts';

const [hairSeed, bodySeed, otherSeed] = [1, 2, 3];
const genshinLight = (name, seed) => lightMap(name, seed, 128, seed === hairSeed ? [0, 255] : [0, 78, 127, 178, 255]);
const shade = [200, 180, 220];
const twice = (rows) => [...rows, ...rows];

function prepare(loose, change = (_) => {}) {
  const { face, hair, cloth } = person();
  const character = build([face, hair, cloth], 'figure.pmx');
  character.images[1] = baseMap('髮.png', hairSeed);
  character.images[2] = baseMap('衣.png', bodySeed);
  character.images.push(...loose);
  change(character);
  const prepared = prepareCharacter(character);
  const { materials, images } = prepared.character;
  const of = (name) => materials.find((material) => material.name === name);
  const mapsOf = (name) =>
    Object.fromEntries(Object.entries(of(name).maps).map(([slot, use]) => [slot, images[use.image].name]));
  return { report: prepared.report, of, mapsOf, pixels: (name, slot) => images[of(name).maps[slot].image].data };
}

const capture = () => [
  genshinLight('a1.dds', bodySeed),
  genshinLight('a2.dds', hairSeed),
  genshinLight('a3.dds', otherSeed),
  ramp('b1.dds', twice([shade, shade, 0, 0, 0]), 20),
  ramp('b2.dds', twice([shade, shade, shade, shade, shade]), 20),
  faceMap('c1.dds'),
  metalMap('d1.dds'),
  normalMap('e1.dds', bodySeed),
  baseMap('f1.dds', bodySeed),
];

describe('maps whose names say nothing', () => {
  it.each([
    ['upright', (map) => map],
    ['upside down', upsideDown],
  ])('are told apart and matched, %s', (_, turn) => {
    const maps = capture();
    const { mapsOf, of, pixels, report } = prepare(maps.map(turn));
    const shared = (light, rows) => ({ light, coolRamp: rows, warmRamp: rows, metal: 'd1.dds' });
    expect(mapsOf('Dress')).toEqual({ base: '衣.png', normal: 'e1.dds', ...shared('a1.dds', 'b2.dds') });
    expect(mapsOf('Hair')).toEqual({ base: '髮.png', ...shared('a2.dds', 'b1.dds') });
    expect(mapsOf('Face')).toMatchObject({ face: 'c1.dds', warmRamp: 'b2.dds' });
    expect(of('Dress').mapLayout).toBe('genshin');
    expect(Buffer.compare(pixels('Dress', 'light'), maps[0].data)).toBe(0);
    expect(Buffer.compare(pixels('Hair', 'warmRamp'), maps[3].data)).toBe(0);
    expect(Math.min(...pixels('Dress', 'normal').filter((_, at) => at % 4 === 2))).toBeGreaterThan(240);
    expect(report).toContainEqual(expect.stringMatching(/^Left "a3.dds" unused: its edges follow no base map/));
    expect(report).toContain('Left "f1.dds" unused: it is a copy of "衣.png".');
  });

  it('pair Star Rail’s ramps by hue, and give hair the one with a single row', () => {
    const [warm, cool] = [
      [225, 195, 190],
      [195, 195, 225],
    ];
    const { mapsOf, of } = prepare([
      lightMap('1.png', bodySeed, 100, [5, 37, 69, 101]),
      lightMap('2.png', hairSeed, 100, [5]),
      ramp('3.png', [0, cool], 16),
      ramp('4.png', [warm], 2),
      ramp('5.png', [0, warm], 16),
      ramp('6.png', [cool], 2),
    ]);
    expect(of('Dress').mapLayout).toBe('star-rail');
    expect(mapsOf('Dress')).toMatchObject({ light: '1.png', coolRamp: '3.png', warmRamp: '5.png' });
    expect(mapsOf('Hair')).toMatchObject({ light: '2.png', coolRamp: '6.png', warmRamp: '4.png' });
  });

  it('are not given for a mere likeness', () => {
    const gradient = image('gradient.png', (u) => [u * 255, u * 255, u * 255, 255], 64, 64);
    const loose = [ramp('strip.png', [shade], 16), metalMap('sphere.png'), baseMap('spare.png', bodySeed), gradient];
    const { mapsOf, of, report } = prepare(loose);
    expect([mapsOf('Dress'), mapsOf('Hair')]).toEqual([{ base: '衣.png' }, { base: '髮.png' }]);
    expect([mapsOf('Face').face, of('Face').mapLayout]).toEqual(['Baked face map', undefined]);
    expect(report).toContainEqual(expect.stringMatching(/^Left "strip.png" unused: it may be a ramp/));
  });

  it('overrule a name that tells only the part', () => {
    expect(prepare([genshinLight('Other_Hair_Lightmap.png', otherSeed)]).mapsOf('Hair').light).toBeUndefined();
    const { mapsOf } = prepare([
      genshinLight('UpperBodyLightMask.dds', otherSeed),
      genshinLight('LowerBodyLightMask.dds', bodySeed),
    ]);
    expect(mapsOf('Dress').light).toBe('LowerBodyLightMask.dds');
  });

  const oval = (u, v, at, size) => Math.hypot(Math.abs(u - 0.5) - at, v - 0.5) < size;
  const random = seededRandom(1);
  it.each([
    ['expression', (u, v) => [oval(u, v, 0.2, 0.07) ? 200 : 0, oval(u, v, 0, 0.08) ? 200 : 0, 255 * (1 - v), 255]],
    ['alwaysLit', (u, v) => [v < 0.8 ? 255 : 0, v < 0.8 ? 255 : 0, 255, oval(u, v, 0.15, 0.05) ? 255 : 0]],
    ['face', (u, v) => [v > 0.85 ? 255 : 0, v > 0.85 ? 255 : 0, 0, oval(u, v, 0, 0.4) ? 255 * u : 255]],
    ['stockings', (u) => [u < 0.3 ? 255 : 0, 0, 60 + 150 * random(), 255]],
    [undefined, (u, v) => [250, 220 - 20 * v, 200, oval(u, v, 0.2, 0.1) ? 255 : 0]],
    [undefined, () => [255 * random(), 255 * random(), 255 * random(), 255]],
    [undefined, () => [128, 128, 128, 255]],
  ])('look like %s', (kind, paint) => {
    expect(mapKindOfContent(image('', paint, 128, 128))).toBe(kind);
  });
});

describe('a face map for the other side', () => {
  it('shows in the image', () => {
    const flat = image('', [255, 255, 255, 255]);
    expect([faceMap('', -1), faceMap(''), flat].map((map) => isFaceMapFlipped(map, 3))).toEqual([true, false, false]);
  });

  it.each([
    [1, false, undefined],
    [-1, false, true],
    [1, true, true],
    [-1, true, undefined],
  ])('is judged on the mesh: slope %d, mirrored UVs %s', (slope, mirrored, expected) => {
    const { of, mapsOf } = prepare([faceMap('FaceMap.png', slope)], ({ mesh }) => {
      if (mirrored) mesh.uvs = mesh.uvs.map((value, at) => (at % 2 === 0 ? 1 - value : value));
    });
    expect([mapsOf('Face').face, of('Face').faceMapFlipped]).toEqual(['FaceMap.png', expected]);
  });
});

describe('base maps for a model that names none', () => {
  /** Square islands, and a texture that is painted island by island. */
  function atlas(name, seed) {
    const random = seededRandom(seed);
    const squares = Array.from({ length: 25 }, (_, at) => [
      ((at % 5) + 0.4 * random()) / 5,
      (Math.floor(at / 5) + 0.4 * random()) / 5,
    ]);
    const within = (u, v) => squares.some(([x, y]) => u > x - 0.002 && u < x + 0.102 && v > y - 0.002 && v < y + 0.102);
    return {
      squares,
      texture: image(name, (u, v) => (within(u, v) ? [40, 60, 200, 255] : [20, 20, 20, 255]), 256, 256),
    };
  }
  const [first, second, stranger] = [atlas('0a.png', 1), atlas('0b.png', 2), atlas('0c.png', 3)];

  function basesWith(textures, names = ['衣', '裙']) {
    const sheets = Array(25).fill({ at: (u, v) => [u, v, 0], steps: 2 });
    const character = build(names.map((name) => ({ name, sheets })));
    const squares = [...first.squares, ...second.squares];
    character.mesh.uvs = character.mesh.uvs.map((value, at) => squares[Math.floor(at / 18)][at % 2] + 0.1 * value);
    const [{ materials, images }] = readProvenance({ ...character, images: textures }, {}, []);
    return materials.map(({ maps }) => images[maps.base?.image]);
  }

  it('are told by the borders of its UV islands, either way up', () => {
    const found = basesWith([stranger.texture, upsideDown(second.texture), first.texture]);
    expect(found.map(({ name }) => name)).toEqual(['0a.png', '0b.png']);
    expect(Buffer.compare(found[1].data, second.texture.data)).toBe(0);
  });

  it('are not taken from strangers, nor given to a game’s helpers', () => {
    expect(basesWith([stranger.texture, baseMap('x.png', 1)])).toEqual([undefined, undefined]);
    expect(basesWith([first.texture], ['Mat_FaceMask', 'Other'])).toEqual([undefined, undefined]);
  });

  it('are told by name', () => {
    const found = basesWith([baseMap('Mira_Tex_Hair_Diffuse.png', 1)], ['Mira_Mat_Hair', 'Mira_Mat_Dress']);
    expect(found.map((base) => base?.name)).toEqual(['Mira_Tex_Hair_Diffuse.png', undefined]);
  });
});
