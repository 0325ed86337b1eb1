import { image, seededRandom } from './figure.ts';

/** Which of some random patches a point is in. Each seed lays out another atlas. */
export function patches(seed: number, count = 60) {
  const random = seededRandom(seed);
  const spots = Array.from({ length: count }, () => [random(), random()]);
  return (u, v) => {
    let [nearest, least] = [0, 9];
    for (let at = 0; at < count; at++) {
      const distance = (spots[at][0] - u) ** 2 + (spots[at][1] - v) ** 2;
      if (distance < least) [nearest, least] = [at, distance];
    }
    return nearest;
  };
}

function painter(paint) {
  const made = new Map();
  return (name, seed, ...rest) => {
    const key = JSON.stringify([seed, rest]);
    const patchAt = patches(seed);
    if (!made.has(key))
      made.set(
        key,
        image(name, (u, v) => paint(patchAt(u, v), ...rest), 128, 128),
      );
    return { ...made.get(key), name };
  };
}

export const baseMap = painter((patch) => [
  30 + ((patch * 37) % 60),
  40 + ((patch * 53) % 170),
  130 + ((patch * 29) % 120),
  255,
]);

/** Genshin's with a bias of 128 and its region alphas, Star Rail's with 100 and its own. */
export const lightMap = painter((patch, bias, regions) => [
  patch % 3 === 0 ? 255 : 0,
  patch % 4 === 0 ? 0 : bias,
  patch % 5 === 0 ? 120 : 0,
  regions[patch % regions.length],
]);

/** As Genshin's, with no z in blue. */
export const normalMap = painter(
  (patch) =>
    [
      [128, 128, 0, 255],
      [170, 128, 0, 255],
      [128, 128, 0, 255],
      [86, 128, 0, 255],
    ][patch % 4],
);

/** An oval that brightens toward high u, or toward low u with a `slope` of -1. */
export const faceMap = (name, slope = 1) =>
  image(name, (u, v) => Array(4).fill(Math.hypot(u - 0.5, v - 0.5) < 0.42 ? 128 + slope * 280 * (u - 0.5) : 0), 64, 64);

/** `rows` has a shadow colour for each row from the top, or nothing for white. */
export const ramp = (name, rows, height) =>
  image(name, (u, v) => [...((u < 0.85 && rows[Math.floor(v * rows.length)]) || [255, 255, 255]), 255], 256, height);

export const metalMap = (name) =>
  image(name, (u) => [...Array(3).fill(Math.abs(u - 0.5) < 0.2 ? 170 : 60), 255], 64, 64);

export function upsideDown({ name, width, height, data }) {
  const rows = Array.from({ length: height }, (_, row) => [...data.subarray(row * width * 4, (row + 1) * width * 4)]);
  return { name, width, height, data: Uint8Array.from(rows.reverse().flat()) };
}
