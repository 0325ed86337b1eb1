// All that relies on more of WebGLRenderer than its manual says. `test/reliances.test.ts` has a test for each.
import { type Camera, type PerspectiveCamera, Skeleton, type WebGLRenderer } from 'three';

/** The renderer reverses a camera's projection only at its first draw, which is after we have read it. */
export function reverseDepth(renderer: WebGLRenderer, camera: Camera): void {
  if (camera.reversedDepth || !renderer.state.buffers.depth.getReversed()) return;
  (Object.assign(camera, { _reversedDepth: true }) as unknown as PerspectiveCamera).updateProjectionMatrix?.();
}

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
