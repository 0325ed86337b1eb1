import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions, Loaded, ShaderEffect } from './types.ts';
import { webGlBackend } from './webgl/backend.ts';

export type * from './types.ts';
export { CelPass } from './webgl/CelPass.ts';

/** Shades a character for `WebGLRenderer`. The render loop does not change. */
export function celShade<const Effects extends readonly ShaderEffect[] = []>(
  model: Loaded,
  options?: CelOptions<Effects>,
): Promise<Cel<Effects>> {
  return shadeWith(webGlBackend, model, options) as Promise<unknown> as Promise<Cel<Effects>>;
}
