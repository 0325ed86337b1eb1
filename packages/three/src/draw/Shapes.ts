import type { Draw, Range, ShadedMesh } from '@celkit/shading';
import {
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Matrix3,
  Sphere,
  Vector3,
} from 'three';
import type { Patch } from '../read/mesh.ts';

/** Some of the indices of a patch's geometry. Those of edges are the whole mesh's, whose vertices are posed beforehand. */
export interface Shape extends Range {
  patch: number;
}

/** The width of `posedMap`. */
export const posedWidth = 256;

function firstAtLeast(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** WebGPU allows only eight vertex buffers. */
function interleave(geometry: BufferGeometry, arrays: [string, Float32Array][], count: number): void {
  const stride = arrays.reduce((sum, [, values]) => sum + values.length / count, 0);
  const buffer = new InterleavedBuffer(new Float32Array(count * stride), stride);
  let offset = 0;
  for (const [name, values] of arrays) {
    const size = values.length / count;
    for (let vertex = 0; vertex < count; vertex++) {
      for (let at = 0; at < size; at++) buffer.array[vertex * stride + offset + at] = values[vertex * size + at];
    }
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    offset += size;
  }
}

/** The shading's one mesh, dealt out again to the objects that three poses. */
export class Shapes {
  readonly posedHeight: number;
  private readonly vertexCount: number;
  /** For each patch, where each of its triangles starts in the mesh's indices. */
  private readonly places: number[][];
  private readonly patchesOf = new Map<number, number[]>();
  private readonly geometries: BufferGeometry[];
  private readonly names = { mesh: new Set<string>(), edges: new Set<string>() };
  private readonly edges = new BufferGeometry();

  constructor(
    private readonly mesh: ShadedMesh,
    private readonly patches: readonly Patch[],
  ) {
    const { indices, prepared } = mesh;
    this.vertexCount = prepared.character.mesh.positions.length / 3;
    this.posedHeight = Math.ceil(this.vertexCount / posedWidth);
    const owners = new Uint32Array(this.vertexCount);
    for (const [patch, { vertexStart }] of patches.entries())
      owners.fill(patch, vertexStart, patches[patch + 1]?.vertexStart);
    for (const [patch, { entry }] of patches.entries())
      this.patchesOf.set(entry, [...(this.patchesOf.get(entry) ?? []), patch]);
    this.places = patches.map(() => []);
    for (let at = 0; at < indices.length; at += 3) this.places[owners[indices[at]]].push(at);
    this.geometries = patches.map((patch, at) => this.createGeometry(patch, this.places[at]));
  }

  /** Gives the geometries the attributes that programs name. */
  provide(draws: readonly Draw[]): void {
    for (const kind of ['mesh', 'edges'] as const) {
      const own = draws.filter(({ geometry }) => geometry === kind);
      const names = own.flatMap(({ program }) => program.vertex.attributes.map(({ name }) => name));
      // A dissolve needs `meshPosition`, and should not have to wait for new buffers.
      if (own.length > 0) this.addAttributes(kind, ['meshPosition', ...names]);
    }
  }

  geometryOf({ geometry, patch }: Shape): BufferGeometry {
    return geometry === 'edges' ? this.edges : this.geometries[patch];
  }

  private addAttributes(kind: Range['geometry'], wanted: readonly string[]): void {
    const names = this.names[kind];
    const before = names.size;
    for (const name of wanted) names.add(name);
    if (names.size === before) return;
    const arrays = Array.from(names, (name): [string, Float32Array] => [name, this.attribute(name, kind)]);
    if (kind === 'edges') {
      const { edges } = this;
      edges.dispose();
      edges.setIndex(new BufferAttribute(this.mesh.edges.indices, 1));
      edges.setAttribute('position', new BufferAttribute(this.attribute('meshPosition', kind), 3));
      interleave(edges, arrays, edges.attributes.position.count);
      return;
    }
    for (const [at, { vertexStart, vertices }] of this.patches.entries()) {
      const own = arrays.map(([name, values]): [string, Float32Array] => {
        const size = values.length / this.vertexCount;
        return [name, values.subarray(vertexStart * size, (vertexStart + vertices.length) * size)];
      });
      this.geometries[at].dispose();
      interleave(this.geometries[at], own, vertices.length);
    }
  }

  /** `entry` is the material that the range comes from. */
  of({ geometry, start, count }: Range, entry: number): Shape[] {
    const own = this.patchesOf.get(entry) ?? [];
    if (geometry === 'edges') return [{ geometry, patch: own[0], start, count }];
    return own.flatMap((patch) => {
      const [from, to] = [start, start + count].map((at) => firstAtLeast(this.places[patch], at));
      return to > from ? { geometry, patch, start: from * 3, count: (to - from) * 3 } : [];
    });
  }

  /** Each patch's vertices, once each. */
  points(): Shape[] {
    return this.patches.map(({ vertices }, patch) => ({
      geometry: 'mesh',
      patch,
      start: this.places[patch].length * 3,
      count: vertices.length,
    }));
  }

  dispose(): void {
    for (const geometry of [...this.geometries, this.edges]) geometry.dispose();
  }

  private attribute(name: string, kind: Range['geometry']): Float32Array {
    if (name === 'meshTexel') return this.texels();
    if (name !== 'meshEnds' && name !== 'meshWings')
      return this.mesh.attribute(name === 'restUv' ? 'meshUv' : name, kind);
    const { vertices } = this.mesh.edges;
    const texels = this.texels();
    const first = name === 'meshEnds' ? 0 : 2;
    return new Float32Array(vertices.length * 4).map(
      (_, at) => texels[vertices[((at >> 4) << 2) + first + ((at >> 1) & 1)] * 2 + (at & 1)],
    );
  }

  private texels(): Float32Array {
    return new Float32Array(this.vertexCount * 2).map((_, at) =>
      at & 1
        ? (Math.floor((at >> 1) / posedWidth) + 0.5) / this.posedHeight
        : (((at >> 1) % posedWidth) + 0.5) / posedWidth,
    );
  }

  private createGeometry(
    { geometry: posed, vertexStart, vertices, matrix, mirrored }: Patch,
    places: number[],
  ): BufferGeometry {
    const { indices, prepared } = this.mesh;
    const own = new (vertices.length < 0xffff ? Uint16Array : Uint32Array)(places.length * 3 + vertices.length);
    // three turns a mirrored mesh's triangles over as it draws them.
    const second = mirrored ? 2 : 1;
    for (let triangle = 0; triangle < places.length; triangle++) {
      const at = places[triangle];
      own[triangle * 3] = indices[at] - vertexStart;
      own[triangle * 3 + 1] = indices[at + second] - vertexStart;
      own[triangle * 3 + 2] = indices[at + 3 - second] - vertexStart;
    }
    for (let vertex = 0; vertex < vertices.length; vertex++) own[places.length * 3 + vertex] = vertex;

    const geometry = new BufferGeometry().setIndex(new BufferAttribute(own, 1));
    Object.assign(geometry.attributes, posed.attributes);
    geometry.morphAttributes = posed.morphAttributes;
    geometry.morphTargetsRelative = posed.morphTargetsRelative;
    const smooth = prepared.smoothNormals.slice(vertexStart * 3, (vertexStart + vertices.length) * 3);
    const unfold = new Matrix3()
      .setFromMatrix4(matrix.clone().fromArray(prepared.placement).multiply(matrix))
      .transpose();
    geometry.setAttribute('restSmoothNormal', new BufferAttribute(smooth, 3).applyNormalMatrix(unfold));
    // Blended draws are sorted by this centre, so it must be the same for all whose order matters.
    geometry.boundingSphere = new Sphere(new Vector3(), Infinity);
    return geometry;
  }
}
