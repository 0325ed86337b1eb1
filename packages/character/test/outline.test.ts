import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import { build, hairSheets, headSkin, person, reversed, skin, torso, verticesOf } from './figure.ts';

const hullOf = ({ parts, hullIndices }, part) =>
  hullIndices.subarray(parts[part].hullStart, parts[part].hullStart + parts[part].hullCount);

function expectOutward(prepared) {
  const { positions } = prepared.character.mesh;
  expect(prepared.hullIndices.length).toBe(8 * 8 * 6);
  for (const vertex of prepared.hullIndices) {
    const [x, , z] = positions.subarray(vertex * 3);
    const normal = prepared.smoothNormals.subarray(vertex * 3);
    expect((x * normal[0] + z * normal[2]) / Math.hypot(x, z)).toBeGreaterThan(0.99);
  }
}

describe('the outline’s hull', () => {
  it('keeps the outside of a lined skirt, whichever comes first and in whichever material', () => {
    expectOutward(prepareCharacter(build([{ name: 'a', sheets: [torso, reversed(torso)] }])));
    expectOutward(prepareCharacter(build([{ name: 'a', sheets: [reversed(torso), torso] }])));
    const prepared = prepareCharacter(
      build([
        { name: 'in', sheets: [reversed(torso)] },
        { name: 'out', sheets: [torso] },
      ]),
    );
    expectOutward(prepared);
    expect(prepared.parts[0].hullCount).toBe(0);
  });

  it('keeps the outside when both sides share their vertices', () => {
    const character = build([{ name: 'a', sheets: [torso] }]);
    const { indices } = character.mesh;
    character.mesh.indices = Uint32Array.from([...indices.toReversed(), ...indices]);
    character.materials[0].indexCount *= 2;
    expectOutward(prepareCharacter(character));
  });

  it('stays on a visible part that repeats a hidden one', () => {
    const prepared = prepareCharacter(
      build([
        { name: 'a', sheets: [torso], baseColor: [1, 1, 1, 0] },
        { name: 'b', sheets: [torso] },
      ]),
    );
    expect(prepared.parts.map(({ hullCount }) => hullCount)).toEqual([384, 384]);
  });

  it('is there for parts whose edges are off, for a look to use, but not for their linings or their lace', () => {
    const lace = { name: 'lace', sheets: [{ at: (u, v) => [u, v, -0.3] }], paint: (u) => [9, 9, 9, u < 0.5 ? 255 : 0] };
    const pieces = [{ name: 'out', sheets: [torso] }, { name: 'in', sheets: [reversed(torso)] }, lace];
    const { parts, character } = prepareCharacter(
      build(
        pieces.map((piece) => ({ ...piece, outlineScale: 0 })),
        'a.pmx',
      ),
    );
    expect(parts.map(({ hullCount }) => hullCount)).toEqual([384, 0, 0]);
    expect(character.materials[0].outlineScale).toBe(0);
  });

  it('is there for a part whose vertices all ask for none, which becomes its material’s wish', () => {
    const character = build([{ name: 'a', sheets: [torso], outlineScale: 1 }], 'a.pmx');
    character.mesh.outlineScales = new Float32Array(81);
    const prepared = prepareCharacter(character);
    expect([prepared.parts[0].hullCount, prepared.character.materials[0].outlineScale]).toEqual([384, 0]);
    expect(new Set(prepared.outlineScales)).toEqual(new Set([1]));
  });

  it('draws one side of a sheet that has its own lining, and both of one that has none', () => {
    const sides = (sheets) =>
      prepareCharacter(build([{ name: 'a', sheets, doubleSided: true }])).character.materials[0].doubleSided;
    expect(sides([torso, reversed(torso)])).toBe(false);
    expect(sides([torso])).toBe(true);
  });

  it('draws both sides of unlined cloth where the format has no say', () => {
    const sides = (sheets, sidesUnstated) =>
      prepareCharacter(build([{ name: 'Cape', sheets, sidesUnstated }])).character.materials[0].doubleSided;
    const partlyLined = [torso, reversed(torso), { at: (u, v) => [u, v, -0.3] }];
    expect([sides([torso], true), sides(partlyLined, true), sides([torso], false)]).toEqual([true, false, false]);
  });

  it('leaves out features, shells and veils', () => {
    const shell = { name: '髮+', sheets: hairSheets, paint: [255, 255, 255, 30] };
    const veil = { name: 'Cape', sheets: [{ at: (u, v) => [u, v, -0.3] }], baseColor: [1, 1, 1, 0.4] };
    const prepared = prepareCharacter(build({ ...person(), shell, veil }));
    const outlined = prepared.character.materials.filter((_, part) => hullOf(prepared, part).length > 0);
    expect(outlined.map(({ name }) => name)).toEqual(['Face', 'Hair', 'Ribbon', 'Skin', 'Dress']);
  });

  it('is off around eye holes and in the mouth, and whole along the silhouette', () => {
    const nearEye = ([x, y, z], reach) => z > 0 && Math.hypot(Math.abs(x) - 0.035, y - 1.47) < reach;
    const nearMouth = ([x, y, z], reach) => z > 0 && Math.hypot(x, y - 1.42) < reach;
    const at = (u, v) => {
      const point = headSkin.at(u, v);
      return nearMouth(point, 0.012) ? [point[0], point[1], point[2] - 0.03] : point;
    };
    const face = {
      name: 'Face',
      sheets: [{ ...headSkin, at, steps: 48, hole: (point) => nearEye(point, 0.014) }],
      paint: skin,
    };
    const character = build({ ...person(), face });
    character.mesh.outlineScales = new Float32Array(character.mesh.uvs.length / 2).fill(0.5);
    const prepared = prepareCharacter(character);
    const scales = (where) => [
      ...new Set(verticesOf(prepared, 'Face', where).map((vertex) => prepared.outlineScales[vertex])),
    ];
    expect(scales((point) => nearEye(point, 0.014) || nearMouth(point, 0.011))).toEqual([0]);
    expect(scales(([, y, z]) => z < 0.04 || y < 1.385 || y > 1.52)).toEqual([0.5]);
    const widths = Array.from(prepared.hullIndices, (vertex) => prepared.outlineScales[vertex]);
    expect(widths.some((_, at) => at % 3 === 0 && widths[at] + widths[at + 1] + widths[at + 2] === 0)).toBe(false);
  });
});

describe('outline widths', () => {
  const balanced = (fileName, wishes) => {
    const character = { ...build(person()), fileName };
    for (const material of character.materials) material.outlineScale = wishes[material.name] ?? wishes.others;
    const { materials } = prepareCharacter(character).character;
    return Object.fromEntries(materials.map(({ name, outlineScale }) => [name, outlineScale]));
  };

  it("are relative to the file's usual width", () => {
    expect(balanced('a.pmx', { Hair: 0.25, others: 0.5 })).toMatchObject({ Face: 1, Hair: 0.5 });
  });

  it("obey MMD's edge flags", () => {
    expect(balanced('a.pmx', { others: 0 })).toMatchObject({ Face: 0, Hair: 0 });
  });

  it("take MToon's default of none as no wish, on hair or on a whole model", () => {
    expect(balanced('a.vrm', { others: 0 })).toMatchObject({ Face: 1, Hair: 1 });
    expect(balanced('a.vrm', { Face: 0, Hair: 0, others: 2 })).toMatchObject({ Face: 0, Hair: 1 });
  });
});
