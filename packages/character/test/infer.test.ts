import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/index.ts';
import { build, image, neck, person, tube, verticesOf } from './figure.ts';

const navy = [30, 40, 90, 255];

/** A person with some pieces replaced or added. Painted ones get a texture fine enough for trim. */
function prepare(changes, finish = (_) => {}) {
  const { face, hair, skin, cloth } = person();
  const pieces = { face, hair, skin, cloth };
  for (const [key, change] of Object.entries(changes)) pieces[key] = { ...pieces[key], ...change };
  const character = build(pieces);
  for (const [index, { paint }] of Object.values(pieces).entries())
    if (typeof paint === 'function')
      character.images[character.materials[index].maps.base.image] = image(`${index}.png`, paint, 256, 256);
  finish(character);
  const prepared = prepareCharacter(character);
  const indexOf = (name) => prepared.character.materials.findIndex((material) => material.name === name);
  const metalAt = (name, u, v) => {
    const mask = prepared.character.images[prepared.character.materials[indexOf(name)].maps.metalMask?.image];
    return mask?.data[(Math.floor(v * mask.height) * mask.width + Math.floor(u * mask.width)) * 4];
  };
  return { prepared, metalAt, part: (name) => prepared.parts[indexOf(name)] };
}

describe('inferred metal', () => {
  const gold = [212, 175, 55, 255];
  const striped = (color, breadth) => (_, v) => (Math.abs(v - 0.5) < breadth / 2 ? color : navy);

  it('lies on a narrow gold stripe and nowhere else', () => {
    const { metalAt, prepared } = prepare({ cloth: { paint: striped(gold, 0.01) } });
    expect([0.4, 0.5, 0.6].map((v) => metalAt('Dress', 0.3, v))).toEqual([0, 255, 0]);
    expect(prepared.report).toContain('Found metal on "Dress", by its colour or name.');
  });

  it.each([
    ['a broad band of the same colour', striped(gold, 0.2)],
    ['lemon piping', striped([245, 235, 60, 255], 0.01)],
    ['an orange ribbon', striped([225, 150, 70, 255], 0.01)],
    ['a strip of skin', striped([250, 218, 198, 255], 0.01)],
    ['a grey stripe', striped([160, 160, 165, 255], 0.01)],
  ])('is not %s', (_, paint) => {
    expect(prepare({ cloth: { paint } }).metalAt('Dress', 0.3, 0.5)).toBeUndefined();
  });

  it('is a small shaded silver piece, or what is named metal, but never hair', () => {
    const card = (x) => [{ at: (u, v) => [x + 0.03 * u, 1 + 0.03 * v, 0.15], steps: 2 }];
    const shaded = (u) => [90 + 140 * u, 90 + 140 * u, 95 + 140 * u, 255];
    const { metalAt } = prepare({
      hair: { paint: striped(gold, 0.02) },
      button: { name: 'Piece', sheets: card(0), paint: shaded },
      chain: { name: '金属', sheets: card(0.05) },
    });
    expect(['Piece', '金属', 'Hair'].map((name) => metalAt(name, 0.5, 0.5))).toEqual([255, 255, undefined]);
  });

  it('leaves a part with a light map to that map', () => {
    const lit = ({ images, materials }) => {
      materials[3].maps.light = { ...materials[3].maps.base, image: images.push(image('l.png', [0, 128, 0, 0])) - 1 };
    };
    expect(prepare({ cloth: { paint: striped(gold, 0.01) } }, lit).metalAt('Dress', 0.3, 0.5)).toBeUndefined();
  });
});

