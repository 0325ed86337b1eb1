import { appendAccessor, createGltf, writeGlb } from '@celkit/gltf-io';
import { BoxGeometry, Euler, Matrix4, Quaternion, SphereGeometry } from 'three';

/**
 * A white ball for a face, 0.2 m across at the origin, and a green cube with hard edges at (0.18, -0.15).
 * Over one second, bones roll both a quarter turn anticlockwise. The morph target "slide" moves the cube 0.1 m along x.
 */
export function createPuppet(): Uint8Array {
  const gltf = createGltf();
  const floats = (values, type, options = {}) => appendAccessor(gltf, Float32Array.from(values), type, options);
  const repeated = (count, values) => Array.from({ length: count }, () => values).flat();
  const primitive = ({ attributes: { position, normal }, index }, part) => ({
    material: part,
    indices: appendAccessor(gltf, index.array, 'SCALAR', { use: 'indices' }),
    attributes: {
      POSITION: floats(position.array, 'VEC3', { bounds: true }),
      NORMAL: floats(normal.array, 'VEC3'),
      JOINTS_0: appendAccessor(gltf, Uint16Array.from(repeated(position.count, [part, 0, 0, 0])), 'VEC4'),
      WEIGHTS_0: floats(repeated(position.count, [1, 0, 0, 0]), 'VEC4'),
    },
  });

  const ball = new SphereGeometry(0.1, 32, 24);
  // Normals that all point ahead cannot make a shadow's edge, so any edge comes from the face map.
  ball.attributes.normal.array.set(repeated(ball.attributes.normal.count, [0, 0, 1]));
  const cube = new BoxGeometry(0.06, 0.06, 0.06).translate(0.18, -0.15, 0);
  const slide = { POSITION: floats(repeated(24, [0.1, 0, 0]), 'VEC3', { bounds: true }) };

  // Rigs point their bones' own axes anywhere.
  const rest = new Quaternion().setFromEuler(new Euler(1, 2, 0.5));
  const rolled = new Quaternion().setFromEuler(new Euler(0, 0, Math.PI / 2)).multiply(rest);
  const bones = [
    { name: 'Head', translation: [0, 0, 0], rotation: rest.toArray() },
    { name: 'Hand', translation: [0.18, -0.15, 0], rotation: rest.toArray() },
  ];
  const unbind = ({ translation }) =>
    new Matrix4()
      .makeRotationFromQuaternion(rest)
      .setPosition(...translation)
      .invert().elements;
  const turn = {
    input: floats([0, 1, 2], 'SCALAR', { bounds: true }),
    output: floats([...rest, ...rolled, ...rolled], 'VEC4'),
  };

  Object.assign(gltf.json, {
    scenes: [{ nodes: [0, 1, 2, 3] }],
    nodes: [...bones, { mesh: 0, skin: 0 }, { mesh: 1, skin: 0 }],
    skins: [{ joints: [0, 1], inverseBindMatrices: floats(bones.flatMap(unbind), 'MAT4') }],
    materials: [{ name: 'Face' }, { name: 'Glove', pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, 1] } }],
    meshes: [
      { primitives: [primitive(ball, 0)] },
      { primitives: [{ ...primitive(cube, 1), targets: [slide] }], weights: [0], extras: { targetNames: ['slide'] } },
    ],
    animations: [
      { samplers: [turn], channels: [0, 1].map((node) => ({ sampler: 0, target: { node, path: 'rotation' } })) },
    ],
  });
  return writeGlb(gltf);
}
