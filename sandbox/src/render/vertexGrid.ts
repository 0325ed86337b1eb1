/** Lays vertices out as the texels of a texture, row by row. */
export class VertexGrid {
  readonly width: number;
  readonly height: number;

  constructor(readonly vertexCount: number) {
    this.width = Math.max(2 ** Math.ceil(Math.log2(Math.sqrt(vertexCount))), 4);
    this.height = Math.max(Math.ceil(vertexCount / this.width), 1);
  }

  /** Writes where a vertex lies in the first half of the posed texture, which is two grids tall. */
  writeCoordinates(vertex: number, out: Float32Array, at: number): void {
    out[at] = ((vertex % this.width) + 0.5) / this.width;
    out[at + 1] = (Math.floor(vertex / this.width) + 0.5) / (2 * this.height);
  }

  coordinates(): Float32Array {
    const coordinates = new Float32Array(this.vertexCount * 2);
    for (let vertex = 0; vertex < this.vertexCount; vertex++) this.writeCoordinates(vertex, coordinates, vertex * 2);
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
