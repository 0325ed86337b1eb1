import { thresholdAt } from '../images.ts';
import type { Face } from './measureFace.ts';
import { type FaceProjection, PROJECTION_SCALE, PROJECTOR_DEPTH, projectV } from './projection.ts';

// Lengths here are in half-widths of the face, with x towards the light (the character's left) and y up.
const HALF_WIDTHS_PER_UV = PROJECTOR_DEPTH / PROJECTION_SCALE;

/** Roughly where the shadow's edge stands with the light at 45°. */
const SWEEP = 0.63;

type Polygon = readonly (readonly [number, number])[];

const RIDGE = 0.014;
/** Anticlockwise about the point that each shape grows from. The nose's straight side lies along its ridge. */
const NOSE_SHAPE: Polygon = [
  [RIDGE, 0.32],
  [-0.12, -0.02],
  [RIDGE, -0.14],
];
const CHEEK_SHAPE: Polygon = [
  [-0.2, 0.08],
  [0.045, -0.21],
  [0.175, 0.09],
];
const CHEEK_X = -0.43;

const NOSE_APPEARS = thresholdAt(26);
const NOSE_FULL = thresholdAt(66);
const CHEEK_FULL = thresholdAt(82);
const CHEEK_VANISHES = thresholdAt(108);

/** The threshold at a point of the projection. */
export type Shadow = (u: number, v: number) => number;

/** Draws what a face-map painter does: one edge that sweeps the face, the nose's shadow and the cheek's triangle. */
export function drawShadow(face: Face, projection: FaceProjection, noseSize: number, cheekSize: number): Shadow {
  const heightOf = ({ y, z }: { y: number; z: number }): number =>
    (0.5 - projectV(projection, y, z)) * HALF_WIDTHS_PER_UV;
  const chinY = Math.min(heightOf(face.chin), -0.3);
  const jawTaper = clamp(1.3 * (1 - face.jaw), 0.35, 0.8);
  const noseY = face.nose ? heightOf(face.nose) : 0;
  const noseScale = face.nose ? noseSize * clamp(Math.sqrt(face.nose.height / 0.14), 0.6, 1) : 0;
  // A chibi's cheek has little room between the eye and the jaw.
  const cheekScale = face.nose ? cheekSize * clamp((noseY - chinY) / 0.8, 0.6, 1.05) : 0;
  // The longer the face, the further its cheekbones lie above the tip of the nose.
  const cheekY = noseY - 0.09 * cheekScale + clamp(0.3 * (noseY - chinY - 0.7), 0, 0.15);
  const nose = gauge(NOSE_SHAPE);
  const cheek = gauge(CHEEK_SHAPE);

  return (u, v) => {
    const x = (u - 0.5) * HALF_WIDTHS_PER_UV;
    const y = (0.5 - v) * HALF_WIDTHS_PER_UV;
    // The edge swells over the cheek, and closes in on the chin as the jaw does and slightly on the crown.
    const swell = 0.16 / (1 + 6 * (y - cheekY) * (y - cheekY));
    const bow = y < 0 ? jawTaper * (y / chinY) * (y / chinY) : 0.1 * y * y;
    const across = (x * (1 - swell + bow / (1 + 0.25 * bow))) / SWEEP;
    let threshold = 0.5 + (0.485 * across) / Math.sqrt(1 + across * across);

    if (Math.abs(x - CHEEK_X) < 0.5 * cheekScale && Math.abs(y - cheekY) < 0.5 * cheekScale) {
      const along = (x - CHEEK_X) / cheekScale;
      // Bent, so that its top follows the lower eyelid.
      const reach = cheek(along, (y - cheekY) / cheekScale - 1.1 * along * along + 0.12 * along);
      const lit = CHEEK_VANISHES + (CHEEK_FULL - CHEEK_VANISHES) * reach * reach * reach;
      threshold = smoothMax(threshold, lit, 0.06);
    }
    if (Math.abs(x) < 0.4 * noseScale && Math.abs(y - noseY) < 0.8 * noseScale) {
      // The side that casts a shadow in light from the front is the one that catches light from behind.
      const reach = nose((RIDGE * noseScale - Math.abs(x)) / noseScale, (y - noseY) / noseScale);
      const shaded = NOSE_APPEARS + (NOSE_FULL - NOSE_APPEARS) * reach * reach * reach;
      const far = Math.min(threshold, shaded);
      const near = Math.max(threshold, 1 - shaded - 0.12);
      threshold = far + (near - far) * clamp(0.5 + x / 0.02, 0, 1);
    }
    return threshold;
  };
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
      sum += squared * squared;
    }
    return Math.sqrt(Math.sqrt(sum));
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function smoothMax(a: number, b: number, fillet: number): number {
  const overlap = Math.max(fillet - Math.abs(a - b), 0);
  return Math.max(a, b) + (overlap * overlap) / (4 * fillet);
}
