import { parseGltf, readAccessor, readBufferView } from '@celkit/gltf-io';
import { describe, expect, it } from 'vitest';
import { glb, vroid } from '../load/gltfFiles.ts';
import { file, png } from '../load/helpers.ts';
import { tga } from '../load/imageFiles.ts';
import { differences } from './compare.ts';
import { complaintsAbout, trip } from './trip.ts';

const jsonOf = async (bytes) => (await parseGltf(bytes)).json;

describe.each([0, 1])('a VRM of version %i', (version) => {
  const springs = { springs: [{ joints: [{ node: 2, stiffness: 0.7 }] }] };
  const given = vroid(version, ({ json }) => {
    json.extensions.VRMC_springBone = springs;
    json.nodes[2].extras = { note: 'the artist’s' };
  });

  it('stays one, with all that it had in its place', async () => {
    const { extension, json, before, after } = await trip(given, { path: 'girl.vrm' });
    const { buffers, bufferViews, meshes, scenes, ...rest } = await jsonOf(given);
    expect(extension).toBe('vrm');
    for (const [key, value] of Object.entries(rest)) {
      if (Array.isArray(value)) expect(json[key].slice(0, value.length)).toEqual(value);
    }
    if (version === 0) expect(json.extensions.VRM.materialProperties.splice(2)).toHaveLength(json.materials.length - 2);
    expect(json.extensions).toEqual(rest.extensions);
    expect(json.images.slice(rest.images.length).filter(({ name }) => name !== 'Baked face map')).toEqual([]);
    expect(after.source.stored?.prepared).toBeDefined();
    expect(differences(before.prepared, after.prepared)).toEqual([]);
  });

  it('hides a part from other viewers, and shows it again as it was', async () => {
    const { name } = (await trip(given)).before.prepared.parts[0];
    const hidden = await trip(given, { look: { version: 1, parts: { [name]: { hidden: true } } } });
    expect(hidden.json.materials[0]).toMatchObject({
      alphaMode: 'MASK',
      pbrMetallicRoughness: { baseColorFactor: [0, 0, 0, 0] },
    });
    if (version === 0) expect(hidden.json.extensions.VRM.materialProperties[0].shader).toBe('VRM_USE_GLTFSHADER');
    expect(differences(hidden.before.prepared, hidden.after.prepared)).toEqual([]);

    const shown = await trip(hidden.bytes, { look: { version: 1, parts: { [name]: { hidden: false } } } });
    const { materials, extensions } = await jsonOf(given);
    expect(shown.json.materials[0]).toMatchObject(materials[0]);
    expect(shown.json.extensions.VRM?.materialProperties[0]).toEqual(extensions.VRM?.materialProperties[0]);
  });
});

describe('a glTF', () => {
  it('takes in its images, as they are or as PNG, and says which are missing', async () => {
    const [rough, base] = [png(1, 2, 3, 255), tga({ type: 2, bits: 24, data: Array(12).fill(7) })];
    const given = glb(({ json, texture }) => {
      const pbrMetallicRoughness = {
        baseColorTexture: { index: texture('skin.tga') },
        metallicRoughnessTexture: { index: texture('maps/rough.png') },
      };
      json.materials = [{ pbrMetallicRoughness, occlusionTexture: { index: texture('lost.png') } }];
      json.meshes[0].primitives[0].material = 0;
    });
    const { json, gltf, warnings, before, after } = await trip(given, {
      others: [file('skin.tga', base), file('maps/rough.png', rough)],
    });
    const own = json.images.filter(({ name }) => name !== 'celkit_filler');
    expect(own.map(({ uri, mimeType }) => uri ?? mimeType)).toEqual(Array(3).fill('image/png'));
    expect([...readBufferView(gltf, json.images[1].bufferView)]).toEqual([...rough]);
    expect(json.materials[0].occlusionTexture).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('"lost.png"')]);
    expect(differences(before.prepared, after.prepared)).toEqual([]);
  });

  it('keeps apart the uses of one mesh, mirrored or not', async () => {
    const given = glb(({ json }) => {
      json.nodes.push({ mesh: 0, translation: [3, 0, 0], scale: [-1, 2, 1], rotation: [0.6, 0, 0, 0.8] });
      json.scenes = [{ nodes: [0, 1] }];
    });
    const { bytes, before, after } = await trip(given);
    expect(after.source.stored?.prepared).toBeDefined();
    expect(differences(before.prepared, after.prepared)).toEqual([]);
    const kinds = async (each) => new Set((await complaintsAbout(each)).map((complaint) => complaint.split(' ')[0]));
    expect(await kinds(bytes)).toEqual(await kinds(given));
  });

  it('moves vertex colours that are data out of COLOR_0', async () => {
    const colors = [1, 0.5, 0.5, 0.5, 1, 0.5, 0.5, 0.25, 1, 0, 0.5, 0.5];
    const given = glb(({ json, floats }) => {
      json.materials = [{ extras: { celkit: { version: 1, vertexColors: 'data' } } }];
      Object.assign(json.meshes[0].primitives[0], { material: 0 }).attributes.COLOR_0 = floats('VEC4', colors);
    });
    const { json, gltf, before, after } = await trip(given);
    const { COLOR_0, _COLOR_0 } = json.meshes[0].primitives[0].attributes;
    expect([...readAccessor(gltf, COLOR_0).array]).toEqual(Array(12).fill(255));
    expect([...readAccessor(gltf, _COLOR_0).array]).toEqual(colors);
    expect(differences(before.prepared, after.prepared)).toEqual([]);
  });
});
