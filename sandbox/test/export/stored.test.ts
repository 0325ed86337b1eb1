import { type Character, prepareCharacter, restorePrepared } from '@celkit/character';
import { readBufferView } from '@celkit/gltf-io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, image, person } from '../../../packages/character/test/figure.ts';
import { exportGlb, exportModel } from '../../src/export/index.ts';
import { differences } from './compare.ts';
import { complaintsAbout, edited, open } from './trip.ts';

const roleOf = ({ parts }, name) => parts.find((part) => part.name === name).role;
const pixelsOf = ({ character }, name, slot) =>
  character.images[character.materials.find((material) => material.name === name).maps[slot].image].data;

describe('a stored preparation', async () => {
  const character: Character = build(person());
  const light = image('painted/Mine.png', (u, v) => [u * 255, v * 255, 9, 0]);
  character.images.push(light);
  const cloth = person().cloth.name;
  const look = { version: 1, materials: { [cloth]: { role: 'accessory', maps: { light: 'Mine.png' } } } };
  const bytes = exportGlb(character, look);
  const { source, prepared } = await open(bytes);
  const recordOf = (json) => json.nodes.at(-1).extras.celkit;
  const numbersOf = (gltf, accessor, Type) => {
    const view = readBufferView(gltf, gltf.json.accessors[accessor].bufferView);
    return new Type(view.buffer, view.byteOffset, view.length / Type.BYTES_PER_ELEMENT);
  };

  it('keeps the look, and under any other look its corrections and maps', async () => {
    expect(await complaintsAbout(bytes)).toEqual([]);
    expect(source.look).toEqual(look);
    expect(restorePrepared(source)).toBeDefined();
    expect(roleOf(prepared, cloth)).toBe('accessory');
    expect(pixelsOf(prepared, cloth, 'light')).toEqual(light.data);
  });

  it('serves for corrections that it has, and gives way to new ones', () => {
    expect(restorePrepared(source, { roles: { [cloth]: 'accessory', Face: 'face', Absent: 'hair' } })).toBeDefined();
    expect(restorePrepared(source, { parts: { Eye: { hidden: true } } })).toBeUndefined();
    const again = prepareCharacter(source, { roles: { Mouth: 'brow' } });
    expect([roleOf(again, 'Mouth'), roleOf(again, cloth)]).toEqual(['brow', 'accessory']);
    expect(pixelsOf(again, cloth, 'light')).toEqual(light.data);
  });

  it('keeps a face map that was painted over, through a correction too', async () => {
    const painted = prepareCharacter(character);
    const map = pixelsOf(painted, 'Face', 'face').fill(77, 4000, 9000);
    const reopened = await open((await exportModel({ source: character, prepared: painted })).bytes);
    for (const roles of [{}, { Mouth: 'brow' } as const])
      expect(Buffer.compare(pixelsOf(prepareCharacter(reopened.source, { roles }), 'Face', 'face'), map)).toBe(0);
  });

  it('keeps a look’s face map in the look, and wears it under other looks', async () => {
    const map = image('nose.png', (u) => [u * 255, 3, 0, 255]);
    const images = { 'nose.png': 'data:image/png;base64,AAAA', 'Mine.png': 'data:image/png;base64,BBBB' };
    const parts = { Face: { maps: { face: 'nose.png' }, faceMapSpace: 'projection' } };
    const dressed = { ...character, images: [...character.images, map, { ...light, name: 'Mine.png' }] };
    const after = await open(exportGlb(dressed, { ...look, parts, images }));
    expect(after.source.look).toEqual({ ...look, parts, images: { 'nose.png': images['nose.png'] } });
    expect(pixelsOf(after.prepared, 'Face', 'face')).toEqual(map.data);
    expect(after.prepared.parts[0]).toMatchObject({ name: 'Face', bakedFaceMap: true });
    expect(after.source.images.map(({ name }) => name)).toContain('Mine.png');
  });

  it('stores the fields of its format under their own names, and no others', async () => {
    const made = prepareCharacter(character);
    const fields = { hidden: true, paintedHighlight: true, sheer: true, shadeTint: [0.5, 0.25, 1], liesOn: 0 };
    Object.assign(made.parts[1], fields);
    const exported = await exportModel({ source: character, prepared: made });
    expect(differences(made, (await open(exported.bytes)).prepared)).toEqual([]);

    made.parts[1].scratch = [1, 2];
    let stored: object = {};
    await edited((await exportModel({ source: character, prepared: made })).bytes, (json) => {
      stored = recordOf(json).prepared.content.parts[1].fields;
    });
    expect(stored).toMatchObject(fields);
    expect(stored).not.toHaveProperty('scratch');
  });

  it('hides some of a material from other viewers', async () => {
    const made = prepareCharacter(character);
    const index = made.parts.findIndex(({ name }) => name === cloth);
    const material = made.character.materials[index];
    material.indexCount -= 6;
    made.parts[index].hullCount = 0;
    made.character.materials.push({
      ...material,
      indexStart: material.indexStart + material.indexCount,
      indexCount: 6,
    });
    made.parts.push({ ...made.parts[index], name: 'Tag', hidden: true });
    const exported = (await exportModel({ source: character, prepared: made })).bytes;
    await edited(exported, ({ meshes, materials, accessors }) => {
      const unseen = meshes
        .slice(0, -1)
        .flatMap(({ primitives }) => primitives)
        .filter((each) => materials[each.material].pbrMetallicRoughness.baseColorFactor[3] === 0);
      expect(unseen.map(({ indices }) => accessors[indices].count)).toEqual([6]);
    });
    const { parts } = (await open(exported)).prepared;
    expect(parts.filter(({ hidden }) => hidden).map(({ name }) => name)).toEqual(['Tag']);
  });

  it('outlasts a tool that reorders lists, and moves and scales the whole', async () => {
    const after = await open(
      await edited(bytes, (json) => {
        const last = json.materials.length - 1;
        json.materials.reverse();
        for (const { primitives } of json.meshes)
          for (const each of primitives.reverse()) each.material = last - each.material;
        const root = json.nodes.find(({ name }) => name === 'root');
        Object.assign(root, {
          matrix: undefined,
          translation: [4, 1, 0],
          scale: [3, 3, 3],
          rotation: [0, 0.6, 0, 0.8],
        });
      }),
    );
    expect(after.source.warnings).toEqual([]);
    expect(differences(prepared, after.prepared)).toEqual([]);
  });

  it('shows an edit to a plain material', async () => {
    const after = await open(
      await edited(bytes, ({ materials }) => (materials[0].pbrMetallicRoughness.baseColorFactor = [1, 0, 0, 1])),
    );
    expect(after.prepared.character.materials[0].baseColor).toEqual([1, 0, 0, 1]);
  });

  const first = (json) => json.meshes[0].primitives[0];
  it.each([
    [
      'a moved vertex',
      /meshes have changed/,
      (json, gltf) => (numbersOf(gltf, first(json).attributes.POSITION, Float32Array)[1501] += 0.005),
    ],
    [
      'reordered triangles',
      /meshes have changed/,
      (json, gltf) => {
        const indices = numbersOf(gltf, first(json).indices, Uint16Array);
        indices.set([...indices.subarray(900), ...indices.subarray(0, 900)]);
      },
    ],
    ['a lost attribute', /meshes have changed/, (json) => delete first(json).attributes._SMOOTH_NORMAL],
    ['lost extras', /meshes have changed/, (json) => delete first(json).extras],
    ['a damaged record', /record is damaged/, (json) => (recordOf(json).prepared.content.parts[0].fields.role = 7)],
  ])('is prepared again after %s, with its maps and corrections', async (_, warning, change) => {
    const after = await open(await edited(bytes, change));
    expect(after.source.warnings).toEqual([expect.stringMatching(warning)]);
    expect([roleOf(after.prepared, 'Face'), roleOf(after.prepared, cloth)]).toEqual(['face', 'accessory']);
    expect(pixelsOf(after.prepared, cloth, 'light')).toEqual(light.data);
  });

  it('says so when the record is from a later release, or gone', async () => {
    const later = await open(await edited(bytes, (json) => (recordOf(json).version = 4)));
    expect(later.source.warnings).toEqual([expect.stringContaining('later release')]);
    const gone = await open(await edited(bytes, (json) => delete json.nodes.at(-1).extras));
    expect(gone.source.warnings).toEqual([expect.stringMatching(/lost its celkit record.*prepared again/)]);
    expect(gone.source.mesh.indices).toHaveLength(character.mesh.indices.length);
  });

  it('warns of any damage to the record, and still opens', async () => {
    const junk = fc.constantFrom(null, -1, 1e9, 'x', [], {}, [[1]]);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('model', 'prepared'),
        fc.array(fc.nat(), { maxLength: 5 }),
        junk,
        async (half, path, value) => {
          let changed = false;
          const damaged = await edited(bytes, (json) => {
            let [owner, key] = [recordOf(json), half];
            for (const step of path) {
              const keys = typeof owner[key] === 'object' ? Object.keys(owner[key] ?? {}) : [];
              if (keys.length > 0) [owner, key] = [owner[key], keys[step % keys.length]];
            }
            changed = JSON.stringify(owner[key]) !== JSON.stringify(value);
            owner[key] = value;
          });
          const after = await open(damaged);
          expect(after.source.warnings).toHaveLength(Number(changed));
          expect(roleOf(after.prepared, 'Face')).toBe('face');
        },
      ),
      { seed: 5, numRuns: 8 },
    );
  });
});
