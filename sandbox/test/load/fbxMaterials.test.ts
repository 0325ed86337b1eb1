import { expect, it } from 'vitest';
import { binaryFbx, layer, SceneBuilder } from './fbxFiles.ts';
import { expectClose, file, load, png, texel } from './helpers.ts';

// The properties are those of the files in ufbx's tests, and the transform follows its source.

const images = ['a', 'b', 'c'].map((name, at) => file(`${name}.png`, png(128, 128, 250 + at, 255)));

async function open(application, values, connect = (_scene, _material) => {}, layers = []) {
  const scene = Object.assign(new SceneBuilder(), { application });
  connect(scene, scene.material('m', scene.mesh('m', { layers }).model, values));
  const character = await load('a.fbx', binaryFbx(scene), images);
  return { ...character.materials[0], character };
}

const max = (values) => Object.fromEntries(Object.entries(values).map(([key, value]) => [`3dsMax|${key}`, value]));

it.each([
  ['Maya', { DiffuseColor: [0.25, 0.5, 1], DiffuseFactor: 0.5 }, [0.125, 0.25, 0.5, 1, 0, 0, 0]],
  ['3ds Max', { DiffuseColor: [0.5, 1, 0], EmissiveColor: [0.5, 0, 0] }, [0.214, 1, 0, 1, 0.214, 0, 0]],
  [
    'Maya',
    {
      'Maya|baseColor': [0.25, 0.5, 1],
      'Maya|base': 0.5,
      'Maya|emissionColor': [1, 0.5, 0],
      'Maya|emission': 0.5,
      'Maya|opacity': [0.4, 0.4, 0.4],
    },
    [0.125, 0.25, 0.5, 0.4, 0.5, 0.25, 0],
  ],
  ['Maya', { 'Maya|baseColor': [1, 0, 0], 'Maya|emissionColor': [1, 1, 1], 'Maya|emission': 0 }, [1, 0, 0, 1, 0, 0, 0]],
  [
    '3ds Max',
    max({
      'Parameters|base_color': [0.2, 0.4, 0.6, 1],
      'Parameters|base_weight': 0.5,
      'Parameters|emission_color': [1, 1, 0, 1],
      'Parameters|emission_weight': 0.25,
    }),
    [0.1, 0.2, 0.3, 1, 0.25, 0.25, 0],
  ],
])('reads the colours of %s’s %j', async (application, values, expected) => {
  const { baseColor, emissionColor } = await open(application, values);
  expectClose([...baseColor, ...emissionColor], expected, 3);
});

it.each([
  [0.5, 0.5],
  [0.8, 1],
])('weights a texture by a DiffuseFactor of %d as %d', async (DiffuseFactor, expected) => {
  const { baseColor } = await open('Maya', { DiffuseFactor }, (scene, material) =>
    scene.texture('a.png', material, 'DiffuseColor'),
  );
  expect(baseColor).toEqual([expected, expected, expected, 1]);
});

it('reads 3ds Max’s glTF material', async () => {
  const values = max({
    'main|baseColor': [0, 0, 0, 1],
    'main|emissionColor': [0, 0, 0, 1],
    'main|alphaMode': 2,
    'main|alphaCutoff': 0.25,
    'main|DoubleSided': 1,
  });
  const { character, ...material } = await open('3ds Max', values, (scene, owner) => {
    for (const [at, socket] of ['baseColorMap', 'normalMap', 'emissionMap'].entries())
      scene.texture(images[at].path, owner, `3dsMax|main|${socket}`);
  });
  expect(['base', 'normal', 'emission'].map((slot) => texel(character, 0, slot)[2])).toEqual([250, 251, 252]);
  expect(material).toMatchObject({ alphaMode: 'mask', alphaCutoff: 0.25, doubleSided: true, emissionColor: [1, 1, 1] });
});

it.each([
  [1, 250],
  [0, undefined],
])('finds the OSL bitmap behind OpenPBR’s colour, whose switch is %d', async (on, expected) => {
  const values = max({ 'Parameters|base_color': [1, 1, 1, 1], 'Parameters|base_color_map_on': on });
  const { character } = await open('3ds Max', values, (scene, owner) => {
    const selector = scene.add('Texture', '', '', {}, [], owner, '3dsMax|Parameters|base_color_map');
    scene.add(
      'Texture',
      '',
      '',
      max({ 'OSLBitmap3|Filename': 'D:\\art\\a.png' }),
      [],
      selector,
      '3dsMax|parameters|sourceMap',
    );
  });
  expect(texel(character, 0)?.[2]).toBe(expected);
});

it.each([
  [{ Scaling: [2, 2, 1], TextureScalingPivot: [0.5, 0.5, 0] }, [1, 0.3]],
  [{ Rotation: [0, 0, 90], TextureRotationPivot: [0.5, 0.5, 0] }, [0.4, 0.25]],
  [{ UVSwap: 1, Translation: [0.1, 0, 0] }, [0.6, 0.15]],
])('places a texture by %j', async (values, expected) => {
  const connect = (scene, material) => scene.texture('a.png', material, 'DiffuseColor', { values });
  const { character } = await open('Maya', {}, connect, [layer('UV', 'AllSame', [0.75, 0.6])]);
  expectClose(character.mesh.uvs.subarray(0, 2), expected);
});

it.each([
  ['Blender (stable FBX IO)', 0.214],
  ['Maya', 0.5],
])('makes %s’s vertex colours linear', async (application, expected) => {
  const { character } = await open(application, {}, undefined, [layer('Color', 'AllSame', [0.5, 0, 1, 0.5])]);
  expectClose(character.mesh.colors.subarray(0, 4), [expected, 0, 1, 0.5], 3);
});
