import { describe, expect, it } from 'vitest';
import { bakeFaceMap, encodePng, mergeMasks, projectVertices, readPngInfo } from '../src/index.ts';
import { head, shapes } from './heads.ts';
import { degrees, largestGap, threshold } from './masks.ts';

function sample({ data, width }, u, v) {
  const [x, y] = [u, v].map((value) => Math.min(Math.max(value * width - 0.5, 0), width - 1.001));
  const at = (dx, dy) => data[(Math.floor(y) + dy) * width + Math.floor(x) + dx];
  const row = (dy) => at(0, dy) + (at(1, dy) - at(0, dy)) * (x % 1);
  return row(0) + (row(1) - row(0)) * (y % 1);
}

const atVertices = (map) =>
  Array.from({ length: map.coords.length / 2 }, (_, i) => sample(map, map.coords[2 * i], map.coords[2 * i + 1]));

/** The connected patches of light or shadow that do not touch the map's border, with their centres in UV. */
function islands({ data, width }, angle) {
  const lit = Uint8Array.from(data, (value) => value > threshold(angle));
  const seen = new Uint8Array(data.length);
  const found = [];
  for (let start = 0; start < data.length; start++) {
    if (seen[start]) continue;
    const patch = [start];
    seen[start] = 1;
    for (const i of patch) {
      for (const dx of [-1, 0, 1]) {
        for (const next of [i + dx - width, i + dx, i + dx + width]) {
          if (Math.abs((next % width) - (i % width)) > 1 || seen[next] || lit[next] !== lit[start]) continue;
          seen[next] = 1;
          patch.push(next);
        }
      }
    }
    if (patch.some((i) => i % width === 0 || i % width === width - 1)) continue;
    const mean = (of) => patch.reduce((sum, i) => sum + of(i) + 0.5, 0) / patch.length / width;
    found.push({ lit: lit[start] === 1, u: mean((i) => i % width), v: mean((i) => Math.floor(i / width)) });
  }
  return found;
}

function nearestFrontVertex({ positions }, x, y) {
  const gap = (i) => Math.hypot(positions[3 * i] - x, positions[3 * i + 1] - y) + (positions[3 * i + 2] < 0.3 ? 9 : 0);
  return Array.from({ length: positions.length / 3 }, (_, i) => i).reduce((a, b) => (gap(b) < gap(a) ? b : a));
}

const projected = { size: 192, layout: 'projection' };

describe.each(Object.entries(shapes))('the bake of a head: %s', (_, shape) => {
  const mesh = head(shape);
  const map = bakeFaceMap(mesh, projected);

  it('is all lit from the front and all dark from behind', () => {
    expect(map.data.every((value) => value > threshold(12) && value < threshold(168))).toBe(true);
  });

  it('darkens the far cheek early and the near cheek late', () => {
    const values = atVertices(map);
    const far = degrees(values[nearestFrontVertex(mesh, -0.75, 0)]);
    const near = degrees(values[nearestFrontVertex(mesh, 0.75, 0)]);
    expect(far).toBeGreaterThan(25);
    expect(far).toBeLessThan(56);
    expect(near).toBeGreaterThan(118);
    expect(near).toBeLessThan(152);
  });

  it('rounds the near cheek and closes in on the chin', () => {
    const reach = (v) =>
      map.data.subarray(192 * Math.round(192 * v)).findIndex((value, x) => x > 106 && value > threshold(120)) - 96;
    const [cheek, jaw] = [0.53, 0.74].map(reach);
    expect(jaw).toBeLessThan(0.9 * cheek);
    expect(reach(0.1)).toBeLessThan(0.9 * cheek);
  });

  if (shape.nose === 0) {
    it('has one edge and nothing else, and says why', () => {
      for (const angle of [30, 50, 70, 90, 110, 140]) expect(islands(map, angle)).toEqual([]);
      expect(map.warnings).toEqual([expect.stringContaining('no nose')]);
    });
  } else {
    it.each([
      { style: 'star-rail', noseU: 0.49, cheekU: 0.43, glintRise: 0 },
      { style: 'genshin', noseU: 0.483, cheekU: 0.39, glintRise: 0.007 },
    ])(
      'has a shadow beside the nose, lights on the far cheek and nose, and no other blot: $style',
      ({ style, noseU, cheekU, glintRise }) => {
        const map = bakeFaceMap(mesh, { ...projected, style });
        const tipV = map.coords[2 * nearestFrontVertex(mesh, 0, shape.noseY ?? -0.4) + 1];
        const [nose, ...others] = islands(map, 50);
        expect(others).toEqual([]);
        expect(nose).toEqual({ lit: false, u: expect.closeTo(noseU, 1.7), v: expect.closeTo(tipV - 0.01, 1.3) });
        expect(islands(map, 88)).toEqual([
          { lit: true, u: expect.closeTo(cheekU, 1.3), v: expect.closeTo(tipV - 0.015, 1.2) },
        ]);
        expect(islands(map, 125)).toEqual([
          { lit: true, u: expect.closeTo(0.512, 1.7), v: expect.closeTo(nose.v - glintRise, 2) },
        ]);
        expect(islands(map, 160)).toEqual([]);
      },
    );
  }
});

