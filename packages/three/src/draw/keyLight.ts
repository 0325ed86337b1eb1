import { type DirectionalLight, type Light, MathUtils, type Matrix4, type SpotLight, Vector3, Vector4 } from 'three';

/** The light that draws the ramp's edge and the face's shadow. It is in the scene's space. */
export interface KeyLight {
  /** Its position with w = 1, or the direction toward it with w = 0. */
  place: Vector4;
  toLight: Vector3;
  /** 1 for white at an intensity of π. */
  color: Vector3;
  /** The size of a texel of its shadow map, at the character. */
  shadowTexel: number;
}

const key: KeyLight = { place: new Vector4(), toLight: new Vector3(), color: new Vector3(), shadowTexel: 0 };
const [position, axis, way] = [new Vector3(), new Vector3(), new Vector3()];

const isDistant = (light: Light): boolean => 'isDirectionalLight' in light || 'isSunLight' in light;
export const isDirect = (light: Light): boolean =>
  isDistant(light) || 'isPointLight' in light || 'isSpotLight' in light;

/** Leaves the light's position and the way back along its axis in `position` and `axis`. */
function locate(light: Light): void {
  const { target } = light as DirectionalLight;
  position.setFromMatrixPosition(light.matrixWorld);
  if (target) axis.setFromMatrixPosition(target.matrixWorld);
  else axis.set(0, 0, 0);
  axis.subVectors(position, axis).normalize();
}

/** The share of a light's intensity that reaches a point, by three's own falloff. */
function reach(light: Light, point: Vector3): number {
  locate(light);
  if (isDistant(light)) return 1;
  const { distance, decay, angle, penumbra } = light as SpotLight;
  const gap = way.subVectors(position, point).length();
  const window = distance > 0 ? Math.max(1 - (gap / distance) ** 4, 0) ** 2 : 1;
  const cone =
    angle === undefined
      ? 1
      : MathUtils.smoothstep(way.dot(axis) / gap, Math.cos(angle), Math.cos(angle * (1 - penumbra)));
  return (window * cone) / Math.max(gap ** decay, 0.01);
}

function shadowTexel(light: Light, gap: number): number {
  const { shadow } = light as DirectionalLight;
  if (!light.castShadow || !shadow) return 0;
  const cascades = shadow as { getCamera?(index: number): { projectionMatrix: Matrix4 } };
  const { elements } = (cascades.getCamera?.(0) ?? shadow.camera).projectionMatrix;
  return ((elements[15] ? 2 : 2 * gap) / (elements[0] * shadow.mapSize.x)) * Math.max(shadow.radius, 1);
}

/**
 * The brightest directional light, or else the lamp that is brightest at `point`. Without either, `standIn` is the
 * strength of a light from above and in front. The result holds until the next call.
 */
export function findKeyLight(lights: readonly Light[], point: Vector3, standIn: number): KeyLight {
  let [best, bestScore]: [Light | undefined, number] = [undefined, 0];
  for (const light of lights) {
    const { r, g, b } = light.color;
    const score = (r + 2 * g + b) * light.intensity * reach(light, point) * (isDistant(light) ? 1e9 : 1);
    if (score > bestScore) [best, bestScore] = [light, score];
  }
  const { place, toLight, color } = key;
  if (!best) {
    place.set(0, 0, 0, 0);
    toLight.set(0.56, 0.5, 0.66).normalize();
    color.setScalar(standIn);
    key.shadowTexel = 0;
    return key;
  }
  color.setFromColor(best.color).multiplyScalar((best.intensity * reach(best, point)) / Math.PI);
  const distant = isDistant(best);
  const { x, y, z } = distant ? axis : position;
  place.set(x, y, z, distant ? 0 : 1);
  if (distant) toLight.copy(axis);
  else toLight.subVectors(position, point);
  key.shadowTexel = shadowTexel(best, toLight.length());
  toLight.normalize();
  return key;
}
