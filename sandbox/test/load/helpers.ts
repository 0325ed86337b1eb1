import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode } from 'fast-png';
import { deflateSync } from 'fflate';
import { mat4, vec3 } from 'gl-matrix';
import { expect } from 'vitest';
import { loadCharacter } from '../../src/load/index.ts';
import { createPoser } from '../../src/pose/index.ts';

/** Little-endian bytes, a field at a time. */
export class Writer {
  bytes = [];
  raw(...parts) {
    for (const part of parts) this.bytes.push(...(typeof part === 'string' ? Buffer.from(part, 'latin1') : part));
    return this;
  }
  int(size, ...values) {
    for (const value of values) for (let i = 0; i < size; i++) this.bytes.push((value >> (8 * i)) & 255);
    return this;
  }
  f32(...values) {
    return this.raw(new Uint8Array(Float32Array.from(values.flat()).buffer));
  }
  zeros(count) {
    return this.raw(new Uint8Array(count));
  }
  done() {
    return Uint8Array.from(this.bytes);
  }
}

export const file = (path, bytes = '') => ({ path, content: new Blob([bytes]) });
export const png = (...rgba) => encode({ width: 1, height: 1, data: Uint8Array.from(rgba), channels: 4 });
export const hex = (text) => Buffer.from(text, 'hex');

export function load(path, bytes, others = [], options = {}) {
  const model = file(path, bytes);
  return loadCharacter(model, [model, ...others], options);
}

export function loadFromDisk(path) {
  const paths = readdirSync(dirname(path), { recursive: true }).map((name) => join(dirname(path), name));
  const others = paths.filter((each) => each !== path && statSync(each).isFile());
  return load(
    path,
    readFileSync(path),
    others.map((each) => file(each, readFileSync(each))),
  );
}

/** Names are raw bytes or text; `size` lies about an entry's size. */
export function zip(entries) {
  const body = new Writer();
  const directory = new Writer();
  for (const { name, data, flags = 0, method = 8, size = data.length, extra = [] } of entries) {
    const rawName = Buffer.from(name);
    const packed = method === 8 ? deflateSync(data) : data;
    const fields = new Writer().int(2, 20, flags, method).zeros(8).int(4, packed.length, size).int(2, rawName.length);
    directory.raw('PK\x01\x02').int(2, 20).raw(fields.bytes).int(2, extra.length).zeros(10).int(4, body.bytes.length);
    directory.raw(rawName, extra);
    body.raw('PK\x03\x04', fields.bytes).int(2, 0).raw(rawName, packed);
  }
  const start = body.bytes.length;
  body.raw(directory.bytes, 'PK\x05\x06').int(2, 0, 0, entries.length, entries.length);
  return body.int(4, directory.bytes.length, start).int(2, 0).done();
}

export function expectClose(actual, expected, digits = 4) {
  expect([...actual]).toEqual([...expected].map((value) => expect.closeTo(value, digits)));
}

/** The first texel of a material's map. */
export function texel({ materials, images }, material, slot = 'base') {
  const use = materials[material].maps[slot];
  return use && [...images[use.image].data.subarray(0, 4)];
}

/** The mesh's positions after skinning with the skeleton at rest. */
export function restPositions({ mesh, skeleton }) {
  const world = (index) => {
    if (index < 0) return skeleton.root;
    const { parent, rotation, translation, scale } = skeleton.bones[index];
    return mat4.multiply([], world(parent), mat4.fromRotationTranslationScale([], rotation, translation, scale));
  };
  const matrices = skeleton.joints.map(({ bone, inverseBind }) => mat4.multiply([], world(bone), inverseBind));
  return skin(mesh, mesh.positions, (joint) => matrices[joint]);
}

