import type { Buffer, Elements, Regl } from 'regl';
import type { PreparedCharacter } from '../character/prepared.ts';
import { buildEdgeShapes } from './edgeGeometry.ts';
import type { Shape } from './gpu/gpu.ts';
import { createTriangleOrder } from './triangleOrder.ts';
import { hasSteadyUvs, sampleBaseAtHull } from './vertexBase.ts';
import { VertexGrid } from './vertexGrid.ts';

/** A material's triangles. The fringe, the hair that may cover the eyes, comes last and is empty for other roles. */
export interface Ranges {
  whole: Shape;
  rest: Shape;
  fringe: Shape;
}

/** Marks the vertices in front of the head's centre, at about the height of the face. */
function fringeVertices({ character, head }: PreparedCharacter): Uint8Array {
  const { positions } = character.mesh;
  const marks = new Uint8Array(positions.length / 3);
  if (!head) return marks;
  const { centre, radii } = head;
  for (let vertex = 0; vertex < marks.length; vertex++) {
    const height = (positions[vertex * 3 + 1] - centre[1]) / radii[1];
    marks[vertex] = Number(positions[vertex * 3 + 2] > centre[2] && height > -1.1 && height < 0.8);
  }
  return marks;
}

/** Moves a range's fringe triangles to its end, keeping their order. Returns how many indices they have. */
function gatherFringe(indices: Uint32Array, marks: Uint8Array): number {
  const fringe: number[] = [];
  let kept = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const inFringe = marks[indices[at]] | marks[indices[at + 1]] | marks[indices[at + 2]];
    for (let corner = at; corner < at + 3; corner++) {
      if (inFringe) fringe.push(indices[corner]);
      else indices[kept++] = indices[corner];
    }
  }
  indices.set(fringe, kept);
  return fringe.length;
}

/** A prepared character's buffers, shared by every actor that shows it. */
export class Geometry {
  readonly grid: VertexGrid;
  /** One for each material. */
  readonly surfaces: Ranges[];
  readonly hulls: Ranges[];
  readonly steadyUvs: boolean[];
  readonly attributes: Record<string, Buffer>;
  private readonly resources: (Buffer | Elements)[] = [];
  private edgeShapes?: Shape[];

  constructor(
    private readonly regl: Regl,
    readonly prepared: PreparedCharacter,
  ) {
    const { mesh, materials } = prepared.character;
    const vertexCount = mesh.positions.length / 3;
    this.grid = new VertexGrid(vertexCount);
    this.steadyUvs = hasSteadyUvs(prepared);
    this.attributes = {
      meshTexel: regl.buffer(this.grid.coordinates()),
      meshUv: regl.buffer(mesh.uvs),
      meshBase: regl.buffer(sampleBaseAtHull(prepared)),
      meshFace: regl.buffer(prepared.faceCoords),
      meshOutline: regl.buffer(prepared.outlineScales),
      ...(mesh.colors && { meshColor: regl.buffer(mesh.colors) }),
    };
    this.resources.push(...Object.values(this.attributes));

    const marks = fringeVertices(prepared);
    const reorder = createTriangleOrder(mesh.positions);
    const upload = (source: Uint32Array, ranges: [start: number, count: number][]): Ranges[] => {
      const indices = source.slice();
      const fringeCounts = ranges.map(([start, count], index) =>
        prepared.parts[index].role === 'hair' ? gatherFringe(indices.subarray(start, start + count), marks) : 0,
      );
      for (const [index, [start, count]] of ranges.entries()) {
        // What is blended, as the fringe is over the eyes, keeps the order that the artist gave.
        if (materials[index].alphaMode !== 'opaque') continue;
        reorder(indices.subarray(start, start + count - fringeCounts[index]));
      }
      // regl takes an empty array for no data at all.
      const data = indices.length ? indices : new Uint32Array(3);
      const elements = regl.elements({ data: vertexCount < 0xffff ? new Uint16Array(data) : data });
      this.resources.push(elements);
      const shape = (start: number, count: number): Shape => ({ attributes: this.attributes, elements, start, count });
      return ranges.map(([start, count], index) => {
        const restCount = count - fringeCounts[index];
        return {
          whole: shape(start, count),
          rest: shape(start, restCount),
          fringe: shape(start + restCount, fringeCounts[index]),
        };
      });
    };
    this.surfaces = upload(
      mesh.indices,
      materials.map(({ indexStart, indexCount }) => [indexStart, indexCount]),
    );
    this.hulls = upload(
      prepared.hullIndices,
      prepared.parts.map(({ hullStart, hullCount }) => [hullStart, hullCount]),
    );
  }

  /** A material's edge quads. They are large, so they are built only for a look that draws them. */
  edges(material: number): Shape {
    if (!this.edgeShapes) {
      this.edgeShapes = buildEdgeShapes(this.regl, this.prepared, this.grid);
      const [{ attributes, elements }] = this.edgeShapes;
      this.resources.push(elements, ...Object.values(attributes));
    }
    return this.edgeShapes[material];
  }

  destroy(): void {
    for (const resource of this.resources) resource.destroy();
  }
}