describe('lasting shadow', () => {
  const factors = ({ prepared }, name, where) =>
    verticesOf(prepared, name, where).map((vertex) => prepared.lastingShadow[vertex]);

  it('lies under the chin, and not on the face or the open body', () => {
    const result = prepare({ skin: { sheets: [{ ...neck, steps: 16 }] } });
    expect(Math.max(...factors(result, 'Skin', ([, y, z]) => z > 0.02 && y > 1.378))).toBeLessThan(0.3);
    expect(Math.min(...factors(result, 'Skin', ([, y]) => y > 1.3 && y < 1.32))).toBe(1);
    expect(Math.min(...factors(result, 'Face', ([, y, z]) => z > 0.04 && y > 1.4))).toBe(1);
    expect(Math.min(...factors(result, 'Dress', ([, y]) => y < 1.2))).toBe(1);
  });

  it('lies deep under a cuff, but not between the legs', () => {
    const leg = (x, radius, bottom, top) => ({
      at: (u, v) => tube(radius, bottom, top)(u, v).map((value, axis) => value + (axis ? 0 : x)),
      steps: 32,
    });
    const result = prepare({
      cloth: { sheets: [{ at: tube(0.14, 0.9, 1.28) }] },
      legs: { name: 'Trousers', sheets: [leg(0.062, 0.05, 0, 0.7), leg(-0.062, 0.05, 0, 0.7)], paint: navy },
      cuff: { name: 'Skirt', sheets: [leg(0, 0.14, 0.45, 0.9)], paint: navy },
    });
    // A ray slips through the cuff now and then, which errs toward light.
    const covered = factors(result, 'Trousers', ([x, y]) => Math.abs(x) > 0.105 && y > 0.62);
    expect(covered.filter((factor) => factor < 0.5).length).toBeGreaterThan(0.85 * covered.length);
    expect(Math.min(...factors(result, 'Trousers', ([, y]) => y < 0.35))).toBeGreaterThan(0.9);
  });
});

describe('sheer stockings', () => {
  const legs = (radius, top) =>
    [0.1, -0.1].map((x) => ({ at: (u, v) => tube(radius, 0, top)(u, v).map((value, axis) => value + (axis ? 0 : x)) }));
  const nylon = [85, 68, 66, 255];
  it.each([
    ['タイツ', navy, legs(0.05, 0.8), true],
    ['黑丝', navy, legs(0.05, 0.8), true],
    ['Cloth2', nylon, legs(0.05, 0.8), true],
    ['Cloth2', navy, legs(0.05, 0.8), undefined],
    ['Cloth2', nylon, legs(0.09, 0.8), undefined],
    ['Cloth2', nylon, legs(0.05, 0.35), undefined],
    ['Boots', nylon, legs(0.05, 0.8), undefined],
    ['Stockings', navy, legs(0.05, 1.3), undefined],
  ])('case %#: %s', (name, paint, sheets, expected) => {
    expect(prepare({ legs: { name, paint, sheets } }).part(name).sheer).toBe(expected);
  });
});

describe('a painted highlight on hair', () => {
  const brown = (lift) => [90 + lift, 60 + lift, 40 + lift, 255];
  it.each([
    ['a band', (_, v) => brown(Math.abs(v - 0.2) < 0.05 ? 90 : 0), true],
    ['a gradient', (_, v) => brown(120 * v), undefined],
    ['strands', (u) => brown(Math.floor(u * 40) % 2 ? 60 : 0), undefined],
  ])('in %s', (_, paint, expected) => {
    expect(prepare({ hair: { paint } }).part('Hair').paintedHighlight).toBe(expected);
  });

  it.each([
    ['a band', (_, v) => Array(4).fill(Math.abs(v - 0.3) < 0.06 ? 150 : 0), true],
    ['a rim', (u, v) => Array(4).fill(Math.hypot(u - 0.5, v - 0.5) > 0.44 ? 200 : 0), undefined],
  ])('in a sphere map with %s', (_, paint, expected) => {
    const { part } = prepare({}, ({ images, materials }) => {
      materials[1].maps.matcap = { ...materials[1].maps.base, image: images.push(image('s.png', paint)) - 1 };
    });
    expect(part('Hair').paintedHighlight).toBe(expected);
  });
});
