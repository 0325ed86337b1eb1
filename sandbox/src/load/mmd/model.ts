import type { Bone, IkLink, Mesh, Morph, Skeleton, Vec3, Vec4 } from '@celkit/character';
import type { ByteReader } from '../ByteReader.ts';
import { checkIndex, fail, quote, type Warnings, warnOfDamage } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { limits } from '../limits.ts';

/** What PMX and PMD have in common, already right-handed. MMD is left-handed, so the readers mirror Z. */
export interface MmdModel {
  name: string;
  comment: string;
  /** `joints` are bone indices, not yet checked. */
  mesh: Mesh;
  /** The first additional UV, four floats a vertex. */
  extraUvs?: Float32Array;
  materials: MmdMaterial[];
  /** With `translation` still the position in the model, and indices not yet checked. */
  bones: Bone[];
  morphs: MmdMorph[];
  /** With its points still in the model's space. */
  spherical?: Skeleton['spherical'];
}

export interface MmdMaterial {
  name: string;
  otherNames: string[];
  diffuse: Vec4;
  ambient: Vec3;
  doubleSided: boolean;
  /** 0 for none. */
  edgeSize: number;
  edgeColor: Vec4;
  castsShadow: boolean;
  receivesShadow: boolean;
  indexCount: number;
  texture?: string;
  /** `subTexture` is a second texture, mapped by the first additional UV. */
  sphere?: { path: string; mode: 'multiply' | 'add' | 'subTexture' };
  /** `shared` is one of the strips that come with MMD, and never a file. */
  toon?: { path: string; shared: boolean };
  vertexColors?: boolean;
  pointsOrLines?: boolean;
}

export interface MmdMorph extends Omit<Morph, 'materials'> {
  tints?: Tint[];
}

/** What a material morph multiplies by, or adds. */
export interface Tint {
  /** -1 for all. */
  material: number;
  add: boolean;
  diffuse: Vec4;
  ambient: Vec3;
  edgeColor: Vec4;
  edgeSize: number;
  texture: Vec4;
  sphere: Vec4;
}

/** For readers that only want a file's names. */
export const unheard: Warnings = { warnings: [], warn: () => {} };

export function mirrorPoint([x, y, z]: Vec3): Vec3 {
  return [x, y, 0 - z];
}

export function mirrorRotation([x, y, z, w]: Vec4): Vec4 {
  const length = Math.hypot(x, y, z, w);
  return length > 0 ? [0 - x / length, 0 - y / length, z / length, w / length] : [0, 0, 0, 1];
}

export function mirrorLimits(min: Vec3, max: Vec3): IkLink['limits'] {
  const ends = [min, max].map(([x, y, z]) => [0 - x, 0 - y, z]);
  const pick = (choose: (a: number, b: number) => number): Vec3 =>
    [0, 1, 2].map((axis) => choose(ends[0][axis], ends[1][axis])) as Vec3;
  return { min: pick(Math.min), max: pick(Math.max) };
}

export function createBone(name: string, parent: number, position: Vec3): Bone {
  return { name, parent, translation: mirrorPoint(position), rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
}

export type Vertices = Omit<Mesh, 'indices' | 'outlineScales'> & { outlineScales: Float32Array };

export function createVertices(count: number): Vertices {
  return {
    positions: new Float32Array(count * 3),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    outlineScales: new Float32Array(count),
    joints: new Uint16Array(count * 4),
    weights: new Float32Array(count * 4),
  };
}

export function readMirrored(reader: ByteReader, target: Float32Array, index: number): void {
  reader.floatsInto(target, index * 3, 3);
  target[index * 3 + 2] = 0 - target[index * 3 + 2];
}

/** Position, normal and UV open a vertex in both formats. */
export function readSurfacePoint(reader: ByteReader, vertices: Vertices, vertex: number): void {
  readMirrored(reader, vertices.positions, vertex);
  readMirrored(reader, vertices.normals, vertex);
  reader.floatsInto(vertices.uvs, vertex * 2, 2);
}

export function readIndices(reader: ByteReader, indexBytes: number, vertexCount: number): Uint32Array {
  const indices = new Uint32Array(reader.count('triangle corners', indexBytes, limits.triangles * 3));
  if (indices.length % 3 !== 0) fail(`its ${indices.length} triangle corners are not a multiple of 3`);
  const next = (): number => checkIndex(reader.unsigned(indexBytes), vertexCount, 'a triangle uses vertex');
  // MMD's front faces are clockwise.
  for (let i = 0; i < indices.length; i += 3) {
    indices[i] = next();
    indices[i + 2] = next();
    indices[i + 1] = next();
  }
  return indices;
}

export type Offsets = NonNullable<Morph['uvs']>;

/** Editors leave a morph's offsets behind when their vertices are deleted. */
export function withoutStrays(
  { vertices, offsets }: Offsets,
  vertexCount: number,
  name: string,
  log: Warnings,
): Offsets {
  zeroNonFinite(offsets);
  if (vertices.every((vertex) => vertex < vertexCount)) return { vertices, offsets };
  warnOfDamage(log, `Part of morph ${quote(name)}`, 'it moves a vertex that does not exist');
  const size = offsets.length / vertices.length;
  return {
    vertices: vertices.filter((vertex) => vertex < vertexCount),
    offsets: offsets.filter((_, at) => vertices[Math.floor(at / size)] < vertexCount),
  };
}

/** The text of a fixed-size field ends at its first zero. */
export function readField(reader: ByteReader, size: number): Uint8Array {
  const field = reader.bytes(size);
  const end = field.indexOf(0);
  return end < 0 ? field : field.subarray(0, end);
}

export function sharedToonPath(index: number): string {
  return `toon${String(index + 1).padStart(2, '0')}.bmp`;
}
