import { emptyBox, growBox, sizeOf } from '../maths.ts';
import type { Survey } from '../survey/facts.ts';
import { DepthView } from './depthView.ts';

/**
 * Looks at a head from the front, down the strip that has the chin, the nose and the fringe. Gives the triangles seen
 * there weights that sum to 1. The lowest weigh most: hair and hats lie above a face, whatever their colours.
 */
export function lookAtProfile(
  { character: { mesh }, areas, centres, texels }: Omit<Survey, 'pieceOf'>,
  head: number[],
  midline: number,
): Map<number, number> {
  const box = emptyBox();
  for (const triangle of head)
    for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++)
      growBox(box, mesh.positions, mesh.indices[corner]);
  const halfWidth = 0.05 * Math.min(...sizeOf(box));
  [box.min[0], box.max[0]] = [midline - halfWidth, midline + halfWidth];
  const solid = head.filter((triangle) => texels.solid[triangle] > 0.5);
  const { depths, triangles } = new DepthView(mesh, solid, box, 2, 1);
  // What hangs down the back is seen too, below the chin.
  let [area, moment] = [0, 0];
  for (const triangle of head)
    [area, moment] = [area + areas[triangle], moment + areas[triangle] * centres[triangle * 3 + 2]];
  const [middle, foremost] = [moment / area, depths.reduce((most, depth) => Math.max(most, depth))];
  const seen = triangles.filter((_, at) => depths[at] > middle + 0.3 * (foremost - middle));
  const weights = new Map<number, number>();
  for (const [at, triangle] of seen.entries())
    weights.set(triangle, (weights.get(triangle) ?? 0) + (4 * (1 - at / seen.length) ** 3) / seen.length);
  return weights;
}
