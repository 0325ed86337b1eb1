import type { Object3D } from 'three';
import { nodeBackend } from './nodes/backend.ts';
import { shadeWith } from './shadeWith.ts';
import type { Cel, CelOptions } from './types.ts';

export { celPost } from './nodes/celPost.ts';
export type * from './types.ts';

/** Shades the character under `root` for `WebGPURenderer`, on either of its back ends. The render loop does not change. */
export function celShade(root: Object3D, options?: CelOptions): Promise<Cel> {
  return shadeWith(nodeBackend, root, options);
}
