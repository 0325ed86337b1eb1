import { alphaBlend, DrawList, type PassContext, type Piece } from '../drawList.ts';
import type { Draw } from '../gpu/gpu.ts';
import { edgeGraph } from '../terms/lines.ts';

/** Strokes on the mesh's own edges, which the vertex stage classifies each frame. */
export function edgeDraws(context: PassContext, pieces: readonly Piece[]): Draw[] {
  const list = new DrawList(context);
  for (const piece of pieces) {
    const { plan, actor } = piece;
    if (plan.techniques.edges === 'off') continue;
    list.add(piece, actor.geometry.edges(plan.index), edgeGraph(plan), { blend: alphaBlend, depth: { mask: false } });
  }
  return list.draws;
}
