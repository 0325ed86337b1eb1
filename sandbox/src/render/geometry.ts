import type { PreparedCharacter } from '@celkit/character';
import type { Range, ShadedMesh } from '@celkit/shading';
import type { Buffer, Elements, Regl } from 'regl';
import { shadedMeshOf } from '../open/shadedMesh.ts';
import { VertexGrid } from './vertexGrid.ts';

type Kind = Range['geometry'];

/** A prepared character's buffers, made when first asked for and shared by every actor that shows it. */
export class Geometry {
  readonly mesh: ShadedMesh;
  readonly grid: VertexGrid;
  private readonly buffers = new Map<string, Buffer>();
  private readonly indices = new Map<Kind, Elements>();

  constructor(
    private readonly regl: Regl,
    readonly prepared: PreparedCharacter,
  ) {
    this.mesh = shadedMeshOf(prepared);
    this.grid = new VertexGrid(prepared.character.mesh.positions.length / 3);
  }

  attribute(name: string, kind: Kind): Buffer {
    const buffer = this.buffers.get(kind + name) ?? this.regl.buffer(this.dataOf(name, kind));
    this.buffers.set(kind + name, buffer);
    return buffer;
  }

  elements(kind: Kind): Elements {
    let elements = this.indices.get(kind);
    if (!elements) {
      const { indices } = kind === 'mesh' ? this.mesh : this.mesh.edges;
      const short = kind === 'mesh' && this.grid.vertexCount < 0xffff;
      elements = this.regl.elements({ data: short ? new Uint16Array(indices) : indices });
      this.indices.set(kind, elements);
    }
    return elements;
  }

  destroy(): void {
    for (const resource of [...this.buffers.values(), ...this.indices.values()]) resource.destroy();
  }

  /** The host's own attributes say where vertices lie in the pose pass's texture. */
  private dataOf(name: string, kind: Kind): Float32Array {
    const { grid, mesh } = this;
    if (name === 'meshTexel') return grid.coordinates(grid.vertexCount, (vertex) => vertex);
    if (name !== 'meshEnds' && name !== 'meshWings') return mesh.attribute(name, kind);
    const { vertices } = mesh.edges;
    const first = name === 'meshEnds' ? 0 : 2;
    // Each of an edge's four corners has two of the edge's four vertices.
    return grid.coordinates(2 * vertices.length, (at) => vertices[4 * (at >> 3) + first + (at & 1)]);
  }
}
