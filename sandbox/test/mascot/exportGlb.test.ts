import { prepareCharacter } from '@celkit/character';
import { describe, expect, it } from 'vitest';
import { exportGlb } from '../../src/export/index.ts';
import { createMascot } from '../../src/mascot/index.ts';
import { differences } from '../export/compare.ts';
import { complaintsAbout, open } from '../export/trip.ts';

describe('the built-in character as GLB', async () => {
  const mascot = createMascot();
  const look = { version: 1, name: 'Kit’s "own" <look>' } as const;
  const bytes = exportGlb(mascot, look);
  const { source, prepared } = await open(bytes);

  it('has no errors or warnings in the Khronos validator', async () => {
    expect(await complaintsAbout(bytes)).toEqual([]);
  });

  it('loads back with its look and head', () => {
    expect(source.warnings).toEqual([]);
    expect(source.look).toEqual(look);
    expect(source.skeleton.bones[source.skeleton.humanoid.head].name).toBe('head');
  });

  it('is shaded and moves the same, to every byte of its maps', () => {
    expect(differences(prepareCharacter(mascot), prepared)).toEqual([]);
  });

  it('names a character that has nothing to export', () => {
    expect(() => exportGlb({ ...mascot, materials: [] })).toThrow('kit.glb: there are no triangles');
  });
});
