import { bridgeHoles, depthAt, type FrontView } from './frontView.ts';

/** The tip, and how far it stands out in half-widths of the face. */
export interface Nose {
  y: number;
  z: number;
  height: number;
}

/** A smooth ball scores 0.02. */
const LEAST_HEIGHT = 0.032;
const LEAST_HOLLOW = 0.004;

/** The point of the profile at `x` that stands out most from what is around it. Anything behind `back` is a hole. */
export function findNose(view: FrontView, back: number, x: number, halfWidth: number, chinY: number): Nose | undefined {
  // Across holes, or the lip above an open mouth would stand out most.
  const skin = bridgeHoles(view, back);
  const reach = 0.2 * halfWidth;
  // Whole texels, so that a flat facet measures as flat.
  const steps = [0.75, 1, 1.5].map((share) => Math.ceil((share * reach) / view.texel) * view.texel);
  const isHollow = (y: number, dx: number, dy: number): boolean => {
    const middle = depthAt(view, x + dx, y + dy);
    const bend = depthAt(view, x, y) + depthAt(view, x + 2 * dx, y + 2 * dy) - 2 * middle;
    return middle >= back && y + 2 * dy > chinY && bend > LEAST_HOLLOW * halfWidth;
  };

  let nose: Nose | undefined;
  for (let y = chinY + 0.3 * halfWidth; y < chinY + 1.5 * halfWidth; y += view.texel) {
    const z = depthAt(skin, x, y);
    const above = depthAt(skin, x, y + reach);
    const below = depthAt(skin, x, y - reach);
    const beside = Math.max(depthAt(skin, x - reach, y), depthAt(skin, x + reach, y));
    const height = Math.min(z - (above + below) / 2, z - beside) / halfWidth;
    if (z < below || !Number.isFinite(height) || height <= (nose?.height ?? LEAST_HEIGHT)) continue;
    // The corners of a faceted ball stand out too, but only a nose has a hollow beside, above or below it.
    if (steps.some((step) => isHollow(y, step, 0) || isHollow(y, 0, step) || isHollow(y, 0, -step))) {
      nose = { y, z, height };
    }
  }
  if (!nose) return undefined;
  // The best score can lie a little below the tip.
  const scored = nose.y;
  for (let y = scored; y <= scored + reach / 4; y += view.texel) {
    if (depthAt(skin, x, y) > nose.z) nose = { ...nose, y, z: depthAt(skin, x, y) };
  }
  return nose;
}