describe('bakeFaceMap', () => {
  const mesh = head();
  const plain = bakeFaceMap(mesh, projected);

  it('is the same at any scale and place, with either winding, and among unused vertices', () => {
    const moved = mesh.positions.map((value, i) => 12.5 * value + [3, 18, -2][i % 3]);
    const positions = Float32Array.of(...moved, 900, 900, 900);
    const other = bakeFaceMap({ positions, indices: mesh.indices.toReversed() }, projected);
    expect(largestGap(plain.coords, other.coords)).toBeLessThan(0.002);
    expect(largestGap(plain.data, other.data)).toBeLessThan(0.03);
  });

  it('lays the same shadow on a head that is turned and tilted', () => {
    const turn = (positions, a, b, angle) =>
      positions.map((value, i) => {
        const [first, second] = [a, b].map((axis) => positions[i - (i % 3) + axis]);
        if (i % 3 === a) return first * Math.cos(angle) - second * Math.sin(angle);
        return i % 3 === b ? first * Math.sin(angle) + second * Math.cos(angle) : value;
      });
    const positions = turn(turn(mesh.positions, 0, 1, 0.08), 0, 2, 0.12);
    const turned = bakeFaceMap({ ...mesh, positions }, projected);
    const [a, b] = [turned, plain].map((map) => atVertices(map).filter((_, i) => mesh.positions[3 * i + 2] > 0.2));
    expect(a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length).toBeLessThan(0.004);
    expect(projectVertices(readPngInfo(encodePng(turned)).projection, positions)).toEqual(turned.coords);
    expect(plain.projection.axes).toBeUndefined();
  });

  it.each([
    [0.1, 'genshin'],
    [0.35, 'star-rail'],
  ])('draws a head whose nose stands out by %f in the style %s, unless told otherwise', (nose, style) => {
    const mesh = head({ nose });
    expect(largestGap(bakeFaceMap(mesh, projected).data, bakeFaceMap(mesh, { ...projected, style }).data)).toBe(0);
  });

  it('keeps the far cheek lit for longer in Star Rail’s style than in Genshin’s', () => {
    const mesh = head(Object.values(shapes)[0]);
    const [genshin, starRail] = ['genshin', 'star-rail'].map((style) =>
      degrees(atVertices(bakeFaceMap(mesh, { ...projected, style }))[nearestFrontVertex(mesh, -0.75, 0)]),
    );
    expect(starRail - genshin).toBeGreaterThan(4);
    expect(() => bakeFaceMap(mesh, { style: 'other' })).toThrow('style is star-rail or genshin, not other');
  });

  it('takes triangles without indices', () => {
    const positions = Float32Array.from(
      [...mesh.indices].flatMap((i) => [...mesh.positions.subarray(3 * i, 3 * i + 3)]),
    );
    expect(largestGap(bakeFaceMap({ positions }, projected).data, plain.data)).toBe(0);
  });

  it('gives coordinates that follow the documented formula, symmetric about 0.5', () => {
    const { centre, scale, near } = plain.projection;
    const expected = plain.coords.map((_, k) => {
      const d = [0, 1, 2].map((axis) => mesh.positions[3 * (k >> 1) + axis] - centre[axis]);
      return Math.min(Math.max(0.5 + (scale * (k % 2 ? -d[1] : d[0])) / Math.max(d[2], near), 0), 1);
    });
    expect(largestGap(plain.coords, expected)).toBeLessThan(1e-6);
    expect(centre[0]).toBeCloseTo(0, 5);
  });

  it('does not take the lip over an open mouth for a nose', () => {
    const open = head({ nose: 0, keep: (x, y, z) => z < 0 || Math.hypot(x / 2, y + 0.6) > 0.12 });
    expect(bakeFaceMap(open, projected).warnings).toEqual([expect.stringContaining('no nose')]);
  });

  it('leaves out the nose and the cheek on request', () => {
    expect(islands(bakeFaceMap(mesh, { ...projected, nose: 0 }), 50)).toEqual([]);
    expect(islands(bakeFaceMap(mesh, { ...projected, cheek: 0 }), 88)).toEqual([]);
  });

  it('bakes the same shadow into fit UVs, and fills the gutters', () => {
    const uvs = mesh.uvs.map((value) => 0.02 + 0.96 * value);
    const own = bakeFaceMap({ ...mesh, uvs }, { size: 384 });
    expect([own.projection, own.warnings]).toEqual([undefined, []]);
    expect(own.coords).toEqual(uvs);
    expect(own.data.every((value) => value > 0)).toBe(true);
    const fine = bakeFaceMap(mesh, { ...projected, size: 384 });
    const [a, b] = [own, fine].map((map) => atVertices(map).filter((_, i) => mesh.positions[3 * i + 2] > 0.2));
    expect(a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length).toBeLessThan(0.003);
  });

  it.each([
    ['mirrored', (u, v) => [Math.abs(2 * u - 1), v]],
    ['not symmetric', (u, v) => [0.8 * u, v]],
    ['low u', (u, v) => [1 - u, v]],
    ['too few texels', (u, v) => [0.4 + 0.2 * u, 0.2 * v]],
    ['outside', (u, v) => [u, v + 1]],
  ])('falls back on a projection for UVs: %s', (cause, change) => {
    const uvs = mesh.uvs.map((_, k) => change(mesh.uvs[k & ~1], mesh.uvs[k | 1])[k % 2]);
    const map = bakeFaceMap({ ...mesh, uvs }, { size: 16 });
    expect(map.projection).toEqual(plain.projection);
    expect(map.warnings).toEqual([expect.stringContaining(cause)]);
  });

  it('gives masks that merge back into the map', () => {
    const angles = [0, 30, 45, 60, 75, 90, 105, 120, 135, 150, 180];
    const { masks } = bakeFaceMap(mesh, { ...projected, maskAngles: angles });
    expect(masks.map((mask) => mask.angle)).toEqual(angles);
    const merged = mergeMasks(masks, { angles });
    expect(merged.warnings).toEqual([]);
    const gaps = merged.data.map((value, i) => Math.abs(value - plain.data[i]));
    expect(gaps.reduce((a, b) => a + b) / gaps.length).toBeLessThan(0.012);
  });

  it.each([
    [{ positions: new Float32Array(0) }, {}, 'no triangles'],
    [{ positions: new Float32Array(9) }, {}, 'no area'],
    [{ positions: new Float32Array(10) }, {}, 'threes'],
    [{ positions: new Float32Array(9).fill(Number.NaN) }, {}, 'not finite'],
    [{ ...mesh, indices: Uint32Array.of(0, 1, 99999) }, {}, 'vertex 99999'],
    [{ ...mesh, uvs: new Float32Array(2) }, {}, 'UV numbers'],
    [{ ...mesh, uvs: undefined }, { layout: 'uv' }, 'no UVs'],
    [mesh, { size: 20000 }, 'limit'],
    [mesh, { nose: -1 }, 'nose'],
  ])('refuses bad input %#', (bad, options, message) => {
    expect(() => bakeFaceMap(bad, options)).toThrow(message);
  });

  it('gives a finite map for any scraps of triangles', () => {
    let seed = 1;
    const random = () => {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    };
    for (let round = 0; round < 40; round++) {
      const positions = Float32Array.from(
        { length: 9 * (1 + (round % 5)) },
        (_, i) => random() * (i % 3 === round % 4 ? 20 : 1),
      );
      const { data, coords } = bakeFaceMap({ positions }, { size: 8 });
      expect([...data, ...coords].every((value) => value >= 0 && value <= 1)).toBe(true);
    }
  });
});
