import { describe, expect, it } from 'vitest';
import { assemble, paint } from '../../../src/props/assemble.ts';
import { ball, card, cube, placed } from '../../../src/props/shapes.ts';
import { pmx, vmd } from '../../load/mmdFiles.ts';
import { expectNear, grey, ink, isDark, middle, range } from '../picture.ts';
import { blackLines, draw, drawFiles, from, head, lookWith, outlined } from '../stage.ts';

const everything = lookWith(
  {
    diffuse: 'band',
    hull: 'pixels',
    hullNormals: 'on',
    edges: 'on',
    rim: 'oneTap',
    selfShadow: 'on',
    lineColor: 'flat',
  },
  {
    ...blackLines,
    outlinePixels: { width: 3, thinBelow: 0 },
    edgeStroke: { thinBelow: 0, taper: 0, brush: 0 },
    rimOneTap: { width: 10 },
  },
);
const box = { shape: cube(0.7), color: '#b06040' };
const seen = { camera: { ...from(20, 15), orthographic: false }, light: from(70, 20) };
const sweep = { role: 'face', shape: card(2, 2), maps: { face: paint('face', 64, 2, (u) => [0, 0, 0, 255 * u]) } };

/** A few pixels may fall either side of an edge. */
function expectAlike(picture, other, stray = 6) {
  expect(picture.where(isDark).length).toBeGreaterThan(100);
  expect(picture.changes(other, 24).length).toBeLessThanOrEqual(stray);
}

describe('posing', () => {
  it('skins with more than 500 bones', async () => {
    const bones = [0, 63, 64, 255, 256, 511, 512, 699];
    const props = bones.map((bone) => ({ shape: card(0.1, 0.1), color: '#000000', skin: [[bone, 1]] }));
    const placeOf = (index) => [index / 4 - 0.875, index / 8 - 0.5, 0];
    const pose = Object.fromEntries(bones.map((bone, index) => [bone, { at: placeOf(index) }]));
    const picture = await draw(props, lookWith(), { boneCount: 700, pose });
    for (const index of range(8)) expect(picture.at(...placeOf(index)), `bone ${bones[index]}`).toEqual(grey(0));
  });

  it('blends four bones by weight', async () => {
    const skin = [0.4, 0.3, 0.2, 0.1].map((weight, index) => [600 + index, weight]);
    const pose = { 600: { at: [1, 0, 0] }, 601: { at: [0, 1, 0] }, 602: { at: [-3, 0, 0] }, 603: { at: [0, 2, 0] } };
    const picture = await draw({ shape: card(0.5, 0.5), color: '#000000', skin }, lookWith(), { boneCount: 700, pose });
    expectNear(middle(picture.where(isDark)), [-0.2, 0.5], 0.012);
  });

  it('moves outlines, edges, rim and shadows with a bone', async () => {
    const placement = { at: [0.3, -0.1, 0.2], turn: [25, 40, 10] };
    const rigged = (pose) => draw({ ...box, skin: [[555, 1]] }, everything, { ...seen, boneCount: 600, pose });
    const resting = await rigged({});
    const posed = await rigged({ 555: placement });
    expect(posed.changes(resting).length).toBeGreaterThan(500);
    expectAlike(posed, await draw({ ...box, shape: placed(box.shape, placement) }, everything, seen));
  });

  it('draws a pose that mirrors the model as if it were modelled so', async () => {
    const mirrored = await draw(box, everything, { ...seen, pose: { 0: { scale: [-1, 1, 1] } } });
    expectAlike(mirrored, await draw(box, everything, seen));
  });

  it('moves them with a morph, under a bone, and back', async () => {
    const morph = box.shape.vertices.map(({ position }) => position.map((value, axis) => value + (axis ? 0 : 0.4)));
    const still = { shape: placed(card(0.3, 0.3), { at: [-0.7, 0.6, 0] }) };
    const pose = { 0: { turn: [0, 0, 30] } };
    const morphed = (morphWeight) => draw([still, { ...box, morph }], everything, { ...seen, pose, morphWeight });
    const [resting, half, again] = [await morphed(0), await morphed(0.5), await morphed(0)];
    expect(again.changes(resting, 0)).toEqual([]);
    const grown = placed(box.shape, { scale: [1.5, 1.5, 1.5], at: [0.2, 0, 0] });
    expectAlike(half, await draw([still, { ...box, shape: grown }], everything, { ...seen, pose }));
  });

  it("passes on a motion's warnings", async () => {
    const motion = { 'wag.vmd': vmd({ bones: [{ name: 'センター' }, { name: 'tail' }] }) };
    const { warnings } = await drawFiles({ files: { 'model.pmx': pmx({}) }, motion, look: lookWith() });
    expect(warnings).toContain('wag.vmd: the model lacks 1 of its bones: "tail"');
  });

  it('turns the face shadow with the head', async () => {
    const look = lookWith({ faceShadow: 'map' });
    const options = { head: { ...head, joint: 520 }, boneCount: 600, view: 'lit', light: from(90) };
    for (const [turn, share] of [
      [30, 0.25],
      [-30, 0.75],
      [150, 0.25],
    ]) {
      const pose = { 520: { turn: [0, turn, 0] } };
      const picture = await draw({ ...sweep, skin: [[520, 1]] }, look, { ...options, pose, camera: from(turn) });
      expectNear(ink(picture.across(0, -1, 1)) / 96, share, 0.015, `${turn}°`);
      expect(picture.at(turn > 90 ? -0.95 : 0.95, 0)).toEqual(grey(255));
    }
  });

  it("keeps an outline's width and the normals true under uneven scale", async () => {
    const scale = [1.6, 0.5, 1];
    const prop = { shape: ball(0.5, 32) };
    const picture = await draw(prop, outlined(3), { pose: { 0: { scale } } });
    expectNear([ink(picture.across(0, 0, 1)), ink(picture.down(0, 1, 0))], [3, 3], 0.5);
    const normals = (shape, pose) => draw({ shape }, lookWith(), { view: 'normals', pose });
    expect((await normals(prop.shape, { 0: { scale } })).changes(await normals(placed(prop.shape, { scale })))).toEqual(
      [],
    );
  });

  it.each([
    ['a rigid', false],
    ['a skinned', true],
  ])('draws %s file with a mirrored, uneven node as if it were modelled so', async (_, skinned) => {
    const drawn = (shape, scale) => {
      const files = { 'box.gltf': gltfOf(shape, scale, skinned) };
      return drawFiles({ files, look: everything, light: seen.light, bearing: from(20, 15) });
    };
    expectAlike(
      await drawn(cube(1), [-1.5, 1, 0.5]),
      await drawn(placed(cube(1), { scale: [1.5, 1, 0.5] }), [1, 1, 1]),
      20,
    );
  });
});

