// All that relies on more of WebGLRenderer than its manual says. `test/reliances.test.ts` has a test for each.
import { type Camera, type PerspectiveCamera, ShaderChunk, Skeleton, type WebGLRenderer } from 'three';

/** The renderer reverses a camera's projection only at its first draw, which is after we have read it. */
export function reverseDepth(renderer: WebGLRenderer, camera: Camera): void {
  if (camera.reversedDepth || !renderer.state.buffers.depth.getReversed()) return;
  (Object.assign(camera, { _reversedDepth: true }) as unknown as PerspectiveCamera).updateProjectionMatrix?.();
}

/** A headset's target is encoded and tone-mapped as the canvas is. */
export function isOnScreen(renderer: { getRenderTarget(): object | null }): boolean {
  const target = renderer.getRenderTarget();
  return !target || (target as { isXRRenderTarget?: boolean }).isXRRenderTarget === true;
}

/**
 * three evaluates each light and its shadow, and hands it to `RE_Direct`. These macros note in `passing` how much of it
 * has passed its shadow map, and ask for `irradiance` where there is a grid of probes.
 */
export const lightMacros = `
#define RE_Direct(light, place, normal, a, b, c, d) addLight(light, place, normal)
#define getShadow passing = getShadow
#define getPointShadow passing = getPointShadow
#define getSunShadow passing = getSunShadow
#if ${ShaderChunk.lights_fragment_begin.includes('NUM_LIGHT_PROBE_GRIDS') ? 'NUM_LIGHT_PROBE_GRIDS > 0' : 'defined(USE_LIGHT_PROBES_GRID)'}
#define RE_IndirectDiffuse
#endif`;

let poseCount = 0;

/** From now on, bones may have moved. */
export function nextPose(): void {
  poseCount++;
}

/** The renderer updates a skeleton in each `render`, of which a picture with a prepass has two. This does so once. */
export class SkeletonView extends Skeleton {
  private updatedAt = -1;

  constructor(private readonly source: Skeleton) {
    super();
  }

  override update(): void {
    if (this.updatedAt === poseCount) return;
    this.updatedAt = poseCount;
    const { source } = this;
    // The user's skeleton owns the texture, and frees it.
    if (!source.boneTexture) source.computeBoneTexture();
    source.update();
    this.boneTexture = source.boneTexture;
  }
}
