import { appendAccessor } from '@celkit/gltf-io';
import { apis, parseChunk, readChunk } from '@celkit/gpu-test';
import { BufferAttribute, Matrix4, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { at, bake, cube, expectClose, model, unitPositions } from './meshes.ts';

const DECODERS = {
  attribute: ['smoothNormalFromVector', 'stored.xyz, normal'],
  tangent: ['smoothNormalFromVector', 'stored.xyz, normal'],
  color: ['smoothNormalFromColor', 'stored.rgb'],
  'color-rg': ['smoothNormalFromOctahedral', 'stored.rg'],
  uv: ['smoothNormalFromOctahedral', 'stored.xy'],
};
const POSES = [
  new Matrix4().makeRotationAxis(new Vector3(1, 2, 3).normalize(), 2),
  new Matrix4().makeRotationX(-1).scale(new Vector3(3, 3, 3)),
];

/** A cube with a joint for each end, whose UVs are mirrored on every second face. */
function skinnedCube() {
  const geometry = cube();
  const { position, uv } = geometry.attributes;
  const [joints, weights] = [new Uint8Array(96), new Float32Array(96)];
  for (let vertex = 0; vertex < 24; vertex++) {
    if (vertex & 4) uv.setX(vertex, 1 - uv.getX(vertex));
    joints[4 * vertex] = Number(position.getY(vertex) > 0);
    weights[4 * vertex] = 1;
  }
  geometry.setAttribute('JOINTS_0', new BufferAttribute(joints, 4));
  geometry.setAttribute('WEIGHTS_0', new BufferAttribute(weights, 4));
  const gltf = model([geometry]);
  const bind = Float32Array.from([...new Matrix4().elements, ...new Matrix4().elements]);
  gltf.json.skins = [{ joints: [1, 2], inverseBindMatrices: appendAccessor(gltf, bind, 'MAT4') }];
  gltf.json.nodes = [{ mesh: 0, skin: 0 }, { children: [2] }, {}];
  gltf.json.scenes[0].nodes.push(1);
  return gltf;
}

/** What a vertex shader does. In tangent space the baked direction never meets the skin matrix. */
function vertexShader(store, space) {
  const [decoder, args] = DECODERS[store];
  const chunks = [decoder, 'smoothNormalFromTangentSpace'].map((name) => readChunk('smooth-normals', name));
  const skinned = (vector) => `(skin * vec4(${vector}, 0.0)).xyz`;
  const result =
    space === 'object'
      ? `normalize(${skinned(`${decoder}(${args})`)})`
      : `smoothNormalFromTangentSpace(${decoder}(${args}), ${skinned('normal')}, vec4(${skinned('tangent.xyz')}, tangent.w))`;
  return parseChunk(
    'posed',
    `${chunks.map(({ glsl }) => glsl).join('')}
vec3 posed(vec4 stored, vec3 normal, vec4 tangent, mat4 skin) { return ${result}; }`,
    `${chunks.map(({ wgsl }) => wgsl).join('')}
fn posed(stored: vec4f, normal: vec3f, tangent: vec4f, skin: mat4x4f) -> vec3f { return ${result}; }`,
  );
}

export function testRoundTrips(gpu) {
  const storages = Object.keys(DECODERS).flatMap((store) =>
    (store === 'tangent' ? ['object'] : ['object', 'tangent']).map((space) => [store, space]),
  );
  it.each(storages)('decodes %s in %s space on a skinned mesh with mirrored UVs', async (store, space) => {
    const { parts, attribute } = await bake(skinnedCube(), { store, space });
    const [stored, normals, tangents, joints] = [attribute, 'NORMAL', 'TANGENT', 'JOINTS_0'].map((name) =>
      parts[0].floats(name),
    );
    if (space === 'tangent') expect(new Set(tangents.filter((_, i) => i % 4 === 3))).toEqual(new Set([1, -1]));
    const size = stored.length / 24;
    const diagonals = unitPositions(parts[0].floats('POSITION'));
    const poses = Array.from({ length: 24 }, (_, vertex) => POSES[joints[4 * vertex]]);
    const calls = poses.map((pose, vertex) => ({
      stored: [...stored.subarray(size * vertex, size * vertex + size), 0, 0].slice(0, 4),
      normal: at(normals, vertex).toArray(),
      tangent: tangents?.subarray(4 * vertex, 4 * vertex + 4) ?? [0, 0, 0, 1],
      skin: pose.elements,
    }));
    const expected = poses.flatMap((pose, vertex) => at(diagonals, vertex).transformDirection(pose).toArray());
    const results = await gpu.run(vertexShader(store, space), calls);
    for (const api of apis) expectClose(results[api].flat(), expected, 1e-4);
  });
}
