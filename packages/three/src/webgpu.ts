import { nodeBackend } from './nodes/backend.ts';
import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions, Loaded, ShaderEffect } from './types.ts';

export { celPost } from './nodes/celPost.ts';
export type * from './types.ts';

/** Shades a character for `WebGPURenderer`, on either of its back ends. The render loop does not change. */
export function celShade<const Effects extends readonly ShaderEffect[] = []>(
  model: Loaded,
  options?: CelOptions<Effects>,
): Promise<Cel<Effects>> {
  return shadeWith(nodeBackend, model, options) as Promise<unknown> as Promise<Cel<Effects>>;
}
