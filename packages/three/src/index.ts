import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions, Loaded } from './types.ts';
import { webGlBackend } from './webgl/backend.ts';

export type * from './types.ts';
export { CelPass } from './webgl/CelPass.ts';

/** Shades a character for `WebGLRenderer`. The render loop does not change. */
export function celShade(model: Loaded, options?: CelOptions): Promise<Cel> {
  return shadeWith(webGlBackend, model, options);
}
