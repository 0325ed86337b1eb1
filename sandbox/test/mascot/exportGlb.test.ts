import { readdirSync, readFileSync } from 'node:fs';

import { dirname, join } from 'node:path';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { validateBytes } from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { exportGlb } from '../../src/export/index.ts';
import { loadCharacter } from '../../src/load/index.ts';
import { createMascot } from '../../src/mascot/index.ts';
import { byCorner, largestDifference, posedPositions } from './posed.ts';

async function complaintsAbout(bytes) {
  const { issues } = await validateBytes(bytes, { maxIssues: 0 });
  return issues.messages.filter(({ severity }) => severity <= 1);
}

const loadBytes = (bytes) => loadCharacter({ path: 'export.glb', content: new Blob([bytes]) }, []);

function poseDifference(first, second, time?, expression?) {
  const [a, b] = [first, second].map((each) => byCorner(each.mesh.indices, posedPositions(each, time, expression), 3));
  return largestDifference(a, b);
}

describe('the built-in character as GLB', async () => {
  const mascot = createMascot();
  const look = { version: 1, name: 'Kit’s "own" <look>' };
  const bytes = exportGlb(mascot, look);
  const loaded = await loadBytes(bytes);

  it('has no errors or warnings in the Khronos validator', async () => {
    expect(await complaintsAbout(bytes)).toEqual([]);
  });

  it('loads back with its look, credits, head and expressions', () => {
    expect(loaded.warnings).toEqual([]);
    expect(loaded.look).toEqual(look);
    expect(loaded.credits).toEqual(mascot.credits);
    expect(loaded.skeleton.bones[loaded.skeleton.humanoid.head].name).toBe('head');
    expect(loaded.expressions.map(({ name }) => name)).toEqual(mascot.expressions.map(({ name }) => name));
  });

  it.each(Object.entries({ positions: 3, normals: 3, uvs: 2, colors: 4 }))('loads back the same %s', (name, size) => {
    const [a, b] = [mascot, loaded].map(({ mesh }) => byCorner(mesh.indices, mesh[name], size));
    expect(largestDifference(a, b)).toBeLessThan(1e-6);
  });

  it('loads back the same materials, and every byte of their maps', () => {
    expect(loaded.materials).toHaveLength(mascot.materials.length);
    for (const [index, { maps, otherNames: _, ...settings }] of mascot.materials.entries()) {
      const after = loaded.materials[index];
      expect(after).toMatchObject(settings);
      expect(Object.keys(after.maps).sort()).toEqual(Object.keys(maps).sort());
      for (const [slot, { image, ...sampling }] of Object.entries(maps)) {
        expect(after.maps[slot]).toMatchObject(sampling);
        expect(Buffer.compare(loaded.images[after.maps[slot].image].data, mascot.images[image].data)).toBe(0);
      }
    }
  });

  it.each([[0], [1.95], [3.4, 'wink']])('moves the same at %s s', (time, expression) => {
    expect(poseDifference(mascot, loaded, time, expression)).toBeLessThan(1e-5);
  });

  it('names a character that has nothing to export', () => {
    expect(() => exportGlb({ ...mascot, materials: [] })).toThrow('kit.glb: there are no triangles');
  });
});

describeWithSamples('other models as GLB', () => {
  it.each([
    'characters/godette/Godette_vrm_v4.vrm',
    'characters/mmd-glasses/glasses.pmx',
    'gltf/Fox/glTF-Binary/Fox.glb',
    'gltf/AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb',
    'gltf/NegativeScaleTest/glTF-Binary/NegativeScaleTest.glb',
  ])('writes %s validly, in the same shape', async (name) => {
    const path = samplePath(name);
    const files = readdirSync(dirname(path), { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => ({ path: entry.name, content: new Blob([readFileSync(join(dirname(path), entry.name))]) }));
    const character = await loadCharacter(
      files.find((file) => path.endsWith(`/${file.path}`)),
      files,
    );
    const bytes = exportGlb(character);
    expect(await complaintsAbout(bytes)).toEqual([]);
    expect(poseDifference(character, await loadBytes(bytes), character.clips.length ? 0.7 : undefined)).toBeLessThan(
      1e-3,
    );
  });
});
