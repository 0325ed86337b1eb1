import type { Image } from '@celkit/character';
import type { BoundMap } from '@celkit/shading';
import type { Regl, Texture2D } from 'regl';
import { halveSrgb } from './halveSrgb.ts';
import { powerOfTwoFor, resample } from './resample.ts';

const srgbAlphaFormat = 0x8c42;

/** WebGL 1 makes no mipmaps of an sRGB texture, and regl accepts a list of them only for a square. */
function addSrgbMipmaps(gl: WebGLRenderingContext, texture: Texture2D, data: Uint8Array): void {
  const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
  gl.bindTexture(gl.TEXTURE_2D, (texture as unknown as { _texture: { texture: WebGLTexture } })._texture.texture);
  let image = { data, width: texture.width, height: texture.height };
  for (let level = 1; image.width > 1 || image.height > 1; level++) {
    image = halveSrgb(image);
    const { width, height } = image;
    gl.texImage2D(
      gl.TEXTURE_2D,
      level,
      srgbAlphaFormat,
      width,
      height,
      0,
      srgbAlphaFormat,
      gl.UNSIGNED_BYTE,
      image.data,
    );
  }
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  gl.bindTexture(gl.TEXTURE_2D, bound);
}

function upload(regl: Regl, { image, wrapU, wrapV, filter, srgb }: BoundMap): Texture2D {
  // WebGL 1 repeats and mipmaps only powers of two.
  const anySize = filter !== 'mipmap' && wrapU === 'clamp' && wrapV === 'clamp';
  const limit = regl.limits.maxTextureSize;
  const fit = (size: number): number => Math.min(anySize ? size : powerOfTwoFor(size), limit);
  const [width, height] = [fit(image.width), fit(image.height)];
  const data = resample(image, width, height, filter !== 'nearest');
  const texture = regl.texture({
    width,
    height,
    format: srgb ? 'srgba' : 'rgba',
    data,
    wrapS: wrapU,
    wrapT: wrapV,
    mag: filter === 'nearest' ? 'nearest' : 'linear',
    min: filter !== 'mipmap' ? filter : srgb ? 'linear' : 'linear mipmap linear',
  });
  if (srgb && filter === 'mipmap') addSrgbMipmaps(regl._gl, texture, data);
  return texture;
}

/** One texture for each image and way of sampling it. */
export class TextureCache {
  private readonly byImage = new Map<Image, Map<string, Texture2D>>();

  constructor(private readonly regl: Regl) {}

  get(map: BoundMap): Texture2D {
    const variants = this.byImage.get(map.image) ?? new Map<string, Texture2D>();
    this.byImage.set(map.image, variants);
    const key = `${map.wrapU} ${map.wrapV} ${map.filter} ${map.srgb}`;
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
