/** Lays vertices out as the texels of a texture, row by row. */
export class VertexGrid {
  readonly width: number;
  readonly height: number;

  constructor(readonly vertexCount: number) {
    this.width = Math.max(2 ** Math.ceil(Math.log2(Math.sqrt(vertexCount))), 4);
    this.height = Math.max(Math.ceil(vertexCount / this.width), 1);
  }

  /** Where each of some vertices lies in the first half of the posed texture, which is two grids tall. */
  coordinates(count: number, vertexAt: (index: number) => number): Float32Array {
    const coordinates = new Float32Array(count * 2);
    for (let index = 0; index < count; index++) {
      const vertex = vertexAt(index);
      coordinates[index * 2] = ((vertex % this.width) + 0.5) / this.width;
      coordinates[index * 2 + 1] = (Math.floor(vertex / this.width) + 0.5) / (2 * this.height);
    }
    return coordinates;
  }

  /** Copies vertices `start` to `end` of an attribute of `size` components into RGBA texels. */
  spread(attribute: ArrayLike<number>, size: number, texels: Float32Array, start: number, end: number): void {
    for (let vertex = start; vertex < end; vertex++) {
      for (let component = 0; component < size; component++) {
        texels[vertex * 4 + component] = attribute[vertex * size + component];
      }
    }
  }
}
