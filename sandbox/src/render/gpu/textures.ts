import type { Image } from '@celkit/character';
import type { BoundMap } from '@celkit/shading';
import type { Regl, Texture2D } from 'regl';

function nearestPowerOfTwo(size: number, limit: number): number {
  return Math.min(2 ** Math.ceil(Math.log2(size) - 0.2), limit);
}

function resample(image: Image, width: number, height: number, blend: boolean): Uint8Array {
  if (width === image.width && height === image.height) return image.data;
  const { data } = image;
  const resampled = new Uint8Array(width * height * 4);
  const place = (index: number, from: number, to: number): number => {
    const exact = Math.min(Math.max(((index + 0.5) * from) / to - 0.5, 0), from - 1);
    return blend ? exact : Math.round(exact);
  };
  const columns = Float64Array.from({ length: width }, (_, x) => place(x, image.width, width));
  for (let y = 0, at = 0; y < height; y++) {
    const v = place(y, image.height, height);
    const top = Math.floor(v) * image.width * 4;
    const bottom = Math.ceil(v) * image.width * 4;
    const down = v - Math.floor(v);
    for (let x = 0; x < width; x++) {
      const left = Math.floor(columns[x]) * 4;
      const right = Math.ceil(columns[x]) * 4;
      const across = columns[x] - left / 4;
      for (let channel = 0; channel < 4; channel++) {
        const upper = data[top + left + channel] * (1 - across) + data[top + right + channel] * across;
        const lower = data[bottom + left + channel] * (1 - across) + data[bottom + right + channel] * across;
        resampled[at++] = upper + (lower - upper) * down + 0.5;
      }
    }
  }
  return resampled;
}

function upload(regl: Regl, { image, wrapU, wrapV, filter }: BoundMap): Texture2D {
  // WebGL 1 repeats and mipmaps only powers of two.
  const anySize = filter !== 'mipmap' && wrapU === 'clamp' && wrapV === 'clamp';
  const limit = regl.limits.maxTextureSize;
  const fit = (size: number): number => (anySize ? Math.min(size, limit) : nearestPowerOfTwo(size, limit));
  const [width, height] = [fit(image.width), fit(image.height)];
  return regl.texture({
    width,
    height,
    data: resample(image, width, height, filter !== 'nearest'),
    wrapS: wrapU,
    wrapT: wrapV,
    mag: filter === 'nearest' ? 'nearest' : 'linear',
    min: filter === 'mipmap' ? 'linear mipmap linear' : filter,
  });
}

/** One texture for each image and way of sampling it. */
export class TextureCache {
  private readonly byImage = new Map<Image, Map<string, Texture2D>>();

  constructor(private readonly regl: Regl) {}

  get(map: BoundMap): Texture2D {
    const variants = this.byImage.get(map.image) ?? new Map<string, Texture2D>();
    this.byImage.set(map.image, variants);
    const key = `${map.wrapU} ${map.wrapV} ${map.filter}`;
    const texture = variants.get(key) ?? upload(this.regl, map);
    variants.set(key, texture);
    return texture;
  }

  /** Frees every texture that is not among `used`. */
  keepOnly(used: ReadonlySet<unknown>): void {
    for (const [image, variants] of this.byImage) {
      for (const [key, texture] of variants) {
        if (used.has(texture)) continue;
        texture.destroy();
        variants.delete(key);
      }
      if (!variants.size) this.byImage.delete(image);
    }
  }
}
