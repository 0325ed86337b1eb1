import type { PreparedCharacter } from '@celkit/character';
import type { Buffer, Elements, Regl } from 'regl';
import { buildEdgeShapes } from './edgeGeometry.ts';
import type { Shape } from './gpu/gpu.ts';
import { arrangeIndices, type Span } from './indexOrder.ts';
import { hasSteadyUvs, sampleBaseAtHull } from './vertexBase.ts';
import { VertexGrid } from './vertexGrid.ts';

/** A material's triangles. The fringe, the hair that may cover the eyes, comes last and is empty for other roles. */
export interface Ranges {
  whole: Shape;
  rest: Shape;
  fringe: Shape;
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
    const { mesh } = prepared.character;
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

    const { indices, surfaces, hulls } = arrangeIndices(prepared);
    // regl takes an empty array for no data at all.
    const data = indices.length ? indices : new Uint32Array(3);
    const elements = regl.elements({ data: vertexCount < 0xffff ? new Uint16Array(data) : data });
    this.resources.push(elements);
    const shape = (start: number, count: number): Shape => ({ attributes: this.attributes, elements, start, count });
    const ranges = ({ start, count, fringeCount }: Span): Ranges => ({
      whole: shape(start, count),
      rest: shape(start, count - fringeCount),
      fringe: shape(start + count - fringeCount, fringeCount),
    });
    this.surfaces = surfaces.map(ranges);
    this.hulls = hulls.map(ranges);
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
