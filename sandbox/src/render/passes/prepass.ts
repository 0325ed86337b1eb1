import { culling, DrawList, type PassContext, type Piece } from '../drawList.ts';
import type { Draw } from '../gpu/gpu.ts';
import { paintedIn } from '../terms/maps.ts';
import { cutoutTerms, materialGraph } from '../terms/surface.ts';

/** Whether a piece hides what is behind it, and so counts for depth, rims and shadows. */
export function occludes({ plan }: Piece): boolean {
  return plan.part.role !== 'overlay' && (plan.alpha !== 'blend' || plan.material.depthWrite);
}

/** What the prepass writes beside depth: nothing, whether it is hair, or its normal and id for image-space lines. */
export type PrepassDetail = 'depth' | 'hair' | 'surface';

function pixel({ plan }: Piece, detail: PrepassDetail): string {
  if (detail === 'depth') return 'vec4(0.0)';
  const hair = plan.part.role === 'hair';
  if (detail === 'hair') return `vec4(${hair ? '1.0' : '0.0'})`;
  // A painted id stays within its material's half of the range, since the upper half means hair.
  const id = paintedIn(plan, 'lineId')
    ? `${hair ? '0.506' : '0.004'} + 0.49 * fract(2.0 * surfaceId + lineId * 0.97)`
    : 'surfaceId';
  return `vec4(formNormal * 0.5 + 0.5, ${id})`;
}

/** The scene's depth, which a multisampled canvas cannot give to its own shaders. */
export function prepassDraws(context: PassContext, pieces: readonly Piece[], detail: PrepassDetail): Draw[] {
  const list = new DrawList(context);
  const writesColor = detail !== 'depth';
  for (const piece of pieces.filter(occludes)) {
    const { plan, actor } = piece;
    const { vertex, fragment } = materialGraph(plan);
    list.add(
      piece,
      actor.geometry.surfaces[plan.index].whole,
      { vertex, fragment: { ...fragment, ...cutoutTerms(plan), 'vec4 pixel': pixel(piece, detail) } },
      { cull: culling(plan), colorMask: [writesColor, writesColor, writesColor, writesColor] },
    );
  }
  return list.draws;
}
