import type { Bone, IkLink } from '@celkit/character';
import { Budget } from '../Budget.ts';
import { ByteReader } from '../ByteReader.ts';
import { checkIndex, forgiving, type Warnings } from '../errors.ts';
import { guessDecoder } from '../input/legacyText.ts';
import { limits } from '../limits.ts';
import {
  createBone,
  createVertices,
  type MmdMaterial,
  type MmdModel,
  type MmdMorph,
  mirrorLimits,
  readField,
  readIndices,
  readMirrored,
  readSurfacePoint,
  sharedToonPath,
  unheard,
  withoutStrays,
} from './model.ts';

const boneTypes = { followsRotation: 5, sharesRotation: 9 };
const noBone = 0xffff;
const toonSlots = 10;

function readText(reader: ByteReader, size: number): string {
  // A full field may end in half a character.
  return new TextDecoder('shift_jis').decode(readField(reader, size)).replace(/\ufffd$/, '');
}

/** MMD hands these bytes to Windows, so they are in whichever encoding the author's system used. */
function readPath(reader: ByteReader, size: number): string {
  const field = readField(reader, size);
  return guessDecoder([field])(field).trim();
}

export function readPmd(bytes: Uint8Array, log: Warnings = unheard): MmdModel {
  const reader = new ByteReader(bytes);
  reader.skip(7);
  const [name, comment] = [readText(reader, 20), readText(reader, 256)];
  const vertexCount = reader.count('vertices', 38, limits.vertices);
  const vertices = createVertices(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    readSurfacePoint(reader, vertices, vertex);
    const pair = [reader.u16(), reader.u16()];
    const share = Math.min(reader.u8(), 100) / 100;
    for (const [slot, bone] of pair.entries()) {
      if (bone === noBone) continue;
      vertices.joints[vertex * 4 + slot] = bone;
      vertices.weights[vertex * 4 + slot] = slot === 0 ? share : 1 - share;
    }
    vertices.outlineScales[vertex] = reader.u8() ? 0 : 1;
  }
  const mesh = { ...vertices, indices: readIndices(reader, 2, vertexCount) };
  const materialCount = reader.count('materials', 70, limits.materials);
  const slotted = Array.from({ length: materialCount }, (_, index) => readMaterial(reader, index));
  const bones = Array.from({ length: reader.count('bones', 39, limits.bones, 2) }, () => readBone(reader));
  const boneCount = bones.length;
  for (let chains = reader.count('IK chains', 11, limits.bones - boneCount, 2); chains > 0; chains--) {
    readIk(reader, bones, boneCount, log);
  }
  const morphs: MmdMorph[] = [];
  const toons = Array.from({ length: toonSlots }, (_, slot) => sharedToonPath(slot));
  forgiving(log, 'The end of the file', () => {
    readMorphs(reader, morphs, vertexCount, log);
    readToons(reader, toons, boneCount + morphs.length);
  });
  const materials = slotted.map(({ material, toonSlot }): MmdMaterial => {
    const path = toons[toonSlot];
    return path ? { ...material, toon: { path, shared: false } } : material;
  });
  return { name, comment, mesh, materials, bones, morphs };
}

function readMaterial(reader: ByteReader, index: number): { material: MmdMaterial; toonSlot: number } {
  const diffuse = reader.vec4();
  reader.skip(16);
  const [ambient, toonSlot, edge, indexCount] = [reader.vec3(), reader.u8(), reader.u8(), reader.u32()];
  // This one alpha is MMD's switch for a material's shadows.
  const shadowless = Math.abs(diffuse[3] - 0.98) < 1e-4;
  const material: MmdMaterial = {
    name: `Material ${index + 1}`,
    otherNames: [],
    diffuse,
    ambient,
    // PMD has no flag for it: MMD stops culling as soon as a material is not quite opaque.
    doubleSided: diffuse[3] < 1,
    edgeSize: edge ? 1 : 0,
    edgeColor: [0, 0, 0, 1],
    castsShadow: !shadowless,
    receivesShadow: !shadowless,
    indexCount,
  };
  for (const [position, path] of readPath(reader, 20).split('*').entries()) {
    if (/\.spa$/i.test(path)) material.sphere = { path, mode: 'add' };
    else if (/\.sph$/i.test(path) || (path && position > 0)) material.sphere = { path, mode: 'multiply' };
    else if (path) material.texture = path;
  }
  return { material, toonSlot };
}

