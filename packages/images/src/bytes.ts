export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A whole pixel an element, for copying. */
export function wordsOf(data: Uint8Array | Uint8ClampedArray): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length >> 2);
}

export function cutShort(): never {
  throw new Error('truncated or damaged: the image is cut short');
}

export function bytesAt(bytes: Uint8Array, start: number, length: number): Uint8Array {
  return start + length > bytes.length ? cutShort() : bytes.subarray(start, start + length);
}
