import { Box3, MathUtils, type Mesh, type PerspectiveCamera, Vector3 } from 'three';
import type { Settings } from '../settings.ts';
import { materialsOf } from './readModel.ts';

/** The upright cylinder round a model. */
export interface Extent {
  centre: Vector3;
  radius: number;
  halfHeight: number;
}

/** As it is posed now. A sample of each mesh's corners is enough, and skinning all of them is slow. */
export function measure(meshes: Mesh[]): Extent {
  const shown = meshes.filter((mesh) => materialsOf(mesh).some(({ opacity }) => opacity > 0));
  const points = (shown.length > 0 ? shown : meshes).flatMap((mesh) => {
    const { index, attributes } = mesh.geometry;
    const count = index?.count ?? attributes.position?.count ?? 0;
    const stride = Math.ceil(count / 1500);
    return Array.from({ length: count && Math.floor(count / stride) }, (_, at) =>
      mesh.getVertexPosition(index?.getX(at * stride) ?? at * stride, new Vector3()).applyMatrix4(mesh.matrixWorld),
    );
  });
  const box = new Box3().setFromPoints(points);
  const centre = box.getCenter(new Vector3());
  const radius = points.reduce((most, { x, z }) => Math.max(most, Math.hypot(x - centre.x, z - centre.z)), 1e-4);
  return { centre, radius, halfHeight: Math.max(box.max.y - centre.y, 1e-4) };
}

interface Place {
  theta: number;
  phi: number;
  /** A factor on the distance that the attribute asks for. */
  zoom: number;
  x: number;
  y: number;
  z: number;
}

const easeSeconds = 0.06;

/** The camera, which eases to where the attributes and the user send it. */
export class Orbit {
  /** How far `auto-rotate` has turned the model. */
  turned = 0;
  readonly #camera: PerspectiveCamera;
  readonly #goal: Place = { theta: 0, phi: 0, zoom: 1, x: 0, y: 0, z: 0 };
  readonly #now: Place = { ...this.#goal };
  #settings!: Settings;
  #extent!: Extent;

  constructor(camera: PerspectiveCamera) {
    this.#camera = camera;
  }

  /** The distance at which the whole model fits, from any side. */
  get #framing(): number {
    const { radius, halfHeight } = this.#extent;
    const slope = Math.tan(this.#settings.fov / 2);
    return Math.max(halfHeight / slope + radius, radius / Math.sin(Math.atan(slope * this.#camera.aspect)));
  }

  get #asked(): number {
    const { value, isShare } = this.#settings.orbit.radius;
    return isShare ? value * this.#framing : value;
  }

  configure(settings: Settings, extent: Extent): void {
    this.#settings = settings;
    this.#extent = extent;
  }

  /** Goes back to the attributes. */
  reset(): void {
    const { orbit, target } = this.#settings;
    const [x, y, z] = this.#extent.centre.toArray().map((middle, axis) => target[axis] ?? middle);
    Object.assign(this.#goal, { theta: orbit.theta, phi: orbit.phi, zoom: 1, x, y, z });
    this.turn(0, 0);
    // The short way round.
    this.#now.theta -= 2 * Math.PI * Math.round((this.#now.theta - orbit.theta) / (2 * Math.PI));
  }

  describe(): { theta: number; phi: number; radius: number } {
    const { theta, phi, zoom } = this.#goal;
    return { theta, phi, radius: zoom * this.#asked };
  }

  turn(theta: number, phi: number): void {
    this.#goal.theta += theta;
    this.#goal.phi = MathUtils.clamp(this.#goal.phi + phi, 0.001, Math.PI - 0.001);
  }

  zoom(factor: number): void {
    const whole = this.#framing / this.#asked;
    this.#goal.zoom = MathUtils.clamp(this.#goal.zoom * factor, Math.min(whole / 10, 1), Math.max(2 * whole, 1));
  }

  /** By shares of the picture's height. The target stays near the model. */
  pan(right: number, up: number): void {
    const goal = this.#goal;
    const { centre, radius, halfHeight } = this.#extent;
    const height = 2 * goal.zoom * this.#asked * Math.tan(this.#settings.fov / 2);
    const step = new Vector3(right * height, up * height, 0).applyQuaternion(this.#camera.quaternion);
    const from = new Vector3().copy(goal).sub(centre);
    const reach = Math.max(Math.hypot(radius, halfHeight), from.length());
    Object.assign(goal, from.add(step).clampLength(0, reach).add(centre));
  }

  /** Places the camera, and gives whether it has further to go. Infinite seconds make it jump. */
  update(seconds: number): boolean {
    const [now, goal, camera] = [this.#now, this.#goal, this.#camera];
    const size = Math.hypot(this.#extent.radius, this.#extent.halfHeight);
    const keys = Object.keys(goal) as (keyof Place)[];
    for (const key of keys) now[key] = MathUtils.lerp(goal[key], now[key], Math.exp(-seconds / easeSeconds));
    const isMoving = keys.some((key) => Math.abs(goal[key] - now[key]) > 5e-4 * ('xyz'.includes(key) ? size : 1));
    if (!isMoving) Object.assign(now, goal);

    const distance = now.zoom * this.#asked;
    camera.position.setFromSphericalCoords(distance, now.phi, now.theta - this.turned).add(now);
    camera.lookAt(now.x, now.y, now.z);
    Object.assign(camera, {
      fov: MathUtils.radToDeg(this.#settings.fov),
      near: distance / 20,
      far: distance + 40 * size,
    });
    camera.updateProjectionMatrix();
    return isMoving;
  }
}
