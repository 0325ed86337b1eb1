import type { Image } from '@celkit/character';
import type { BoundMap } from '@celkit/shading';
import type { Regl, Texture2D } from 'regl';
import { powerOfTwoFor, resample } from './resample.ts';

function upload(regl: Regl, { image, wrapU, wrapV, filter }: BoundMap): Texture2D {
  // WebGL 1 repeats and mipmaps only powers of two.
  const anySize = filter !== 'mipmap' && wrapU === 'clamp' && wrapV === 'clamp';
  const limit = regl.limits.maxTextureSize;
  const fit = (size: number): number => Math.min(anySize ? size : powerOfTwoFor(size), limit);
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
