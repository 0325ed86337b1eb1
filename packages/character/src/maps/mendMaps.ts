import type { Image } from '../data/character.ts';

/** Genshin's normal maps keep lines in blue, and other games' nothing. Their z follows from x and y. */
export function withFullNormals(image: Image): Image {
  const stride = 4 * ((image.data.length >> 12) | 1);
  let lead = 0;
  for (let at = 2; at < image.data.length; at += stride) lead += image.data[at] < 128 ? 1 : -1;
  if (lead <= 0) return image;
  const data = image.data.slice();
  for (let at = 0; at < data.length; at += 4) {
    const x = data[at] - 127.5;
    const y = data[at + 1] - 127.5;
    data[at + 2] = 128 + Math.sqrt(Math.max(127.5 ** 2 - x * x - y * y, 0));
  }
  return { ...image, data, original: undefined };
}

/** Unity keeps textures bottom row first, so a capture from a game is often upside down. */
export function turnedOver(image: Image): Image {
  const data = new Uint8Array(image.data.length);
  const row = image.width * 4;
  for (let at = 0; at < data.length; at += row) data.set(image.data.subarray(at, at + row), data.length - row - at);
  return { ...image, data, original: undefined };
}
