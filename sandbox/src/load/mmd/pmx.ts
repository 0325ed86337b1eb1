import { checkIndex, fail, forgiving, quote, type Warnings } from '../errors.ts';
import { limits } from '../limits.ts';
import {
  createVertices,
  type MmdMaterial,
  type MmdModel,
  type MmdMorph,
  mirrorPoint,
  readIndices,
  readSurfacePoint,
  sharedToonPath,
  unheard,
  type Vertices,
} from './model.ts';
import { PmxReader } from './PmxReader.ts';
import { readBones, readMorph } from './pmxRig.ts';

const weightTypes = { bdef1: 0, bdef2: 1, bdef4: 2, sdef: 3, qdef: 4 };
/** `castsShadow` is two flags: on the ground, and into the shadow map. */
const materialFlags = {
  doubleSided: 0x01,
  castsShadow: 0x06,
  receivesShadow: 0x08,
  edge: 0x10,
  vertexColors: 0x20,
  pointsOrLines: 0xc0,
};
const sphereModes = [undefined, 'multiply', 'add', 'subTexture'] as const;

export function readPmx(bytes: Uint8Array, log: Warnings = unheard): MmdModel {
  const reader = new PmxReader(bytes);
  const [name, englishName, comment, englishComment] = [reader.text(), reader.text(), reader.text(), reader.text()];
  const vertexCount = reader.count('vertices', 38, limits.vertices);
  const vertices = createVertices(vertexCount);
  const extraUvs = reader.extraUvCount > 0 ? new Float32Array(vertexCount * 4) : undefined;
  const spherical = { vertices: [] as number[], points: [] as number[] };
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    readSurfacePoint(reader, vertices, vertex);
    if (extraUvs) {
      reader.floatsInto(extraUvs, vertex * 4, 4);
      reader.skip((reader.extraUvCount - 1) * 16);
    }
    if (readWeights(reader, vertices, vertex)) {
      spherical.vertices.push(vertex);
      spherical.points.push(...readSphericalPoints(reader, vertices.weights[vertex * 4]));
    }
    vertices.outlineScales[vertex] = Math.max(reader.f32(), 0);
  }
  const mesh = { ...vertices, indices: readIndices(reader, reader.indexBytes.vertex, vertexCount) };
  const textures = Array.from({ length: reader.count('textures', 4, limits.textures) }, () => reader.text());
  const materialCount = reader.count('materials', 86, limits.materials);
  const materials = Array.from({ length: materialCount }, () => readMaterial(reader, textures, log));
  const bones = readBones(reader);
  const morphs: MmdMorph[] = [];
  forgiving(log, 'The end of the file', () => {
    for (let count = reader.count('morphs', 0, limits.morphs); count > 0; count--) {
      morphs.push(readMorph(reader, vertexCount, log));
    }
    skipPhysics(reader);
  });
  const comments = [...new Set([comment.trim(), englishComment.trim()])].join('\n\n');
  const model: MmdModel = { name: name || englishName, comment: comments, mesh, extraUvs, materials, bones, morphs };
  if (spherical.vertices.length === 0) return model;
  return {
    ...model,
    spherical: { vertices: Uint32Array.from(spherical.vertices), points: Float32Array.from(spherical.points) },
  };
}

/** Returns whether SDEF's points follow. QDEF keeps its weights and is blended linearly. */
function readWeights(reader: PmxReader, { joints, weights }: Vertices, vertex: number): boolean {
  const type = reader.u8();
  if (type > weightTypes.qdef) fail(`vertex ${vertex} has the unknown weight type ${type}`);
  const paired = type === weightTypes.bdef2 || type === weightTypes.sdef;
  const count = type === weightTypes.bdef1 ? 1 : paired ? 2 : 4;
  const at = vertex * 4;
  let unused = 0;
  for (let slot = 0; slot < count; slot++) {
    const bone = reader.index('bone');
    if (bone < 0) unused |= 1 << slot;
    else joints[at + slot] = Math.min(bone, limits.bones);
  }
  if (count === 4) reader.floatsInto(weights, at, 4);
  else {
    weights[at] = paired ? reader.f32() : 1;
    weights[at + 1] = 1 - weights[at];
  }
  for (let slot = 0; slot < count; slot++) if (unused & (1 << slot)) weights[at + slot] = 0;
  return type === weightTypes.sdef;
}

/** The centre, and each joint's anchor: halfway to its end of the stated span, once that is centred by the weights. */
function readSphericalPoints(reader: PmxReader, weight: number): number[] {
  const [centre, ...ends] = [reader.vec3(), reader.vec3(), reader.vec3()].map(mirrorPoint);
  const mean = centre.map((_, axis) => ends[0][axis] * weight + ends[1][axis] * (1 - weight));
  return [...centre, ...ends.flatMap((end) => end.map((value, axis) => centre[axis] + (value - mean[axis]) / 2))];
}

function readMaterial(reader: PmxReader, textures: string[], log: Warnings): MmdMaterial {
  const [name, englishName] = [reader.text(), reader.text()];
  const pathAt = (index: number): string | undefined => {
    if (index < 0) return undefined;
    const read = (): string => textures[checkIndex(index, textures.length, 'it is texture')].trim();
    const path = forgiving(log, `A texture of material ${quote(name)}`, read) ?? '';
    // Editors write a bare folder where the author cleared the field.
    return /^\.?$|[\\/]$/.test(path) ? undefined : path;
  };
  const diffuse = reader.vec4();
  reader.skip(16);
  const ambient = reader.vec3();
  const flags = reader.u8();
  const edgeColor = reader.vec4();
  const edgeSize = reader.f32();
  const texture = pathAt(reader.index('texture'));
  const sphereIndex = reader.index('texture');
  const mode = sphereModes[reader.u8()];
  const spherePath = mode && pathAt(sphereIndex);
  const shared = reader.u8() !== 0;
  const toonPath = shared ? sharedToonPath(reader.u8()) : pathAt(reader.index('texture'));
  reader.text();
  return {
    name: name || englishName,
    otherNames: name && englishName && englishName !== name ? [englishName] : [],
    diffuse,
    ambient,
    doubleSided: (flags & materialFlags.doubleSided) !== 0,
    edgeSize: flags & materialFlags.edge && edgeColor[3] > 0 ? edgeSize : 0,
    edgeColor,
    castsShadow: (flags & materialFlags.castsShadow) !== 0,
    receivesShadow: (flags & materialFlags.receivesShadow) !== 0,
    indexCount: reader.u32(),
    texture,
    sphere: mode && spherePath ? { path: spherePath, mode } : undefined,
    toon: toonPath ? { path: toonPath, shared } : undefined,
    vertexColors: (flags & materialFlags.vertexColors) !== 0,
    pointsOrLines: (flags & materialFlags.pointsOrLines) !== 0,
  };
}

/** None of this is used, but walking it shows whether the file is whole. */
function skipPhysics(reader: PmxReader): void {
  const { bone, morph, body } = reader.indexBytes;
  for (let frames = reader.count('display frames', 13); frames > 0; frames--) {
    reader.skipNames();
    reader.skip(1);
    for (let items = reader.count('display items', 2); items > 0; items--) reader.skip(reader.u8() ? morph : bone);
  }
  for (const [section, bytes] of [
    ['rigid bodies', bone + 61],
    ['physics joints', body * 2 + 97],
  ] as const) {
    for (let items = reader.count(section, bytes); items > 0; items--) {
      reader.skipNames();
      reader.skip(bytes);
    }
  }
}
