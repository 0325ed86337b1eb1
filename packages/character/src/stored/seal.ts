import { damaged, isFields, need, type Sealed } from './record.ts';

const arrayTypes = { Float32Array, Uint32Array, Uint16Array, Uint8Array };

export function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function toJson(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return { $type: value.constructor.name, $base64: toBase64(value) };
  if (Array.isArray(value)) return value.map((item) => toJson(item) ?? null);
  if (typeof value === 'number' && !Number.isFinite(value)) return { $type: 'Number', $text: String(value) };
  if (!isFields(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, toJson(item)]));
}

function fromJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fromJson);
  if (!isFields(value)) return value;
  if (value.$type === 'Number') return Number(value.$text);
  if (typeof value.$base64 === 'string' && Object.hasOwn(arrayTypes, String(value.$type))) {
    return new arrayTypes[value.$type as keyof typeof arrayTypes](fromBase64(value.$base64).buffer);
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromJson(item)]));
}

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashOf(value: unknown, start: number): number {
  let hash = start;
  if (typeof value === 'number') {
    float[0] = value || 0;
    return mix(hash, floatBits[0]);
  }
  if (Array.isArray(value)) for (const item of value) hash = hashOf(item, hash);
  else if (isFields(value)) for (const key of Object.keys(value).sort()) hash = hashOf(value[key], hashOf(key, hash));
  else for (let text = String(value), at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return mix(hash, -1);
}

/** Small enough for a tool that keeps numbers in 32-bit floats. */
export function checksumOf(json: unknown): number {
  return hashOf(json, 1) >>> 8;
}

export function seal<Content>(data: Content): Sealed<Content> {
  const content = toJson(data);
  return { checksum: checksumOf(content), content };
}

/** A fresh copy of what was sealed. Throws if it has changed. */
export function unseal<Content>(sealed: Sealed<Content> | undefined): Content {
  need(isFields(sealed) && isFields(sealed.content) && checksumOf(sealed.content) === sealed.checksum, damaged);
  return fromJson(sealed.content) as Content;
}

export function isSameData(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
