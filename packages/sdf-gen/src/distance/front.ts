/**
 * The sites that are nearest to some part of a row, as the row sweeps up or down an image.
 *
 * Along a row each site's squared distance is a parabola, and the nearest sites form their lower envelope
 * (Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions", 2012). A site's Voronoi cell is
 * convex, so once the row has left it the site never returns. Each envelope is therefore built from the last one
 * and the row's own sites, which for painted shapes is far less work than one parabola a texel.
 */
export class Front {
  count = 0;
  /** Sites, from left to right. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** Site k is the nearest from `from[k]` to `from[k + 1]`. */
  from = new Float64Array(1);
  private keys = new Float64Array(0);
  private spareX = new Float64Array(0);
  private spareY = new Float64Array(0);
  private readonly width: number;

  constructor(width: number) {
    this.width = width;
  }

  /** Moves to `row` and takes in the sites from `first` to `end`, which are sorted by x. */
  advance(row: number, newX: Float32Array, newY: Float32Array, first: number, end: number): void {
    const { x: oldX, y: oldY, count: oldCount, width } = this;
    this.reserve(oldCount + end - first);
    const { spareX: xs, spareY: ys, from, keys } = this;
    let top = -1;
    for (let i = 0, j = first; i < oldCount || j < end; ) {
      let x: number;
      let y: number;
      if (j === end || (i < oldCount && oldX[i] < newX[j])) {
        x = oldX[i];
        y = oldY[i++];
      } else {
        x = newX[j];
        y = newY[j++];
      }
      const key = x * x + (y - row) * (y - row);
      let crossing = -1;
      for (; top >= 0; top--) {
        // Sites in one column give ±Infinity, or NaN if they tie: either way one of them goes.
        const meets = (key - keys[top]) / (2 * (x - xs[top]));
        if (meets > from[top]) {
          crossing = meets;
          break;
        }
      }
      if (crossing >= width) continue;
      top++;
      xs[top] = x;
      ys[top] = y;
      keys[top] = key;
      from[top] = crossing;
    }
    this.count = top + 1;
    from[top + 1] = width;
    this.x = xs;
    this.y = ys;
    this.spareX = oldX;
    this.spareY = oldY;
  }

  private reserve(sites: number): void {
    if (this.spareX.length < sites) {
      this.spareX = new Float64Array(sites * 2);
      this.spareY = new Float64Array(sites * 2);
    }
    if (this.keys.length < sites) {
      this.keys = new Float64Array(sites * 2);
      this.from = new Float64Array(sites * 2 + 1);
    }
  }
}
