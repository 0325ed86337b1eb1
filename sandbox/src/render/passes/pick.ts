import { culling, DrawList, type PassContext, type Piece } from '../drawList.ts';
import { Target } from '../gpu/target.ts';
import { cutoutTerms, materialGraph } from '../terms/surface.ts';

/** The material seen at a place in the last frame, given in shares of its size from the top left. */
export function pickMaterial(context: PassContext, pieces: readonly Piece[], x: number, y: number): number | undefined {
  const { gpu, frame } = context;
  const list = new DrawList(context);
  for (const piece of pieces) {
    const { plan, actor } = piece;
    const { vertex, fragment } = materialGraph(plan);
    list.add(
      piece,
      actor.geometry.surfaces[plan.index].whole,
      { vertex, fragment: { ...fragment, ...cutoutTerms(plan), 'vec4 pixel': 'vec4(pickId, 0.0, 1.0)' } },
      { cull: culling(plan), depth: { func: 'lequal' } },
    );
  }
  const target = new Target(gpu.regl, { depth: true });
  target.resize(Math.ceil(frame.viewSize[0]), Math.ceil(frame.viewSize[1]));
  gpu.drawInto(target, list.draws, 'all');
  const texel = (share: number, size: number): number => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
  const place = { x: texel(x, target.width), y: texel(1 - y, target.height), width: 1, height: 1 };
  const [high, low] = gpu.regl.read({ framebuffer: target.framebuffer, ...place });
  target.destroy();
  const id = high * 256 + low;
  return id ? id - 1 : undefined;
}
