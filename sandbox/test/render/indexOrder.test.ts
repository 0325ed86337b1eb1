import { expect, it } from 'vitest';
import { arrangeIndices } from '../../../packages/shading/src/mesh/indexOrder.ts';
import { assemble } from '../../src/props/assemble.ts';
import { ball, card, joined, placed } from '../../src/props/shapes.ts';

const triangles = (indices, start, count) =>
  Array.from({ length: count / 3 }, (_, at) => indices.subarray(start + 3 * at, start + 3 * at + 3).join());

it("keeps each material's triangles, with opaque ones first and blended ones in the artist's order", () => {
  const prepared = assemble({
    head: { joint: 0, centre: [0, 0, 0], radii: [0.5, 0.5, 0.5] },
    props: [
      { shape: ball(0.3, 8), material: { alphaMode: 'blend' } },
      { shape: ball(0.4, 6), material: { alphaMode: 'mask' } },
      { shape: ball(0.5, 12), role: 'hair' },
      { shape: ball(0.2, 10) },
    ],
  });
  const { indices, surfaces, hulls } = arrangeIndices(prepared);
  const { mesh, materials } = prepared.character;
  for (const [index, { indexStart, indexCount }] of materials.entries()) {
    const given = triangles(mesh.indices, indexStart, indexCount);
    for (const { start, count } of [surfaces[index], hulls[index]]) {
      const arranged = triangles(indices, start, count);
      expect(arranged.toSorted()).toEqual(given.toSorted());
      if (index === 0) expect(arranged).toEqual(given);
    }
  }
  const [blended, cutout, hair, opaque] = surfaces;
  expect([hair, opaque, cutout].map(({ start, count }) => start + count)).toEqual([
    opaque.start,
    cutout.start,
    blended.start,
  ]);
  const reachesForward = (triangle) => triangle.split(',').some((vertex) => mesh.positions[vertex * 3 + 2] > 0);
  const fringe = triangles(indices, opaque.start - hair.fringeCount, hair.fringeCount);
  expect([fringe.length > 50, fringe.every(reachesForward), opaque.fringeCount]).toEqual([true, true, 0]);
});

it.each([0, 100, 200])('draws the nearest of the layers that face %i° first', (turn) => {
  const layers = [0.1, 0.3, 0.2].map((z) => placed(placed(card(1, 1), { at: [0, 0, z] }), { turn: [0, turn, 0] }));
  const { indices, surfaces } = arrangeIndices(assemble({ props: [{ shape: joined(...layers) }] }));
  const drawn = Array.from(indices.subarray(0, surfaces[0].count), (vertex) =>
    Math.floor(vertex / layers[0].vertices.length),
  );
  expect([...new Set(drawn)]).toEqual([1, 2, 0]);
});
