import type { Vec3 } from '@celkit/character';
import { blendKey, type Key, luminance } from '@celkit/shading';
import { type Light, type Scene, Vector3 } from 'three';
import type { Backend, Renderer } from '../draw/backend.ts';
import { Ambience } from './Ambience.ts';
import { findArrivals, isArea, isDirect, isDistant, isGrid, type SceneArrival } from './arrivals.ts';
import { measureEnvironment } from './environment.ts';

/** From above and in front, where light from all around has no side of its own. */
const usualKey = /* @__PURE__ */ new Vector3(0.56, 0.5, 0.66).normalize();

/** All that lights one scene in one render. */
export class Lighting {
  readonly lights: Light[] = [];
  /** The types of the lights that it does not know. */
  readonly unknown: string[] = [];
  /** There is more than the one sun that a key takes whole. */
  readonly hasLamps: boolean;
  /** Resolves once the environment has been measured. */
  readonly pending?: Promise<unknown>;
  /** The ambient light as one more key: its direction, its light on the far side, and what the near side has more. */
  private readonly ambientKey: { toLight: Vec3; strength: number };
  private readonly far: Vec3;
  private readonly more: Vec3;

  constructor(backend: Backend, renderer: Renderer, scene: Scene, lights: readonly Light[]) {
    const ambience = new Ambience();
    // A grid differs from place to place, so shaders add it, and with it all that three adds up beside it.
    const hasGrid = lights.some(isGrid);
    for (const light of lights) {
      if (isDirect(light) || isArea(light)) this.lights.push(light);
      else if (!hasGrid && !('isLightProbeGrid' in light) && !ambience.addLight(light)) this.unknown.push(light.type);
    }
    this.hasLamps = hasGrid || this.lights.length > 1 || !this.lights.every(isDistant);
    if (scene.environment) {
      const { light, pending } = measureEnvironment(backend, renderer, scene.environment);
      ambience.add((at) => light[at], scene.environmentIntensity, scene.environmentRotation);
      this.pending = pending;
    }
    const mean = ambience.mean.toArray();
    // A sky is brightest overhead, which would leave a face all in shade, so only its sides count in full.
    const toLight = ambience.lean(new Vector3());
    toLight.y = 0.3 * Math.max(toLight.y, 0);
    toLight.addScaledVector(usualKey, 0.25 * luminance(mean) + 1e-9 + 0.5 * toLight.y).normalize();
    const near = ambience.along(toLight);
    this.far = ambience.along(toLight.clone().negate()).map((value, at) => Math.min(value, near[at])) as Vec3;
    this.more = near.map((value, at) => value - this.far[at]) as Vec3;
    this.ambientKey = { toLight: toLight.toArray(), strength: 0.25 * luminance(mean) };
  }

  /** The key and the ambient light at a point. `radius` is as for `findArrivals`. */
  at(point: Vector3, radius: number): Key<SceneArrival> & { ambient: Vec3 } {
    const arrivals = findArrivals(this.lights, point, radius);
    const key = blendKey(arrivals, this.ambientKey);
    const strongest = (key.lights[0]?.weight ?? 0) ** 0.25;
    // Under a real key, the ambient light's own side means nothing, and all of it is even.
    const lean = this.ambientKey.strength / (this.ambientKey.strength + strongest || 1);
    const ambient = this.far.map((value, at) => value + 0.5 * (1 - lean) * this.more[at]) as Vec3;
    for (let at = 0; at < 3; at++) {
      key.color[at] += lean * this.more[at];
      // No shader adds an area light, so what the key leaves of one falls on half of her.
      for (const { light, color, taken } of arrivals) if (isArea(light)) ambient[at] += 0.5 * (1 - taken) * color[at];
    }
    return { ...key, ambient };
  }
}
