import type { Image, Role } from '@celkit/character';
import { roleColors } from '@celkit/shading/views';
import { median } from '../../sandbox/src/benchmark/median.ts';
import type { Views } from './draw.ts';

/** Each is absent where too few pixels show it. */
export interface ColorFigures {
  /** Median CIE76 distance of lit pixels from their painted colour. */
  litSkin?: number;
  litHair?: number;
  litCloth?: number;
  /** Medians over shaded skin, against its painted colour. */
  shadeDarkening?: number;
  shadeChromaGain?: number;
  /** Percent of the lit pixels that emit nothing and have a channel at the top of its range. */
  clippedHair?: number;
  clippedCloth?: number;
}

type Surface = 'skin' | 'hair' | 'cloth';

const surfaces: Partial<Record<Role, Surface>> = { face: 'skin', skin: 'skin', hair: 'hair', cloth: 'cloth' };
const fewestPixels = 30;

/** CIE L*a*b* of an sRGB colour in bytes, under D65. */
export function lab(rgb: ArrayLike<number>): number[] {
  const [r, g, b] = Array.from(rgb, (byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map((value) => (value > 216 / 24389 ? Math.cbrt(value) : (841 / 108) * value + 4 / 29));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const rgbAt = ({ data }: Image, pixel: number): Uint8Array => data.subarray(4 * pixel, 4 * pixel + 3);

function surfaceAt(roles: Image, pixel: number): Surface | undefined {
  if (roles.data[4 * pixel + 3] !== 255) return undefined;
  const shown = rgbAt(roles, pixel);
  const match = Object.entries(roleColors).find(([, color]) => color.every((v, i) => Math.abs(255 * v - shown[i]) < 3));
  return match && surfaces[match[0] as Role];
}

/** Measures only pixels whose neighbours are of the same surface and as lit, since an edge mixes colours. */
export function measureColors(framings: Views[]): ColorFigures {
  const lists = (): Record<Surface, number[]> => ({ skin: [], hair: [], cloth: [] });
  const [distances, clipped] = [lists(), lists()];
  const [darkening, chromaGain]: number[][] = [[], []];
  for (const { final, lit, base, roles, emission } of framings) {
    const { width, height } = roles;
    const surfaceOf = Array.from({ length: width * height }, (_, pixel) => surfaceAt(roles, pixel));
    for (const [pixel, surface] of surfaceOf.entries()) {
      const around = [pixel, pixel - 1, pixel + 1, pixel - width, pixel + width];
      if (!surface || around.some((other) => surfaceOf[other] !== surface)) continue;
      if (Math.max(...rgbAt(emission, pixel)) > 8) continue;
      const painted = lab(rgbAt(base, pixel));
      for (const [light, picture] of final.entries()) {
        const shown = lab(rgbAt(picture, pixel));
        if (around.every((other) => lit[light].data[4 * other] >= 250)) {
          distances[surface].push(Math.hypot(...shown.map((value, axis) => value - painted[axis])));
          clipped[surface].push(Math.max(...rgbAt(picture, pixel)) >= 254 ? 100 : 0);
        } else if (surface === 'skin' && around.every((other) => lit[light].data[4 * other] <= 5)) {
          darkening.push(painted[0] - shown[0]);
          chromaGain.push(Math.hypot(shown[1], shown[2]) - Math.hypot(painted[1], painted[2]));
        }
      }
    }
  }
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const of = (values: number[], average = median): number | undefined =>
    values.length >= fewestPixels ? average(values) : undefined;
  return {
    litSkin: of(distances.skin),
    litHair: of(distances.hair),
    litCloth: of(distances.cloth),
    shadeDarkening: of(darkening),
    shadeChromaGain: of(chromaGain),
    clippedHair: of(clipped.hair, mean),
    clippedCloth: of(clipped.cloth, mean),
  };
}
