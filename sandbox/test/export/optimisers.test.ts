import { thorough } from '@celkit/gpu-test';
import { describe, expect, it } from 'vitest';
import { optimise } from '../../../scripts/optimisers.ts';
import { exportGlb } from '../../src/export/index.ts';
import { fragileFigure, fragileLook } from './fragile.ts';
import { complaintsAbout, edited, open, trip } from './trip.ts';

const bytes = exportGlb(fragileFigure(), fragileLook);
const before = await open(bytes);

/** What each part is drawn from, in terms that hold when triangles are reordered and numbers rounded. */
function describeParts({ parts, character: { materials, images, mesh } }) {
  const rangeOf = (values, size, { indexStart, indexCount }) =>
    Array.from({ length: size }, (_, axis) => {
      const all = Array.from(
        mesh.indices.subarray(indexStart, indexStart + indexCount),
        (at) => values[at * size + axis],
      );
      return [Math.min(...all), Math.max(...all)].map((value) => Math.round(value * 20) + 0);
    });
  const described = materials.flatMap((material, index) => {
    if (material.indexCount === 0) return [];
    const { maps, baseColor, vertexColors } = material;
    const dress = maps.light && {
      light: Buffer.from(images[maps.light.image].data).toString('base64'),
      uvs: rangeOf(mesh.uvs, 2, material),
      uvs2: rangeOf(mesh.uvs2, 2, material),
      colors: rangeOf(mesh.colors, 4, material),
      outlineScales: rangeOf(mesh.outlineScales, 1, material),
    };
    const { name, role } = parts[index];
    return [
      [name, { role, vertexColors, color: !maps.base && baseColor.map((value) => Math.round(value * 20)), ...dress }],
    ];
  });
  return Object.fromEntries(described);
}

describe('an export', () => {
  it('is valid with its guards, and stops growing', async () => {
    expect(await complaintsAbout(bytes)).toEqual([]);
    const second = await trip(bytes);
    expect(describeParts(second.after.prepared)).toEqual(describeParts(before.prepared));
    expect((await trip(second.bytes)).bytes.length).toBe(second.bytes.length);
  });

  it.each(['optimize', 'gltfpack', ...(thorough ? ['prune'] : [])])(
    'keeps its parts, maps and vertex data through %s',
    async (tool) => {
      const optimised = await optimise(tool, bytes);
      const { source, prepared } = await open(optimised);
      expect(describeParts(prepared)).toEqual(describeParts(before.prepared));
      expect(source.look).toEqual(before.source.look);
      expect(source.warnings).toEqual(tool === 'prune' ? [] : [expect.stringMatching(/prepared again/)]);
      if (!thorough) return;
      const again = await trip(optimised);
      expect(describeParts(again.after.prepared)).toEqual(describeParts(before.prepared));
      expect(again.after.source.warnings).toEqual([]);
    },
  );

  it('says that plain gltfpack has dropped its record, and gains no part', async () => {
    const { source } = await open(await optimise('plain gltfpack', bytes));
    expect(source.warnings).toEqual([expect.stringMatching(/lost its celkit record/)]);
    expect(source.mesh.indices.length).toBeLessThanOrEqual(before.source.mesh.indices.length);
    expect(source.materials.filter(({ baseColor, indexCount }) => indexCount > 0 && baseColor[3] === 0)).toEqual([]);
  });

  it('warns of a damaged map in its record', async () => {
    const damaged = await edited(
      bytes,
      (json) => (json.nodes.at(-1).extras.celkit.maps.find(({ name }) => name === 'Mine.png').base64 = '?'),
    );
    expect((await open(damaged)).source.warnings).toEqual([expect.stringMatching(/lost some of the maps/)]);
  });
});
