import { nodeBackend } from './nodes/backend.ts';
import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions, Loaded } from './types.ts';

export { celPost } from './nodes/celPost.ts';
export type * from './types.ts';

/** Shades a character for `WebGPURenderer`, on either of its back ends. The render loop does not change. */
export function celShade(model: Loaded, options?: CelOptions): Promise<Cel> {
  return shadeWith(nodeBackend, model, options);
}
