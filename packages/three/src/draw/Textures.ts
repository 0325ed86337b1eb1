import type { Image } from '@celkit/character';
import type { BoundMap } from '@celkit/shading';
import {
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  NoColorSpace,
  RedFormat,
  RepeatWrapping,
  RGBFormat,
  RGFormat,
  SRGBColorSpace,
  type Texture,
  UnsignedByteType,
} from 'three';

const wrappings = { clamp: ClampToEdgeWrapping, repeat: RepeatWrapping, mirror: MirroredRepeatWrapping };

interface Variant {
  texture: Texture;
  original?: Texture;
  version?: number;
  users: Set<Textures>;
}

/** By a texture's source, or by an image that preparation made. Characters from one file share them. */
const variants = new WeakMap<object, Map<string, Variant>>();

/** three decodes only bytes and compressed blocks. Floats are linear already. */
const canDecode = ({ type, format }: Texture): boolean => type === UnsignedByteType && !isNarrow(format);
const isNarrow = (format: number): boolean => format === RedFormat || format === RGFormat || format === RGBFormat;

/** Shaders want the first row first, and colours decoded. */
function createTexture({ image, wrapU, wrapV, filter, srgb }: BoundMap, original?: Texture): Texture {
  const texture = original?.clone() ?? new DataTexture(image.data, image.width, image.height);
  const compressed = 'isCompressedTexture' in texture;
  const mipmaps = filter === 'mipmap' && (!compressed || texture.mipmaps.length > 1) && !('isVideoTexture' in texture);
  texture.colorSpace = srgb && canDecode(texture) ? SRGBColorSpace : NoColorSpace;
  texture.flipY = texture.premultiplyAlpha = false;
  texture.wrapS = wrappings[wrapU];
  texture.wrapT = wrappings[wrapV];
  texture.magFilter = filter === 'nearest' ? NearestFilter : LinearFilter;
  texture.minFilter = mipmaps ? LinearMipmapLinearFilter : texture.magFilter;
  texture.generateMipmaps = mipmaps && texture.mipmaps.length === 0;
  texture.needsUpdate = true;
  return texture;
}

/** The textures that one set of draws samples. */
export class Textures {
  private readonly used = new Map<Variant, () => void>();
  private frame = -1;

  constructor(private readonly originalOf: (image: Image) => Texture | undefined) {}

  get(map: BoundMap): Texture {
    const original = this.originalOf(map.image);
    if (original?.isRenderTargetTexture) return original;
    const owner = original?.source ?? map.image;
    const known = variants.get(owner) ?? new Map<string, Variant>();
    const key = `${map.wrapU} ${map.wrapV} ${map.filter} ${map.srgb}`;
    const variant = known.get(key) ?? {
      texture: createTexture(map, original),
      original,
      version: original?.version,
      users: new Set(),
    };
    variants.set(owner, known.set(key, variant));
    variant.users.add(this);
    this.used.set(variant, () => known.delete(key));
    return variant.texture;
  }

  /** Uploads again what the user has marked as changed, such as a canvas. */
  follow(frame: number): void {
    if (frame === this.frame) return;
    this.frame = frame;
    for (const variant of this.used.keys()) {
      if (variant.version === variant.original?.version) continue;
      variant.version = variant.original?.version;
      variant.texture.needsUpdate = true;
    }
  }

  dispose(): void {
    for (const [{ texture, users }, forget] of this.used) {
      users.delete(this);
      if (users.size > 0) continue;
      texture.dispose();
      forget();
    }
    this.used.clear();
  }
}
