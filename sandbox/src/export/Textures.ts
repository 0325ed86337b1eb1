import type { Image, TextureUse, Wrap } from '@celkit/character';
import { appendBufferView, type Gltf, type GltfTexture, imageMimeType, readBufferView } from '@celkit/gltf-io';
import { extensionOf } from '../load/gltf/json.ts';
import { imageFile, originalBytes } from './imageFile.ts';
import { append } from './json.ts';

const WRAPS: Record<Wrap, number> = { repeat: 10497, clamp: 33071, mirror: 33648 };
const NEAREST = 9728;
const LINEAR = 9729;
const TRILINEAR = 9987;

/** On what only the stored preparation uses, so that exporting again can remove it. */
export const addedMark = { celkit: { added: true } };

function isSameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a !== undefined && a.length === b?.length && a.every((byte, at) => byte === b[at]);
}

export function imageOfTexture(texture: GltfTexture | undefined): number | undefined {
  return (extensionOf(texture, 'EXT_texture_webp')?.source as number | undefined) ?? texture?.source;
}

/** Equal for equal bytes. It reads only the end, where a PNG has its checksums. */
function fingerprint(bytes: Uint8Array | undefined): number {
  return bytes?.subarray(-64).reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, bytes.length) ?? 0;
}

/** Gives a file's textures for the character's images, and writes no image that the file has already. */
export class Textures {
  private readonly gltf: Gltf;
  /** Of the file's images, so far as they have been searched. */
  private readonly prints: number[] = [];
  private readonly known = new Map<Uint8Array, number>();

  constructor(gltf: Gltf) {
    this.gltf = gltf;
  }

  /** For a plain material. */
  sampled(image: Image, { wrapU, wrapV, nearest }: Omit<TextureUse, 'image'>): number {
    const { json } = this.gltf;
    const filters = nearest ? { magFilter: NEAREST, minFilter: NEAREST } : { magFilter: LINEAR, minFilter: TRILINEAR };
    const wanted = { wrapS: WRAPS[wrapU], wrapT: WRAPS[wrapV], ...filters };
    let sampler = json.samplers?.findIndex((other) => JSON.stringify(other) === JSON.stringify(wanted)) ?? -1;
    if (sampler < 0) sampler = append(json, 'samplers', wanted);
    const source = this.store(image);
    const same = json.textures?.filter((texture) => imageOfTexture(texture) === source) ?? [];
    const found = same.find((texture) => texture.sampler === sampler);
    return found
      ? (json.textures?.indexOf(found) as number)
      : append(json, 'textures', { source, ...same[0], sampler });
  }

  /** For a carrier, which nothing samples. */
  carried(image: Image): number {
    const { json } = this.gltf;
    const source = this.store(image, addedMark);
    const found = json.textures?.findIndex((texture) => imageOfTexture(texture) === source) ?? -1;
    return found < 0 ? append(json, 'textures', { source, extras: addedMark }) : found;
  }

  holds(texture: number | undefined, image: Image): boolean {
    const index = imageOfTexture(this.gltf.json.textures?.[texture ?? -1]);
    if (index === undefined) return false;
    return this.known.get(image.data) === index || isSameBytes(this.bytesOf(index), originalBytes(image));
  }

  /** Where the file has an image, if it does. */
  indexOf(image: Image): number | undefined {
    const index = this.known.get(image.data) ?? this.find(originalBytes(image));
    return index < 0 ? undefined : index;
  }

  /** Puts an image in the place of one that was a file beside the model. */
  replace(index: number, image: Image): void {
    this.known.set(image.data, index);
    this.prints.length = Math.min(this.prints.length, index);
    Object.assign(this.gltf.json.images?.[index] ?? {}, this.embed(imageFile(image)), { uri: undefined });
  }

  embed(bytes: Uint8Array): { mimeType?: string; bufferView: number } {
    return { mimeType: imageMimeType(bytes), bufferView: appendBufferView(this.gltf, bytes) };
  }

  private bytesOf(index: number): Uint8Array | undefined {
    const view = this.gltf.json.images?.[index]?.bufferView;
    return view === undefined ? undefined : readBufferView(this.gltf, view);
  }

  private find(bytes: Uint8Array | undefined): number {
    const { images = [] } = this.gltf.json;
    for (let index = this.prints.length; index < images.length; index++)
      this.prints.push(fingerprint(this.bytesOf(index)));
    const wanted = fingerprint(bytes);
    return this.prints.findIndex((print, index) => print === wanted && isSameBytes(bytes, this.bytesOf(index)));
  }

  private store(image: Image, extras?: unknown): number {
    const { json } = this.gltf;
    let index = this.indexOf(image) ?? -1;
    if (index < 0) {
      const bytes = imageFile(image);
      index = this.find(bytes);
      if (index < 0) index = append(json, 'images', { name: image.name, ...this.embed(bytes), extras });
    }
    this.known.set(image.data, index);
    return index;
  }
}
