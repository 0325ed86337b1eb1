import { fail } from './errors.ts';

/** No deflate stream expands by more than this. */
const maxRatio = 1032;

/** Inflates exactly `size` bytes with the platform's zlib, and stops there however much more the stream holds. */
export async function inflate(
  parts: Uint8Array[],
  format: 'deflate' | 'deflate-raw',
  size: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const packedSize = parts.reduce((sum, part) => sum + part.length, 0);
  if (size > packedSize * maxRatio) fail('truncated or damaged: its data is too short for the size that it declares');
  const output = new Uint8Array(size);
  const reader = inPieces(parts).pipeThrough(new DecompressionStream(format)).getReader();
  let filled = 0;
  try {
    while (filled < size) {
      const { value } = await reader.read();
      if (!value) break;
      output.set(value.subarray(0, size - filled), filled);
      filled += value.length;
    }
  } catch {
    // Reported below as missing data; the platforms' own messages say less.
  }
  reader.cancel().catch(() => {});
  if (filled < size) fail('truncated or damaged: its compressed data does not unpack');
  return output;
}

/** A browser inflates all of a piece at once, so small pieces bound what a false size can cost. */
function inPieces(parts: Uint8Array[]): ReadableStream<BufferSource> {
  const pieceBytes = 2 ** 16;
  let part = 0;
  let offset = 0;
  return new ReadableStream({
    pull(controller): void {
      const piece = new Uint8Array(pieceBytes);
      let filled = 0;
      while (part < parts.length && filled < pieceBytes) {
        const next = parts[part].subarray(offset, offset + pieceBytes - filled);
        piece.set(next, filled);
        filled += next.length;
        offset += next.length;
        if (offset === parts[part].length) [part, offset] = [part + 1, 0];
      }
      if (filled > 0) controller.enqueue(piece.subarray(0, filled));
      else controller.close();
    },
  });
}
