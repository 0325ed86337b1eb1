import type { Image } from '../data/character.ts';
import { thumbnailOf } from '../maps/thumbnail.ts';
import type { Survey } from '../survey/survey.ts';

const [gold, silver] = [1, 2];

/** Gold lies between skin's hues and lemon's, and is neither pale nor vivid. Silver is any grey but a dark one. */
function metalColor(red: number, green: number, blue: number): number {
  const chroma = red - blue;
  if (red > 95 && chroma > 0.2 * red && chroma < 0.82 * red) {
    const hue = (60 * (green - blue)) / chroma;
    return hue > (red > 225 ? 34 : 27) && hue < 54 ? gold : 0;
  }
  return green > 70 && Math.abs(chroma) < 0.14 * green && Math.abs(red - green) < 0.08 * green ? silver : 0;
}

export function hasGold(base: Image): boolean {
  const texels = thumbnailOf(base);
  let count = 0;
  for (let at = 0; at < texels.length; at += 4)
    if (texels[at] > 145 && metalColor(texels[at], texels[at + 1], texels[at + 2]) === gold) count++;
  return count > 16;
}

/** Connected texels of one metal's colours. Lengths are shares of the character's height. */
interface Patch {
  color: number[];
  /** The standard deviation of its lightness, of 255. */
  shine: number;
  area: number;
  breadth: number;
  /** The share of its outline that is the edge of a UV island. Near 1 it is a piece of its own, not paint on cloth. */
  ownEdge: number;
}

/** Dull gold is also the colour of embroidery and of leather, so only a shaded ornament of it counts. */
function isGoldTrim({ color: [red, green, blue], shine, breadth, ownEdge }: Patch): boolean {
  const saturation = 1 - blue / red;
  const hue = (60 * (green - blue)) / (red - blue);
  // The stronger the colour, the sooner it turns orange.
  if (hue < (saturation > 0.42 ? 41 : 34) || red < 145) return false;
  if (ownEdge > 0.82 && shine > 9 && red < 228) return breadth < (hue > 35 && saturation < 0.6 ? 0.024 : 0.012);
  return saturation > 0.4 && breadth < 0.01 && (shine > 18 || (red < 228 && hue < 50));
}

/** Grey is everywhere, so only a buckle or a button counts: a small piece of its own with a strong painted shine. */
function isSilverTrim({ color, shine, area, ownEdge }: Patch): boolean {
  return ownEdge > 0.75 && area < 0.001 && shine > 32 && color[1] > 120 && color[1] < 195;
}

/** The texels that are metal trim: patches of a metal's colour that are narrow on the body, and painted with a shine. */
export function findTrim(survey: Survey, base: Image, owners: Int32Array, side: number, height: number): number[] {
  const { indices, uvs } = survey.character.mesh;
  const { data, width } = base;
  const kinds = new Uint8Array(owners.length);
  const sources = new Int32Array(owners.length);
  for (let y = 0; y < side; y++) {
    const row = Math.floor(((y + 0.5) * base.height) / side) * width;
    for (let x = 0, texel = y * side; x < side; x++, texel++) {
      if (owners[texel] === 0) continue;
      const at = (row + Math.floor(((x + 0.5) * width) / side)) * 4;
      kinds[texel] = metalColor(data[at], data[at + 1], data[at + 2]);
      sources[texel] = at;
    }
  }
  /** A texel's side on the body, as a share of her height. */
  const texelSize = (triangle: number): number => {
    const [a, b, c] = [indices[triangle * 3] * 2, indices[triangle * 3 + 1] * 2, indices[triangle * 3 + 2] * 2];
    const twice = (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1]) - (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]);
    return Math.sqrt((2 * survey.areas[triangle]) / Math.abs(twice)) / side / height;
  };

  const trim: number[] = [];
  const seen = new Uint8Array(owners.length);
  const patch = new Int32Array(owners.length);
  const steps = [1, -1, side, -side];
  for (let start = 0; start < kinds.length; start++) {
    const kind = kinds[start];
    if (kind === 0 || seen[start]) continue;
    let count = 1;
    let rim = 0;
    let seams = 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    let squares = 0;
    patch[0] = start;
    seen[start] = 1;
    for (let at = 0; at < count; at++) {
      const texel = patch[at];
      red += data[sources[texel]];
      green += data[sources[texel] + 1];
      blue += data[sources[texel] + 2];
      squares += data[sources[texel] + 1] ** 2;
      for (let way = 0; way < 4; way++) {
        const next = texel + steps[way];
        if (next < 0 || next >= kinds.length || kinds[next] !== kind) {
          rim++;
          if (!owners[next]) seams++;
        } else if (!seen[next]) {
          seen[next] = 1;
          patch[count++] = next;
        }
      }
    }
    // A thread one texel wide is where two other colours blend.
    if (count < 12 || count < 0.6 * rim) continue;
    const sizes = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => texelSize(owners[patch[Math.floor(share * count)]] - 1));
    const size = sizes.sort((a, b) => a - b)[2];
    const isTrim = (kind === gold ? isGoldTrim : isSilverTrim)({
      color: [red / count, green / count, blue / count],
      shine: Math.sqrt(Math.max(squares / count - (green / count) ** 2, 0)),
      area: count * size ** 2,
      breadth: (2 * count * size) / rim,
      ownEdge: seams / rim,
    });
    if (isTrim) for (let at = 0; at < count; at++) trim.push(patch[at]);
  }
  return trim;
}
