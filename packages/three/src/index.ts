import type { Object3D } from 'three';
import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions } from './types.ts';
import { webGlBackend } from './webgl/backend.ts';

export type * from './types.ts';
export { CelPass } from './webgl/CelPass.ts';

/** Shades the character under `root` for `WebGLRenderer`. The render loop does not change. */
export function celShade(root: Object3D, options?: CelOptions): Promise<Cel> {
  return shadeWith(webGlBackend, root, options);
}
