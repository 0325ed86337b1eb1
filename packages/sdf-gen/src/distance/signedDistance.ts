import { checkMask, type Mask } from '../images.ts';
import { squaredEdgeDistance } from './edgeDistance.ts';
import { traceOutline } from './outline.ts';
import { allTexels, forEachRun, insideRuns } from './runs.ts';
import { texelDistance } from './texelDistance.ts';

export interface DistanceOptions {
  /** Measure to the edge itself, placed between texels by the mask's antialiasing. Default false. */
  subTexel?: boolean;
}

/**
 * For each texel, the exact Euclidean distance in texels to the nearest texel of the other class, negative inside.
 * Values of 128 and above are inside. A mask with no edge gives ±Infinity.
 */
export function signedDistance(mask: Mask, options: DistanceOptions = {}): Float32Array {
  checkMask(mask, 'mask');
  if (!options.subTexel) return texelDistance(insideRuns(mask));
  const outline = traceOutline(mask);
  const field = new Float32Array(mask.width * mask.height);
  squaredEdgeDistance(outline, [{ texels: allTexels(mask.width, mask.height), squares: field }]);
  for (let i = 0; i < field.length; i++) field[i] = Math.sqrt(field[i]);
  forEachRun(outline.inside, (start, end) => {
    for (let i = start; i < end; i++) field[i] = -field[i];
  });
  return field;
}
