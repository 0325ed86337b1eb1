import type { Image } from '@celkit/character';
import { Texture } from 'three';
import { PixelReader, sizeOf } from './pixels.ts';

/** Milliseconds without an arrival, after which the textures that are still loading count as missing. */
const patience = 4000;

/** FBXLoader and TextureLoader hand over textures before their images, and never say that one has failed. */
export async function waitForTextures(textures: readonly Texture[]): Promise<void> {
  const countMissing = (): number => textures.filter((texture) => !sizeOf(texture)[0]).length;
  for (let missing = countMissing(), waited = 0; missing > 0 && waited < patience; waited += 20) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (countMissing() < missing) [missing, waited] = [countMissing(), 0];
  }
}

export async function decode(file: Blob): Promise<Texture> {
  return new Texture(await createImageBitmap(file, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }));
}

export function fileNameOf(texture: Texture): string {
  const { src } = (texture.image ?? {}) as { src?: string };
  return src && !/^(blob|data):/.test(src) ? lastPart(src) : texture.name;
}

export function lastPart(url: string): string {
  const name = url.replace(/[?#].*/, '').replace(/.*[/\\]/, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The character's images, each standing for a texture. They are a white pixel until they are read. */
export class Images {
  readonly textures = new Map<Image, Texture>();
  private readonly read = new Set<Image>();

  imageOf(texture: Texture, name?: string): Image {
    for (const [image, known] of this.textures) {
      if (known.source === texture.source && (name ?? image.name) === image.name) return image;
    }
    const image = { name: name ?? fileNameOf(texture), width: 1, height: 1, data: new Uint8Array(4).fill(255) };
    this.textures.set(image, texture);
    return image;
  }

  /** Gives small copies of their pixels to those that have none yet. */
  async readPixels(images: readonly Image[]): Promise<void> {
    const reader = new PixelReader();
    try {
      for (const image of images) {
        const texture = this.textures.get(image);
        if (!texture || this.read.has(image) || !sizeOf(texture)[0] || texture.isRenderTargetTexture) continue;
        await reader.read(texture, image).catch((cause: Error) => {
          throw new Error(`${image.name || 'A texture'}: its pixels cannot be read. ${cause.message}`, { cause });
        });
        this.read.add(image);
      }
    } finally {
      reader.dispose();
    }
  }
}