/** One mesh whose node, or whose only joint, has a scale. */
function gltfOf(shape, scale, skinned) {
  const { mesh } = assemble({ props: [{ shape }] }).character;
  const arrays = [
    [mesh.positions, 5126, 3],
    [mesh.normals, 5126, 3],
    [mesh.indices, 5125, 1],
    [mesh.joints, 5123, 4],
    [mesh.weights, 5126, 4],
  ];
  const attributes = { POSITION: 0, NORMAL: 1, ...(skinned && { JOINTS_0: 3, WEIGHTS_0: 4 }) };
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: skinned ? [0, 1] : [0] }],
    nodes: skinned ? [{ mesh: 0, skin: 0 }, { scale }] : [{ mesh: 0, scale }],
    skins: skinned ? [{ joints: [1] }] : undefined,
    meshes: [{ primitives: [{ attributes, indices: 2 }] }],
    buffers: arrays.map(([{ buffer, byteLength }]) => {
      return { byteLength, uri: `data:application/octet-stream;base64,${Buffer.from(buffer).toString('base64')}` };
    }),
    bufferViews: arrays.map(([{ byteLength }], buffer) => ({ buffer, byteLength })),
    accessors: arrays.map(([{ length }, componentType, size], bufferView) => {
      return { bufferView, componentType, count: length / size, type: size === 1 ? 'SCALAR' : `VEC${size}` };
    }),
  };
  return new TextEncoder().encode(JSON.stringify(gltf));
}
