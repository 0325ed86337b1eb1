import {
  type AccessorData,
  appendAccessor,
  type ComponentArray,
  dracoOf,
  type Gltf,
  type GltfPrimitive,
  type PrimitiveData,
  readPrimitive,
  toFloats,
} from '@celkit/gltf-io';
import { countUp } from '../smoothNormals.ts';

/** `size` numbers for each of `sources`, picked from `array`. */
export function gather<T extends ComponentArray>(array: T, size: number, sources: ArrayLike<number>): T {
  const picked = new (array.constructor as new (length: number) => T)(size * sources.length);
  for (let i = 0; i < sources.length; i++) {
    for (let k = 0; k < size; k++) picked[size * i + k] = array[size * sources[i] + k];
  }
  return picked;
}

function concatenate(lists: Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

/** Primitives of one mesh that index the same vertices, as a VRM 0.x mesh's all do. They go on sharing them. */
export class VertexSet {
  /** The triangles of every primitive, one after another. */
  triangles: Uint32Array;
  count: number;
  private readonly data: PrimitiveData;
  private readonly cornerCounts: number[];
  /** After a split: the file's vertex that each one copies. */
  private sources?: Uint32Array;
  private readonly changes = new Map<number | undefined, Map<string, AccessorData>>();

  constructor(
    private readonly gltf: Gltf,
    readonly mesh: number,
    readonly primitives: GltfPrimitive[],
    readonly isSelected: boolean,
  ) {
    const parts = primitives.map((primitive) => readPrimitive(gltf, primitive));
    this.data = parts[0];
    this.count = this.data.vertexCount;
    this.cornerCounts = parts.map(({ triangles }) => triangles.length);
    this.triangles = parts.length === 1 ? this.data.triangles : concatenate(parts.map(({ triangles }) => triangles));
  }

  has(name: string): boolean {
    return (this.primitives[0].attributes[name] ?? -1) !== -1 || Boolean(this.changes.get(undefined)?.has(name));
  }

  /** An attribute, or with `target` a morph target's displacements, as they stand after any changes. */
  read(name: string, target?: number): AccessorData | undefined {
    const changed = this.changes.get(target)?.get(name);
    if (changed) return changed;
    const data = this.data.attribute(name, target);
    return data && { ...data, array: this.spread(data.array, data.size), count: this.count };
  }

  /** Extends values for the file's vertices to the copies that splitting made. */
  spread<T extends ComponentArray>(array: T, size: number): T {
    return this.sources ? gather(array, size, this.sources) : array;
  }

  floats(name: string): Float32Array | undefined {
    const data = this.read(name);
    return data && toFloats(data);
  }

  positions(): Float32Array {
    return this.floats('POSITION') ?? new Float32Array(0);
  }

  write(name: string, array: Float32Array, target?: number): void {
    const size = (array.length / this.count) as 2 | 3 | 4;
    const data: AccessorData = { array, size, type: `VEC${size}`, count: this.count, normalized: false };
    this.changes.set(target, (this.changes.get(target) ?? new Map()).set(name, data));
  }

  /** Appends a copy of each of `copied`. The caller has already pointed `triangles` at them. */
  split(copied: number[]): void {
    if (copied.length === 0) return;
    const sources = concatenate([countUp(this.count), Uint32Array.from(copied)]);
    this.sources = this.sources ? gather(this.sources, 1, sources) : sources;
    this.count = sources.length;
    for (const changes of this.changes.values()) {
      for (const data of changes.values()) data.array = gather(data.array, data.size, sources);
    }
  }

  /** Writes the changes as new accessors, so that whatever else uses the old ones is unharmed. */
  commit(): void {
    const [first] = this.primitives;
    const rewritesAll = this.sources !== undefined || this.dracoDisagrees();
    for (const target of [undefined, ...(first.targets ?? []).keys()]) {
      const accessorsOf = (primitive: GltfPrimitive): Record<string, number> =>
        target === undefined ? primitive.attributes : (primitive.targets?.[target] ?? {});
      const names = [
        ...(rewritesAll ? Object.keys(accessorsOf(first)) : []),
        ...(this.changes.get(target)?.keys() ?? []),
      ];
      for (const name of new Set(names)) {
        const data = this.read(name, target);
        if (!data) continue;
        const options = { use: 'vertices', normalized: data.normalized, bounds: name === 'POSITION' } as const;
        const accessor = appendAccessor(this.gltf, data.array, data.type, options);
        for (const primitive of this.primitives) {
          accessorsOf(primitive)[name] = accessor;
          if (target === undefined) delete dracoOf(primitive)?.attributes[name];
        }
      }
    }
    if (rewritesAll) this.commitTriangles();
  }

  /** A plain attribute can sit beside Draco's only if every reader sees the vertices in the decoder's order. */
  private dracoDisagrees(): boolean {
    const [first] = this.primitives;
    const position = this.gltf.json.accessors?.[first.attributes.POSITION];
    return Boolean(dracoOf(first)) && (position?.count !== this.count || position.bufferView !== undefined);
  }

  private commitTriangles(): void {
    let at = 0;
    for (const [index, primitive] of this.primitives.entries()) {
      const corners = this.triangles.subarray(at, at + this.cornerCounts[index]);
      at += corners.length;
      const array = this.count < 65536 ? Uint16Array.from(corners) : corners;
      primitive.indices = appendAccessor(this.gltf, array, 'SCALAR', { use: 'indices' });
      if (primitive.mode !== undefined) primitive.mode = 4;
      delete primitive.extensions?.KHR_draco_mesh_compression;
    }
  }
}
