import type { Image } from '@celkit/character';
import { linearColor } from '@celkit/core';

type Level = Omit<Image, 'name'>;

/** Linear light in whole steps, fine enough that each byte of sRGB has its own. */
const steps = 16383;
const decoded = Uint16Array.from({ length: 256 }, (_, byte) => Math.round(steps * linearColor([byte / 255, 0, 0])[0]));
const encoded = new Uint8Array(steps + 1);
for (let byte = 1; byte < 256; byte++) encoded.fill(byte, (decoded[byte - 1] + decoded[byte] + 1) >> 1);

/** The next mipmap of an sRGB image whose sides are powers of two, averaged as light. */
export function halveSrgb({ data: from, width, height }: Level): Level {
  const [columns, rows] = [width >> 1 || 1, height >> 1 || 1];
  const [right, below] = [width > 1 ? 4 : 0, height > 1 ? 4 * width : 0];
  const to = new Uint8Array(4 * columns * rows);
  const mean = (at: number): number =>
    encoded[
      (decoded[from[at]] + decoded[from[at + right]] + decoded[from[at + below]] + decoded[from[at + below + right]]) >>
        2
    ];
  for (let row = 0, out = 0; row < rows; row++) {
    for (let column = 0, at = 2 * row * below; column < columns; column++, at += 8) {
      to[out++] = mean(at);
      to[out++] = mean(at + 1);
      to[out++] = mean(at + 2);
      to[out++] = (from[at + 3] + from[at + 3 + right] + from[at + 3 + below] + from[at + 3 + below + right] + 2) >> 2;
    }
  }
  return { data: to, width: columns, height: rows };
}
