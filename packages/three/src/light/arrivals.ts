import type { Vec3 } from '@celkit/character';
import type { Arrival } from '@celkit/shading';
import {
  type DirectionalLight,
  type Light,
  MathUtils,
  type Matrix4,
  type RectAreaLight,
  type SpotLight,
  Vector3,
  Vector4,
} from 'three';

/** A light of the scene's, at one point. */
export interface SceneArrival extends Arrival {
  light: Light;
  /** Its position with w = 1, or the direction toward it with w = 0. Shaders know it by this. */
  place: Vector4;
  distance: number;
}

const [position, axis, way] = [new Vector3(), new Vector3(), new Vector3()];

export const isDistant = (light: Light): boolean => 'isDirectionalLight' in light || 'isSunLight' in light;
export const isArea = (light: Light): light is RectAreaLight => 'isRectAreaLight' in light;
export const isGrid = (light: Light): boolean =>
  'isLightProbeGrid' in light && Boolean((light as { texture?: unknown }).texture);
/** Shaders add these pixel by pixel. */
export const isDirect = (light: Light): boolean =>
  isDistant(light) || 'isPointLight' in light || 'isSpotLight' in light;

/** Leaves the light's position and the way back along its axis in `position` and `axis`. */
function locate(light: Light): void {
  const { target } = light as DirectionalLight;
  position.setFromMatrixPosition(light.matrixWorld);
  if (target) axis.subVectors(position, axis.setFromMatrixPosition(target.matrixWorld));
  else if (isArea(light)) axis.setFromMatrixColumn(light.matrixWorld, 2);
  else axis.copy(position);
  axis.normalize();
}

/** The share of a located lamp's intensity that comes along `way`, by three's own falloff. */
function falloff(light: Light, gap: number): number {
  const facing = way.dot(axis);
  if (isArea(light)) {
    // The form factor of a disc of the same area.
    const area = light.width * light.height;
    return (Math.PI * area * Math.max(facing, 0)) / (Math.PI * gap * gap + area);
  }
  const { distance, decay, angle, penumbra } = light as SpotLight;
  const window = distance > 0 ? Math.max(1 - (gap / distance) ** 4, 0) ** 2 : 1;
  // A hard edge would switch all of her at once, so it is as wide as she is.
  const edge = angle === undefined ? 0 : Math.max(0.3 / gap - angle * penumbra, 0) / 2;
  const cone =
    angle === undefined
      ? 1
      : 1 -
        MathUtils.smoothstep(Math.acos(MathUtils.clamp(facing, -1, 1)), angle * (1 - penumbra) - edge, angle + edge);
  return (window * cone) / Math.max(gap ** decay, 0.01);
}

/**
 * The lights that arrive at a point. Those from one place are one. A lamp can be the key only of what is small beside
 * its distance, so `radius` is 0 for a character, who takes it at any.
 */
export function findArrivals(lights: readonly Light[], point: Vector3, radius: number): SceneArrival[] {
  const arrivals: SceneArrival[] = [];
  for (const light of lights) {
    locate(light);
    const distant = isDistant(light);
    const distance = distant ? Infinity : way.subVectors(position, point).length();
    if (distant) way.copy(axis);
    else way.divideScalar(distance || 1);
    const strength = (light.intensity * (distant ? 1 : falloff(light, distance))) / Math.PI;
    if (!(strength > 0)) continue;
    const color = light.color.toArray().map((channel) => channel * strength) as Vec3;
    const { x, y, z } = distant ? axis : position;
    const place = new Vector4(x, y, z, Number(!distant));
    const twin = arrivals.find((other) => other.place.equals(place));
    if (twin) twin.color = twin.color.map((channel, at) => channel + color[at]) as Vec3;
    else {
      const reach = distant ? 1 : 1 - MathUtils.smoothstep(radius / distance, 0.3, 0.6);
      const toLight = way.toArray();
      arrivals.push({ light, place, distance, toLight, color, reach, priority: distant ? 2 : 1, taken: 0, weight: 0 });
    }
  }
  return arrivals;
}

/** The size of a texel of its shadow map, where it arrives. */
export function shadowTexel({ light, distance }: SceneArrival): number {
  const { shadow } = light as DirectionalLight;
  if (!light.castShadow || !shadow) return 0;
  const cascades = shadow as { getCamera?(index: number): { projectionMatrix: Matrix4 } };
  const { elements } = (cascades.getCamera?.(0) ?? shadow.camera).projectionMatrix;
  return ((elements[15] ? 2 : 2 * distance) / (elements[0] * shadow.mapSize.x)) * Math.max(shadow.radius, 1);
}
