import type { Vec3, Wrap } from '@celkit/character';
import type { ImageRequest } from '../Assets.ts';
import { checkLimit } from '../errors.ts';
import { baseName } from '../input/paths.ts';
import { limits } from '../limits.ts';
import type { FbxObject } from './FbxObject.ts';
import { childOf, textIn } from './record.ts';
import type { Scene } from './Scene.ts';

/** Which UV set a texture reads, and how it lies on it. */
export interface UvPlacement {
  set: string;
  offset: Vec3;
  scale: Vec3;
  degrees: number;
  scalePivot: Vec3;
  turnPivot: Vec3;
  swapped: boolean;
}

export function readUvPlacement(texture: FbxObject | undefined): UvPlacement {
  return {
    set: String(texture?.values('UVSet')[0]),
    offset: texture?.vector('Translation') ?? [0, 0, 0],
    scale: texture?.vector('Scaling', 1) ?? [1, 1, 1],
    degrees: texture?.vector('Rotation')[2] ?? 0,
    scalePivot: texture?.vector('TextureScalingPivot') ?? [0, 0, 0],
    turnPivot: texture?.vector('TextureRotationPivot') ?? [0, 0, 0],
    swapped: Boolean(texture?.number('UVSwap', 0)),
  };
}

export function readWraps(texture: FbxObject): { wrapU: Wrap; wrapV: Wrap } {
  const wrap = (name: string): Wrap => (texture.number(name, 0) === 1 ? 'clamp' : 'repeat');
  return { wrapU: wrap('WrapModeU'), wrapV: wrap('WrapModeV') };
}

/** The file that a texture or its video names. */
export function pathOf(object: FbxObject): string {
  const paths = [object, ...object.all('Video')].flatMap(({ record }) =>
    ['RelativeFilename', 'FileName', 'Filename'].map((name) => textIn(record, name).trim()),
  );
  return paths.find((path) => baseName(path) !== '') ?? shaderPathOf(object);
}

/** 3ds Max's OSL bitmaps keep their file in a property. */
const shaderPath = /^3dsMax\|.*\|Filename$/;

function shaderPathOf(object: FbxObject): string {
  const [path] = object.ownMatching(shaderPath) ?? [];
  return typeof path === 'string' ? path.trim() : '';
}

/** The texture at the bottom of a stack of layers, or behind a node that only adjusts it. */
export function fileTexture(source: FbxObject): FbxObject | undefined {
  let texture: FbxObject | undefined = source;
  for (let depth = 0; texture && depth < 4; depth++) {
    if (texture.record.name === 'Texture' && pathOf(texture)) return texture;
    texture = texture.sources.find(({ object }) => object.record.name.endsWith('Texture'))?.object;
  }
  return undefined;
}

export function listTexturePaths(scene: Scene): string[] {
  return [...new Set(scene.all('Texture').map(pathOf))].filter(Boolean);
}

/** Gives one request for each image, however many textures show it. */
export class ImageFinder {
  /** Of several videos of one file, only one holds its bytes. */
  private readonly embedded = new Map<string, FbxObject>();
  private readonly requests = new Map<FbxObject | string, ImageRequest>();

  constructor(scene: Scene) {
    for (const video of scene.all('Video')) if (holdsBytes(video)) this.embedded.set(pathOf(video), video);
  }

  request(texture: FbxObject): ImageRequest {
    const path = pathOf(texture);
    const videos = texture.all('Video');
    const video =
      videos.find(holdsBytes) ?? this.embedded.get(path) ?? (videos[0] && this.embedded.get(pathOf(videos[0])));
    const key = video ?? path;
    const request = this.requests.get(key) ?? (video ? { name: baseName(path), bytes: bytesOf(video) } : { path });
    checkLimit(this.requests.set(key, request).size, limits.textures, 'textures');
    return request;
  }
}

function holdsBytes({ record }: FbxObject): boolean {
  const [first] = childOf(record, 'Content')?.values ?? [];
  return (first instanceof Uint8Array || typeof first === 'string') && first.length > 0;
}

/** Text files hold them as pieces of base64. Damaged ones give nothing, which decoding then reports. */
function bytesOf({ record }: FbxObject): Uint8Array {
  const pieces = childOf(record, 'Content')?.values ?? [];
  if (pieces[0] instanceof Uint8Array) return pieces[0];
  try {
    const text = pieces.map((piece) => atob(String(piece))).join('');
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
    return bytes;
  } catch {
    return new Uint8Array(0);
  }
}
