import { type Cel, celShade } from '@celkit/three';
import { type AnimationClip, Group, type Mesh, PerspectiveCamera, Scene } from 'three';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';
import { nameOf, naming } from '../download.ts';
import { type Playback, prefersReducedMotion } from '../playback.ts';
import type { Settings } from '../settings.ts';
import { listenToUser } from './controls.ts';
import { Gpu } from './Gpu.ts';
import { Lighting } from './Lighting.ts';
import { Motion } from './Motion.ts';
import { type Extent, measure, Orbit } from './Orbit.ts';
import { Picture } from './Picture.ts';
import { disposeMeshes, meshesOf, readModel } from './readModel.ts';
import { watchCel } from './watchCel.ts';

export interface StageRequest {
  url: string;
  file: Blob;
  look?: string;
  host: HTMLElement;
  canvas: HTMLCanvasElement;
  playback: Playback;
  /** Aborting it frees everything, during the load or after it. */
  signal: AbortSignal;
  /** Of the shading, from 0 to 1. */
  onProgress(share: number): void;
  onCameraChange(): void;
}

/** `auto-rotate` waits this long after the user has moved the camera. */
const restMilliseconds = 3000;

let queue: Promise<unknown> = Promise.resolve();

/** Preparation opens a context of its own to read textures, so twenty at once would exhaust the browser's. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work);
  queue = result.then(
    () => {},
    () => {},
  );
  return result;
}

/** One loaded model in one element. It draws only while it is on screen and something moves. */
export class Stage {
  readonly cel: Cel;
  readonly motion: Motion;
  readonly #camera = new PerspectiveCamera();
  readonly orbit = new Orbit(this.#camera);
  readonly #holder = new Group();
  readonly #lighting = new Lighting();
  readonly #scene = new Scene().add(this.#holder, this.#lighting.group);
  readonly #calm = prefersReducedMotion();
  readonly #gpu: Gpu;
  readonly #picture: Picture;
  readonly #meshes: Mesh[];
  #settings!: Settings;
  #extent!: Extent;
  #isShown = false;
  #frame?: number;
  #lastTime?: number;
  #blinkTimer?: ReturnType<typeof setTimeout>;
  #restTimer?: ReturnType<typeof setTimeout>;

  static async open(request: StageRequest): Promise<Stage> {
    const { url, file, look, signal } = request;
    const gpu = Gpu.use(signal);
    const gltf = await naming(url, async () => readModel(url, await file.arrayBuffer(), gpu.renderer));
    const meshes = meshesOf(gltf.scene);
    // Skinned meshes move out of the bounds by which three.js culls.
    for (const mesh of meshes) Object.assign(mesh, { castShadow: true, receiveShadow: true, frustumCulled: false });
    gltf.scene.name = nameOf(url);
    let cel: Cel | undefined;
    try {
      cel = await inTurn(() => celShade(gltf.scene, { look, signal, onProgress: request.onProgress }));
      signal.throwIfAborted();
      return new Stage(request, gpu, gltf, meshes, cel);
    } catch (error) {
      cel?.dispose();
      disposeMeshes(meshes);
      throw error;
    }
  }

  private constructor(request: StageRequest, gpu: Gpu, gltf: GLTF, meshes: Mesh[], cel: Cel) {
    const { host, canvas, signal } = request;
    this.#gpu = gpu;
    this.#meshes = meshes;
    this.#picture = new Picture(gpu, canvas, cel);
    this.#holder.add(gltf.scene);
    this.cel = watchCel(cel, this.wake);
    this.motion = new Motion(gltf, request.playback);

    const onInput = (): void => {
      clearTimeout(this.#restTimer);
      this.#restTimer = setTimeout(() => {
        this.#restTimer = undefined;
        if (this.#settings.turnRate !== 0) this.wake();
      }, restMilliseconds);
      this.wake();
      request.onCameraChange();
    };
    listenToUser(host, canvas, this.orbit, onInput, signal);
    gpu.renderer.domElement.addEventListener('webglcontextrestored', this.wake, { signal });
    // The window's resize also tells of a new pixel ratio.
    addEventListener('resize', this.wake, { signal });
    const sizes = new ResizeObserver(this.wake);
    sizes.observe(canvas);
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      this.show(false);
      clearTimeout(this.#restTimer);
      this.#picture.dispose();
      this.#lighting.dispose();
      cel.dispose();
      disposeMeshes(meshes);
    });
  }

  readClips(url: string, file: Blob): Promise<AnimationClip[]> {
    return naming(url, async () => {
      const { avatar } = this.motion;
      if (!avatar) throw new Error('animation-src plays a VRMA on a VRM, and this model is not a VRM');
      return avatar.readClips(await file.arrayBuffer(), nameOf(url).replace(/\.vrma$/i, ''));
    });
  }

  /** `changed` names attributes. Without it, all are new. */
  configure(settings: Settings, changed?: Set<string>): void {
    this.#settings = settings;
    if (!changed || changed.has('orientation')) {
      const [roll, pitch, yaw] = settings.orientation;
      this.#holder.rotation.set(pitch, yaw, roll, 'YXZ');
      this.motion.update(0, true);
      this.#holder.updateMatrixWorld(true);
      this.#extent = measure(this.#meshes);
    }
    this.orbit.configure(settings, this.#extent);
    if (!changed || ['camera-orbit', 'camera-target', 'orientation'].some((name) => changed.has(name)))
      this.orbit.reset();
    if (!changed) this.orbit.update(Infinity);
    this.wake();
  }

  show(isShown: boolean): void {
    this.#isShown = isShown;
    clearTimeout(this.#blinkTimer);
    if (isShown) {
      this.#blinkLater();
      this.wake();
    } else {
      if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
      [this.#frame, this.#lastTime] = [undefined, undefined];
      this.#picture.rest();
    }
  }

  readonly wake = (): void => {
    if (this.#isShown) this.#frame ??= requestAnimationFrame(this.#tick);
  };

  /** Draws now, `seconds` later than the last picture. */
  draw(seconds = 0): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    const isCalm = this.#calm.matches;
    const turnRate = isCalm || this.#restTimer !== undefined ? 0 : this.#settings.turnRate;
    this.orbit.turned += turnRate * seconds;
    this.#camera.aspect = this.#picture.fit();
    const moving = [
      turnRate !== 0,
      this.orbit.update(isCalm ? Infinity : seconds),
      this.motion.update(seconds, isCalm),
    ];
    this.#lighting.aim(this.#gpu.sun, this.#settings, this.#extent, this.orbit.turned);
    this.#picture.draw(this.#scene, this.#camera);
    if (moving.includes(true)) this.wake();
    else this.#lastTime = undefined;
  }

  readonly #tick = (now: number): void => {
    // A hidden tab gets no frames, and must not make up for them.
    const seconds = Math.min((now - (this.#lastTime ?? now - 16)) / 1000, 0.25);
    this.#lastTime = now;
    this.draw(seconds);
  };

  #blinkLater(): void {
    if (!this.motion.avatar) return;
    const blink = (): void => {
      if (!this.#calm.matches && this.motion.blink()) this.wake();
      this.#blinkLater();
    };
    this.#blinkTimer = setTimeout(blink, 2000 + 4000 * Math.random());
  }
}
