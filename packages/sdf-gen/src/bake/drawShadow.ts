import { thresholdAt } from '../images.ts';
import type { Face } from './measureFace.ts';
import { type FaceProjection, PROJECTION_SCALE, PROJECTOR_DEPTH, projectV } from './projection.ts';
import { sweep } from './sweep.ts';

// Lengths here are in half-widths of the face, with x towards the light (the character's left) and y up.
const HALF_WIDTHS_PER_UV = PROJECTOR_DEPTH / PROJECTION_SCALE;

type Polygon = readonly (readonly [number, number])[];

/** Anticlockwise about the point that each shape grows from. The nose's is a kite that leans on its ridge. */
const NOSE_SHAPE: Polygon = [
  [0.045, 0.2],
  [-0.085, -0.02],
  [0.03, -0.12],
  [0.055, -0.01],
];
const NOSE_X = 0.07;
/** Painters put its marks a little below the tip. */
const NOSE_DROP = 0.035;
const CHEEK_SHAPE: Polygon = [
  [-0.24, 0.06],
  [0.03, -0.16],
  [0.2, 0.09],
];
const LONG_SHADOW_SHAPE: Polygon = [
  [0.1, 0.14],
  [-0.2, 0.02],
  [-0.14, -0.24],
  [0.1, -0.08],
];
const [LONG_SHADOW_X, LONG_SHADOW_Y] = [-0.12, -0.055];

/** The thresholds at which each shape is a point, and at which it has its full size. */
const NOSE_SHADOW = [16, 64].map(thresholdAt);
const LONG_SHADOW = [48, 60].map(thresholdAt);
const NOSE_LIGHT = [156, 104].map(thresholdAt);

/** The games whose way of painting a face map can be followed. */
export const bakeStyles = ['star-rail', 'genshin'] as const;
export type Style = (typeof bakeStyles)[number];

/** How a game's painters differ from the mean. `lean` is the sweep's, from the jaw's roundness between 0 and 1. */
interface Manner {
  lean(roundness: number): number;
  cheekX: number;
  /** The thresholds at which the cheek's triangle is a point, and at which it has its full size. */
  cheekLight: number[];
  /** The nose's shadow reaches over to the cheek's, and so closes the lit triangle. */
  closesCheek?: boolean;
}

const MANNERS: Record<Style, Manner> = {
  'star-rail': { lean: (roundness) => 1 + 4 * roundness, cheekX: -0.32, cheekLight: [110, 80].map(thresholdAt) },
  genshin: { lean: () => -1, cheekX: -0.5, cheekLight: [95, 80].map(thresholdAt), closesCheek: true },
};

/**
 * The style of the game whose heads this one is more like. Star Rail's noses stand out by 0.22 to 0.24 of the way from
 * nose to chin, and Genshin's by 0.17 to 0.18, in children and adults alike.
 */
function styleFor({ nose, chin, halfWidth }: Face): Style {
  return nose && nose.height * halfWidth > 0.2 * (nose.y - chin.y) ? 'star-rail' : 'genshin';
}

/** The threshold at a point of the projection. */
export type Shadow = (u: number, v: number) => number;

/** Draws what a face-map painter does: one edge that sweeps the face, the nose's shadow and the cheek's triangle. */
export function drawShadow(
  face: Face,
  projection: FaceProjection,
  noseSize: number,
  cheekSize: number,
  style = styleFor(face),
): Shadow {
  const heightOf = ({ y, z }: { y: number; z: number }): number =>
    (0.5 - projectV(projection, y, z)) * HALF_WIDTHS_PER_UV;
  const noseY = face.nose ? heightOf(face.nose) : -0.2;
  const length = Math.max(noseY - heightOf(face.chin), 0.3);
  const { lean, cheekX, cheekLight, closesCheek } = MANNERS[style];
  const edge = sweep(length, lean(clamp((face.jaw - 0.55) / 0.15, 0, 1)));
  const noseScale = face.nose ? noseSize * clamp(Math.sqrt(face.nose.height / 0.14), 0.6, 1) : 0;
  // A child's nose is too small to close the triangle. A closed one is larger, and lies lower.
  const closing = closesCheek ? clamp((length - 0.7) / 0.1, 0, 1) : 0;
  const longScale = noseScale * closing;
  // A chibi's cheek has little room between the eye and the jaw.
  const cheekScale = face.nose ? cheekSize * clamp(length / 0.85, 0.6, 1.05) * (1 + 0.3 * closing) : 0;
  // The longer the face, the further its cheekbones lie above the tip of the nose.
  const cheekY = clamp(0.5 * (length - 0.75), -0.06, 0.12) - 0.02 * closing;
  const long = gauge(LONG_SHADOW_SHAPE);
  const nose = gauge(NOSE_SHAPE);
  const cheek = gauge(CHEEK_SHAPE);

  return (u, v) => {
    const x = (u - 0.5) * HALF_WIDTHS_PER_UV;
    const y = (0.5 - v) * HALF_WIDTHS_PER_UV - noseY;
    let threshold = edge(x, y);
    if (x < 0 && longScale > 0)
      threshold = Math.min(
        threshold,
        grown(LONG_SHADOW, long((x - LONG_SHADOW_X) / longScale, (y - LONG_SHADOW_Y) / longScale)),
      );
    if (Math.abs(x - cheekX) < 0.5 * cheekScale && Math.abs(y - cheekY) < 0.5 * cheekScale) {
      const along = (x - cheekX) / cheekScale;
      // Bent, so that its top follows the lower eyelid.
      const reach = cheek(along, (y - cheekY) / cheekScale - 1.1 * along * along - 0.08 * along);
      threshold = smoothMax(threshold, grown(cheekLight, reach), 0.04);
    }
    if (Math.abs(x) < 0.4 * noseScale && Math.abs(y) < 0.5 * noseScale) {
      // The side that casts a shadow in light from the front is the one that catches light from behind.
      const reach = nose(NOSE_X - Math.abs(x) / noseScale, (y + NOSE_DROP) / noseScale);
      threshold =
        x < 0 ? Math.min(threshold, grown(NOSE_SHADOW, reach)) : Math.max(threshold, grown(NOSE_LIGHT, reach));
    }
    return threshold;
  };
}

/** A shape grows fast at first, so that it is never a speck for long. */
function grown([point, full]: number[], reach: number): number {
  return point + (full - point) * reach * reach * reach;
}

/** By how much a convex shape, with its corners rounded, must be scaled about the origin to reach a point. */
function gauge(corners: Polygon): (x: number, y: number) => number {
  const sides = corners.map(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % corners.length];
    const cross = ax * by - ay * bx;
    return { x: (by - ay) / cross, y: (ax - bx) / cross };
  });
  return (x, y) => {
    let sum = 0;
    for (const side of sides) {
      const squared = Math.max(side.x * x + side.y * y, 0) ** 2;
      sum += squared * squared * squared * squared;
    }
    return Math.sqrt(Math.sqrt(Math.sqrt(sum)));
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function smoothMax(a: number, b: number, fillet: number): number {
  const overlap = Math.max(fillet - Math.abs(a - b), 0);
  return Math.max(a, b) + (overlap * overlap) / (4 * fillet);
}