/** The promises of the `Character` type that `character` breaks. */
export function brokenPromises(character) {
  const { mesh, materials, images, skeleton, morphs, expressions, clips } = character;
  const { bones, joints } = skeleton;
  const vertexCount = mesh.positions.length / 3;
  const within = (count) => (index) => Number.isInteger(index) && index >= 0 && index < count;
  const isBone = within(bones.length);
  const finite = (value) => {
    if (typeof value === 'number') return Number.isFinite(value);
    if (value instanceof Float32Array) return value.every(Number.isFinite);
    return ArrayBuffer.isView(value) || typeof value !== 'object' || Object.values(value ?? {}).every(finite);
  };
  const everyGroup = (array, size, test) => {
    for (let i = 0; i < array.length; i += size) if (!test(array, i)) return false;
    return true;
  };
  const reachesRoot = (bone) => {
    for (let steps = 0, at = bone.parent; steps <= bones.length; steps++, at = bones[at].parent)
      if (at < 0) return true;
    return false;
  };
  const sparseFits = (part, size) =>
    !part || (part.vertices.every(within(vertexCount)) && part.offsets.length === part.vertices.length * size);
  let indexEnd = 0;
  const promises = {
    finite: finite({ ...character, look: undefined }),
    names: [...materials, ...bones, ...morphs, ...images, ...clips].every(({ name }) => typeof name === 'string'),
    sizes: mesh.normals.length === vertexCount * 3 && mesh.uvs.length === vertexCount * 2,
    indices: mesh.indices.length % 3 === 0 && mesh.indices.every(within(vertexCount)),
    normals: everyGroup(mesh.normals, 3, (n, i) => Math.abs(Math.hypot(n[i], n[i + 1], n[i + 2]) - 1) < 1e-4),
    weights: everyGroup(mesh.weights, 4, (w, i) => Math.abs(w[i] + w[i + 1] + w[i + 2] + w[i + 3] - 1) < 1e-4),
    joints: mesh.joints.every(within(joints.length)) && joints.every(({ bone }) => isBone(bone)),
    ranges:
      materials.every(({ indexStart, indexCount }) => {
        indexEnd += indexCount;
        return indexStart + indexCount === indexEnd;
      }) && indexEnd === mesh.indices.length,
    maps: materials.every(({ maps }) => Object.values(maps).every(({ image }) => within(images.length)(image))),
    images: images.every(({ width, height, data }) => data.length === width * height * 4),
    bones: bones.every(
      (bone) =>
        reachesRoot(bone) &&
        [bone.inherit?.bone ?? 0, bone.ik?.effector ?? 0, ...(bone.ik?.links ?? []).map((link) => link.bone)].every(
          isBone,
        ),
    ),
    humanoid: Object.values(skeleton.humanoid).every(isBone),
    morphs: morphs.every(
      (morph) =>
        sparseFits(morph.positions, 3) &&
        sparseFits(morph.uvs, 2) &&
        (morph.bones ?? []).every(({ bone }) => isBone(bone)) &&
        (morph.materials ?? []).every(({ material }) => within(materials.length)(material)) &&
        (morph.group ?? []).every((member) => morphs[member.morph] && !morphs[member.morph].group),
    ),
    expressions: expressions.every((each) => each.morphs.every(({ morph }) => within(morphs.length)(morph))),
    tracks: clips.every(({ tracks }) =>
      tracks.every(({ property, target }) => within(property === 'weight' ? morphs.length : bones.length)(target)),
    ),
  };
  return Object.keys(promises).filter((name) => !promises[name]);
}

/** The mesh's positions as a renderer would skin them, `time` seconds into a clip. */
export function posedPositions(character, clip, time, expressionWeights) {
  const poser = createPoser({ character });
  poser.update(clip, time, expressionWeights);
  const { positions, jointMatrices } = poser.pose;
  return skin(character.mesh, positions, (joint) => jointMatrices.subarray(joint * 16, joint * 16 + 16));
}

function skin({ joints, weights }, positions, matrixOf) {
  const posed = new Float64Array(positions.length);
  for (let i = 0; i < weights.length; i++) {
    const at = (i >> 2) * 3;
    const point = vec3.transformMat4([], positions.subarray(at, at + 3), matrixOf(joints[i]));
    for (let axis = 0; axis < 3; axis++) posed[at + axis] += point[axis] * weights[i];
  }
  return posed;
}
