import { readFileSync } from 'node:fs';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { modelFiles } from '../../cli/modelFiles.ts';
import { file } from '../load/helpers.ts';
import { differences } from './compare.ts';
import { complaintsAbout, trip } from './trip.ts';

describeWithSamples('other people’s models, exported', () => {
  it.each([
    'characters/godette/Godette_vrm_v4.vrm',
    'fbx/maya_kenney_character_7700_binary.fbx',
    'gltf/AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb',
  ])('writes %s validly, and reopens it the same', async (name) => {
    const [model, ...rest] = modelFiles(samplePath(name));
    const given = readFileSync(model.absolutePath);
    const others = rest.map(({ path, absolutePath }) => file(path, readFileSync(absolutePath)));
    const { bytes, before, after } = await trip(given, { path: model.path, others });
    expect(await complaintsAbout(bytes)).toEqual(/\.(glb|vrm)$/.test(name) ? await complaintsAbout(given) : []);
    expect(after.source.stored?.prepared).toBeDefined();
    expect(differences(before.prepared, after.prepared)).toEqual([]);
  });
});
