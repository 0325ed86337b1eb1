import sharp from 'sharp';

export type Color = number[];

/** RGB bytes, top row first. */
export class Picture {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;

  constructor(data: Uint8Array, width: number, height: number) {
    this.data = data;
    this.width = width;
    this.height = height;
  }

  static async decode(png: Uint8Array): Promise<Picture> {
    const { data, info } = await sharp(png)
      .removeAlpha()
      .toColourspace('srgb')
      .raw()
      .toBuffer({ resolveWithObject: true });
    return new Picture(data, info.width, info.height);
  }

  at(x: number, y: number): Color {
    const start = 3 * (Math.floor(y) * this.width + Math.floor(x));
    return [...this.data.subarray(start, start + 3)];
  }

  /** The x and y of every pixel that passes. */
  where(test: (color: Color, x: number, y: number) => boolean): [number, number][] {
    const found = [];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (test(this.at(x, y), x, y)) found.push([x, y]);
    }
    return found;
  }

  /** The share of pixels, 0 to 1, that are within `tolerance` of the other picture's. */
  likeness(other: Picture, tolerance = 3): number {
    return this.where((color, x, y) => isNear(color, other.at(x, y), tolerance)).length / (this.width * this.height);
  }
}

export function isNear(color: Color, other: Color, tolerance = 3): boolean {
  return color.every((value, channel) => Math.abs(value - other[channel]) <= tolerance);
}
