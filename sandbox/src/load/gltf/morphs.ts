import type { Morph } from '@celkit/character';
import { gather, join, normalMatrix, transformPoints, withoutTranslation } from '../arrays.ts';
import { zeroNonFinite } from '../finish.ts';
import { AttributeCache } from './AttributeCache.ts';
import { listIn, numberOr, objectAt, textOf } from './json.ts';
import type { PlacedPart } from './parts.ts';
import type { Source } from './Source.ts';
import { transformUvs, type UvMapping } from './transforms.ts';

export interface MorphTargets {
  morphs: Morph[];
  /** For each node that shows a mesh, the index in `morphs` of each of the mesh's targets. */
  byNode: Map<number, number[]>;
}

export function readMorphs(source: Source, parts: PlacedPart[], mappings: UvMapping[]): MorphTargets {
  const partsByNode = new Map<number, PlacedPart[]>();
  for (const part of parts) {
    if (!partsByNode.has(part.node)) partsByNode.set(part.node, []);
    partsByNode.get(part.node)?.push(part);
  }
  const morphs: Morph[] = [];
  const byNode = new Map<number, number[]>();
  for (const [node, own] of [...partsByNode].sort(([a], [b]) => a - b)) {
    const mesh = source.json.meshes?.[own[0].mesh];
    const count = own.reduce((most, { primitive }) => Math.max(most, primitive.targets?.length ?? 0), 0);
    source.spend('morphs', count);
    const names = listIn(objectAt(mesh, 'extras').targetNames ?? objectAt(mesh?.primitives[0], 'extras').targetNames);
    const weights = listIn(source.json.nodes?.[node].weights ?? mesh?.weights);
    const indices = Array.from({ length: count }, (_, target) => {
      const name = textOf(names[target]) ?? `${own[0].names[0] ?? `Node ${node}`} ${target + 1}`;
      const offsets = readTarget(source, own, target, mappings);
      return morphs.push({ name, defaultWeight: numberOr(weights[target], 0), ...offsets }) - 1;
    });
    byNode.set(node, indices);
  }
  return { morphs, byNode };
}

function readTarget(source: Source, parts: PlacedPart[], target: number, mappings: UvMapping[]): Partial<Morph> {
  const cache = new AttributeCache(source);
  const shape = { vertices: [] as Uint32Array[], offsets: [] as Float32Array[], normals: [] as Float32Array[] };
  const uvs = { vertices: [] as Uint32Array[], offsets: [] as Float32Array[] };
  for (const part of parts) {
    const { matrix } = part.placement;
    const positions = cache.read(part, 'POSITION', target);
    const normals = cache.read(part, 'NORMAL', target);
    const moved = findMoved(source, part, 3, positions, normals);
    if (moved.stored.length > 0) {
      const pick = (values: Float32Array | undefined): Float32Array =>
        values ? gather(values, moved.stored, 3) : new Float32Array(moved.stored.length * 3);
      shape.vertices.push(moved.merged);
      shape.offsets.push(transformPoints(pick(positions), withoutTranslation(matrix)));
      shape.normals.push(transformPoints(pick(normals), normalMatrix(matrix)));
    }
    const mapping = mappings[part.material];
    const uvOffsets = cache.read(part, `TEXCOORD_${mapping.set}`, target);
    if (uvOffsets) {
      const { stored, merged } = findMoved(source, part, 2, uvOffsets);
      uvs.vertices.push(merged);
      uvs.offsets.push(transformUvs(gather(uvOffsets, stored, 2), { ...mapping, offset: [0, 0] }));
    }
  }
  const floats = (pieces: Float32Array[]): Float32Array => zeroNonFinite(join(Float32Array, pieces));
  const morph: Partial<Morph> = {};
  if (shape.vertices.length > 0) {
    morph.positions = { vertices: join(Uint32Array, shape.vertices), offsets: floats(shape.offsets) };
    const normalOffsets = floats(shape.normals);
    if (normalOffsets.some((value) => value !== 0)) morph.positions.normalOffsets = normalOffsets;
  }
  if (uvs.vertices.some((piece) => piece.length > 0)) {
    morph.uvs = { vertices: join(Uint32Array, uvs.vertices), offsets: floats(uvs.offsets) };
  }
  return morph;
}

/** Exporters compute normal offsets for every vertex, which leaves rounding noise on those that do not move. */
const normalNoise = 1e-3;
/** Visiting a primitive takes about as long as this many vertices, so a great many empty visits add up too. */
const visitCost = 200;

/** The vertices that a target changes, by their indices in the primitive and in the merged mesh. */
function findMoved(
  source: Source,
  { vertices, vertexStart }: PlacedPart,
  size: number,
  offsets?: Float32Array,
  normals?: Float32Array,
): { stored: Uint32Array; merged: Uint32Array } {
  const moved: number[] = [];
  source.spend('decodedElements', visitCost + (offsets || normals ? vertices.length : 0));
  for (let i = 0; (offsets || normals) && i < vertices.length; i++) {
    for (let at = vertices[i] * size, end = at + size; at < end; at++) {
      if (offsets?.[at] || (normals && Math.abs(normals[at]) > normalNoise)) {
        moved.push(i);
        break;
      }
    }
  }
  source.spend('morphOffsets', moved.length);
  const own = new Uint32Array(moved);
  return { stored: own.map((i) => vertices[i]), merged: own.map((i) => vertexStart + i) };
}
