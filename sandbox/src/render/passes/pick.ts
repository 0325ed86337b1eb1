import { runThrough } from '@celkit/character';
import { type Piece, pickDraws } from '@celkit/shading';
import type { Actor } from '../actor.ts';
import { bindDraws, type PassContext } from '../calls.ts';
import { Target } from '../gpu/target.ts';
import { host } from '../host.ts';

/** The part seen at a place in the last frame, given in shares of its size from the top left. */
export function pickPart(
  context: PassContext,
  actors: Actor[],
  pieces: Piece[],
  x: number,
  y: number,
): number | undefined {
  const { gpu, frame } = context;
  const target = new Target(gpu.regl, { depth: true });
  target.resize(Math.ceil(frame.viewSize[0]), Math.ceil(frame.viewSize[1]));
  gpu.drawInto(target, runThrough(bindDraws(context, actors, pickDraws(host, pieces))), 'all');
  const texel = (share: number, size: number): number => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
  const place = { x: texel(x, target.width), y: texel(1 - y, target.height), width: 1, height: 1 };
  const [high, low] = gpu.regl.read({ framebuffer: target.framebuffer, ...place });
  target.destroy();
  const id = high * 256 + low;
  return id ? id - 1 : undefined;
}
