import type { PreparedCharacter } from '@celkit/character';
import { headFrame } from '@celkit/face-sdf';

/** The uniforms of an actor, which follow its head. */
export class HeadUniforms {
  private readonly frame = headFrame([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  private readonly centre: readonly number[];
  readonly headCenter = new Float32Array(3);
  readonly headForward = this.frame.forward;
  readonly headUp = this.frame.up;
  readonly headRadius: number;
  headHandedness = 1;
  /** Seconds, for materials that move their UVs. The host sets it. */
  time = 0;

  /** `matrix` is the head joint's, from the prepared bind pose to the world. It is kept, and read by `update`. */
  constructor(
    { head, bounds }: PreparedCharacter,
    private readonly matrix: Float32Array,
  ) {
    this.centre = head?.centre ?? bounds.min.map((low, axis) => (low + bounds.max[axis]) / 2);
    this.headRadius = head?.radii[1] ?? 0.1;
    this.update();
  }

  update(): void {
    const { matrix: m, centre } = this;
    for (let axis = 0; axis < 3; axis++) {
      this.headCenter[axis] = m[axis] * centre[0] + m[axis + 4] * centre[1] + m[axis + 8] * centre[2] + m[axis + 12];
    }
    this.headHandedness = headFrame(m, this.frame).handedness;
  }
}
