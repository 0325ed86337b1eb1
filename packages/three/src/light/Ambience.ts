import type { Vec3 } from '@celkit/character';
import { luminance } from '@celkit/shading';
import { Color, type Euler, type HemisphereLight, type Light, type LightProbe, Vector3 } from 'three';

/** The normals at which ambient light is measured. */
export const axes = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => new Vector3().setComponent(axis, sign)));

const [vector, color] = [new Vector3(), new Color()];

/** Light from all around, as its mean and how it changes with the normal. 1 shows white as white. */
export class Ambience {
  readonly mean = new Vector3();
  /** For red, green and blue. */
  readonly slopes = [new Vector3(), new Vector3(), new Vector3()];

  /** `at` gives the light on the normal `axes[index]`. */
  add(at: (index: number) => Vec3, factor: number, turn?: Euler): void {
    for (const [index, axis] of axes.entries()) {
      const value = at(index);
      this.mean.addScaledVector(vector.fromArray(value), factor / 6);
      vector.copy(axis);
      if (turn) vector.applyEuler(turn);
      for (let channel = 0; channel < 3; channel++)
        this.slopes[channel].addScaledVector(vector, (factor * value[channel]) / 2);
    }
  }

  /** Returns whether the light is of a kind that comes from all around. */
  addLight(light: Light): boolean {
    const factor = light.intensity / Math.PI;
    if ('isAmbientLight' in light) this.mean.addScaledVector(vector.setFromColor(light.color), factor);
    else if ('isHemisphereLight' in light) {
      const up = new Vector3().setFromMatrixPosition(light.matrixWorld).normalize();
      const { groundColor } = light as HemisphereLight;
      this.add(
        (at) => color.lerpColors(groundColor, light.color, 0.5 + 0.5 * axes[at].dot(up)).toArray() as Vec3,
        factor,
      );
    } else if ('isLightProbe' in light)
      this.add((at) => (light as LightProbe).sh.getIrradianceAt(axes[at], new Vector3()).toArray(), factor);
    else return false;
    return true;
  }

  /** Toward its brightest side, and as long as that is brighter than the mean. */
  lean(out: Vector3): Vector3 {
    const [red, green, blue] = this.slopes;
    return out.fromArray(
      [0, 1, 2].map((axis) => luminance([red, green, blue].map((slope) => slope.getComponent(axis)))),
    );
  }

  /** On a normal. */
  along(normal: Vector3): Vec3 {
    return this.slopes.map((slope, channel) =>
      Math.max(this.mean.getComponent(channel) + slope.dot(normal), 0),
    ) as Vec3;
  }
}
