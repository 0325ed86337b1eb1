import type { Vec3 } from '@celkit/character';
import {
  Mesh,
  MeshStandardMaterial,
  OrthographicCamera,
  PlaneGeometry,
  Quaternion,
  type Texture,
  Vector3,
  WebGLRenderTarget,
} from 'three';
import type { Backend, Renderer } from '../draw/backend.ts';
import { drawPass, renderOffscreen } from '../draw/offscreen.ts';
import { axes } from './Ambience.ts';

interface Measure {
  version: number;
  time: number;
  /** On each of `axes`. */
  light: Vec3[];
  pending?: Promise<unknown>;
}

/** Every renderer can read bytes back, so each normal is drawn at three exposures. */
const gains = [12, 0.75, 0.03];
/** A row that WebGPU copies without padding. */
const width = 64;
/** An environment that is drawn anew in each frame is measured no more often than this, in milliseconds. */
const leastInterval = 500;
const measures = new WeakMap<Texture, Measure>();

const facing = /* @__PURE__ */ new Vector3(0, 0, 1);

/** A white pixel for each normal. All face the camera, so that they shine alike, and the environment turns instead. */
function createStrip(envMap: Texture, row: number): Mesh<PlaneGeometry, MeshStandardMaterial>[] {
  return axes.map((normal, at) => {
    const material = new MeshStandardMaterial({ envMap, envMapIntensity: gains[row], roughness: 1 });
    material.envMapRotation.setFromQuaternion(new Quaternion().setFromUnitVectors(normal, facing));
    return new Mesh(new PlaneGeometry().translate(6 * row + at + 0.5, 0.5, 0), material);
  });
}

function decode(bytes: ArrayLike<number>): Vec3[] {
  return axes.map((_, at) => {
    const pixels = gains.map((_, row) => [0, 1, 2].map((channel) => bytes[4 * (6 * row + at) + channel]));
    const row = pixels.findIndex((pixel, own) => Math.max(...pixel) < 255 || own === gains.length - 1);
    return pixels[row].map((byte) => byte / 255 / gains[row]) as Vec3;
  });
}

/**
 * The light that an environment map gives on each of `axes`, as three's own materials take it. WebGPURenderer hands
 * it over a frame or two later, and until then it is taken to be an even white.
 */
export function measureEnvironment(backend: Backend, renderer: Renderer, environment: Texture): Measure {
  const version = environment.version + environment.pmremVersion;
  const time = performance.now();
  const measure = measures.get(environment) ?? {
    version: -1,
    time: -Infinity,
    light: axes.map((): Vec3 => [0.7, 0.7, 0.7]),
  };
  measures.set(environment, measure);
  const isTooSoon = environment.isRenderTargetTexture && time - measure.time < leastInterval;
  if (measure.version === version || isTooSoon || measure.pending) return measure;
  Object.assign(measure, { version, time });

  const target = new WebGLRenderTarget(width, 1, { depthBuffer: false });
  const meshes = gains.flatMap((_, row) => createStrip(environment, row));
  const camera = new OrthographicCamera(0, width, 1, 0, -1, 1);
  renderOffscreen(backend, renderer, () => drawPass(renderer, meshes, camera, target));
  const finish = (bytes?: ArrayLike<number>): void => {
    if (bytes) measure.light = decode(bytes);
    measure.pending = undefined;
    target.dispose();
    for (const { geometry, material } of meshes) {
      geometry.dispose();
      material.dispose();
    }
  };
  const read = backend.readRow(renderer, target);
  if (read instanceof Promise) measure.pending = read.then(finish, () => finish());
  else finish(read);
  return measure;
}