function readBone(reader: ByteReader): Bone {
  const name = readText(reader, 20);
  const [parent, tail, type, other] = [reader.u16(), reader.u16(), reader.u8(), reader.u16()];
  const bone = createBone(name, parent === noBone ? -1 : parent, reader.vec3());
  const follow = (source: number, ratio: number): void => {
    if (source !== noBone) bone.inherit = { bone: source, ratio, rotation: true, translation: false };
  };
  if (type === boneTypes.followsRotation) follow(other, 1);
  // This type reuses two fields, as its source and as a signed percentage.
  if (type === boneTypes.sharesRotation) follow(tail, ((other << 16) >> 16) / 100);
  return bone;
}

function readIk(reader: ByteReader, bones: Bone[], boneCount: number, log: Warnings): void {
  const [goal, effector, length, iterations, step] = [
    reader.u16(),
    reader.u16(),
    reader.u8(),
    reader.u16(),
    reader.f32(),
  ];
  const chain = Array.from({ length }, () => reader.u16());
  const check = (): number[] => [goal, effector, ...chain].map((bone) => checkIndex(bone, boneCount, 'it uses bone'));
  if (!forgiving(log, 'An IK chain', check)) return;
  const links = chain.map((bone): IkLink => {
    // PMD stores no limits: MMD knows a knee by its name.
    if (!bones[bone].name.includes('ひざ')) return { bone };
    return { bone, limits: mirrorLimits([-Math.PI, 0, 0], [-Math.PI / 360, 0, 0]) };
  });
  const ik = { effector, iterations, maxStep: step * 4, links };
  // A bone carries one chain, so a further chain to the same goal gets a child in the same place.
  if (bones[goal].ik)
    bones.push({ ...bones[goal], name: `${bones[goal].name}+`, parent: goal, inherit: undefined, ik });
  else bones[goal].ik = ik;
}

/** The first morph only lists the vertices that the others index. */
function readMorphs(reader: ByteReader, morphs: MmdMorph[], vertexCount: number, log: Warnings): void {
  const budget = new Budget();
  let base: Uint32Array | undefined;
  for (let count = reader.count('morphs', 0, limits.morphs, 2); count > 0; count--) {
    const name = readText(reader, 20);
    const vertices = new Uint32Array(budget.spend('morphOffsets', reader.count('morph offsets', 16)));
    const offsets = new Float32Array(vertices.length * 3);
    reader.skip(1);
    for (let i = 0; i < vertices.length; i++) {
      const index = reader.u32();
      vertices[i] = base ? (base[index] ?? vertexCount) : index;
      readMirrored(reader, offsets, i);
    }
    if (base)
      morphs.push({ name, defaultWeight: 0, positions: withoutStrays({ vertices, offsets }, vertexCount, name, log) });
    base ??= vertices;
  }
}

/** Reads the rest of the file for its list of toon strips. Older files end before any of the later sections. */
function readToons(reader: ByteReader, toons: string[], namedCount: number): void {
  reader.skipSection('listed morphs', 2, 1);
  const groupCount = reader.skipSection('bone groups', 50, 1);
  reader.skipSection('listed bones', 3);
  reader.section = 'English names';
  if (reader.remaining > 0 && reader.u8()) reader.skip(276 + namedCount * 20 + groupCount * 50);
  if (reader.remaining === 0) return;
  reader.section = 'toon textures';
  for (let slot = 0; slot < toonSlots; slot++) toons[slot] = readPath(reader, 100);
  if (reader.remaining > 0) reader.skipSection('rigid bodies', 83);
  if (reader.remaining > 0) reader.skipSection('physics joints', 124);
}
