import type { Vec3 } from '@celkit/character';
import type { LaidMap } from '../face/faceMap.ts';
import { degreesOf, mirrored, thresholdOf } from '../face/texels.ts';
import { clamp } from '../state/numbers.ts';

export interface StrokeSettings {
  paints: 'shadow' | 'light';
  /** Degrees from ahead of the face to the light; positive on the character's left. */
  angle: number;
  /** Whether light from the other side gets the stroke's mirror image. */
  mirrored: boolean;
  /** The u about which the map is mirrored. */
  axis: number;
}

/** Degrees of light over which a stroke grows from its middle line to its full width. */
const growth = 14;
/** In radii: how far a stroke goes on growing as the light moves on, until it joins the rest of the shadow. */
const reach = 2.5;

/**
 * One stroke of the brush. A texel holds the angle at which it goes dark, so a stroke is a valley or a ridge of angles
 * whose edge lies at the light's. That keeps the shadows of all angles nested, and the edge smooth between texels.
 */
export class Stroke {
  /** The map with the stroke so far. Its arrays change as the stroke goes on. */
  readonly map: LaidMap;
  private readonly layers: { before: Float32Array; after: Float32Array; flipped: boolean }[] = [];
  /** In radii, from each texel to the stroke. */
  private readonly distances: Float32Array;
  private last?: { point: Vec3; radius: number };

  /** `places` has the point of the face, xyz, that each texel lies on. */
  constructor(
    base: LaidMap,
    private readonly places: Float32Array,
    private readonly settings: StrokeSettings,
  ) {
    const fromLeft = settings.angle > 0;
    const layer = (before: Float32Array, isLitSide: boolean): Float32Array => {
      if (!isLitSide && !settings.mirrored) return before;
      const after = before.slice();
      this.layers.push({ before, after, flipped: !isLitSide });
      return after;
    };
    const right = base.right ?? (settings.mirrored ? undefined : mirrored(base, settings.axis));
    this.map = { ...base, data: layer(base.data, fromLeft), right: right && layer(right, !fromLeft) };
    this.distances = new Float32Array(base.data.length).fill(reach);
  }

  /** Goes on to a point of the face in its bind pose. */
  lineTo(point: Vec3, radius: number): void {
    const { places, distances } = this;
    const { point: from, radius: fromRadius } = this.last ?? { point, radius };
    this.last = { point, radius };
    const [dx, dy, dz] = point.map((value, axis) => value - from[axis]);
    const lengthSquared = dx * dx + dy * dy + dz * dz || 1;
    const margin = reach * Math.max(radius, fromRadius);
    const [lowest, highest] = [Math.min(from[1], point[1]) - margin, Math.max(from[1], point[1]) + margin];
    for (let at = 0; at < distances.length; at++) {
      if (places[3 * at + 1] < lowest || places[3 * at + 1] > highest) continue;
      const x = places[3 * at] - from[0];
      const y = places[3 * at + 1] - from[1];
      const z = places[3 * at + 2] - from[2];
      const along = clamp((x * dx + y * dy + z * dz) / lengthSquared, 0, 1);
      const gap = Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2 + (z - along * dz) ** 2);
      const distance = gap / (fromRadius + (radius - fromRadius) * along);
      if (distance >= distances[at]) continue;
      distances[at] = distance;
      this.paint(at, distance);
    }
  }

  /** The next point starts a new line. */
  lift(): void {
    this.last = undefined;
  }

  private paint(at: number, distance: number): void {
    const { paints, angle, axis } = this.settings;
    const { width } = this.map;
    const sign = paints === 'shadow' ? 1 : -1;
    const wanted = Math.abs(angle) + sign * growth * (distance - 1);
    const outside = Math.max(distance - 1, 0) / (reach - 1);
    const share = 1 - outside * outside * (3 - 2 * outside);
    const column = at % width;
    const opposite = Math.round(2 * axis * width) - 1 - column;
    for (const { before, after, flipped } of this.layers) {
      if (flipped && (opposite < 0 || opposite >= width)) continue;
      const texel = flipped ? at - column + opposite : at;
      const was = degreesOf(before[texel]);
      if (sign * (was - wanted) > 0) after[texel] = thresholdOf(clamp(was + (wanted - was) * share, 0, 180));
    }
  }
}
