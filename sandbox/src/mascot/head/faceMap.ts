import type { Image } from '@celkit/character';
import { type Mask, mergeMasks } from '@celkit/sdf-gen';
import { profile } from '../modelling/curves.ts';
import { bell, saturate, smoothstep } from '../modelling/vector.ts';
import { createImage } from '../painting/atlas.ts';
import { line } from '../painting/shapes.ts';
import { faceMapSpan } from './skull.ts';

const size = 256;
/** Millimetres in head space, as is everything here. */
const texel = (1000 * faceMapSpan) / size;
const coordinate = (index: number): number => (index + 0.5 - size / 2) * texel;

/** A shadow as an artist would paint it, for light `angle` degrees toward her left. */
interface Shadow {
  angle: number;
  /** Where its edge lies, as a share of the face's half width. */
  edge: number;
  /** How far the nose's shadow reaches, and the lit patch on the far cheek. */
  nose: number;
  cheek: number;
}

const shadows: Shadow[] = [
  { angle: 4, edge: -1.15, nose: 0, cheek: 0 },
  { angle: 30, edge: -0.93, nose: 3, cheek: 0 },
  { angle: 50, edge: -0.74, nose: 6.5, cheek: 0 },
  { angle: 70, edge: -0.45, nose: 10, cheek: 0 },
  { angle: 90, edge: 0, nose: 10, cheek: 1 },
  { angle: 110, edge: 0.42, nose: 0, cheek: 0 },
  { angle: 135, edge: 0.76, nose: 0, cheek: 0 },
  { angle: 170, edge: 1.15, nose: 0, cheek: 0 },
];
const halfWidth = profile([-190, 18], [-168, 48], [-153, 82], [-134, 114], [-110, 136], [-50, 150], [100, 150]);
const noseShape = profile([-110, 0], [-104, 1], [-88, 0]);
const cheekShape = profile([-130, 0], [-106, 1], [-97, 0]);

function paintShadow({ edge, nose, cheek }: Shadow): Mask {
  const data = new Uint8Array(size * size);
  for (let row = 0; row < size; row++) {
    const y = -coordinate(row);
    const contour = (1 - Math.min(Math.abs(edge), 1)) * (14 * bell(y, -45, 26) - 5 * bell(y, -96, 12));
    const boundary = edge * halfWidth(y) + contour;
    const [noseReach, cheekReach] = [nose * noseShape(y), 15 * cheek * cheekShape(y)];
    for (let column = 0; column < size; column++) {
      const x = coordinate(column);
      let lit = x - boundary;
      if (noseReach > 0) lit = Math.min(lit, Math.max(x + 1, -1 - noseReach - x));
      if (cheekReach > 0) lit = Math.max(lit, cheekReach - Math.abs(x + 36));
      data[row * size + column] = 255 * saturate(0.5 + lit / texel);
    }
  }
  return { data, width: size, height: size };
}

/** B is the nose line, and A the shadow's threshold. The eyes and mouth are meshes with a face map of their own. */
export function createFaceMap(): Image {
  const threshold = mergeMasks(shadows.map(paintShadow), { angles: shadows.map(({ angle }) => angle) });
  const image = createImage('face-map.png', size, size, [0, 255, 0, 0]);

  const noseLine = line([0, -95], [0, -103], 0.2, 0.9);
  for (let index = 0; index < size * size; index++) {
    const [x, y] = [coordinate(index % size), -coordinate(Math.floor(index / size))];
    image.data[index * 4 + 3] = Math.round(255 * threshold.data[index]);
    if (y > -90 || y < -110) continue;

    image.data[index * 4 + 2] = 42 * smoothstep(1, -1, noseLine.distance(x, y));
  }
  return image;
}
