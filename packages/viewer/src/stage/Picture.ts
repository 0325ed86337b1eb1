import { type Cel, CelPass } from '@celkit/three';
import { HalfFloatType, type PerspectiveCamera, type Scene, WebGLRenderTarget } from 'three';
import type { Gpu } from './Gpu.ts';

/** The pixels of a 4K screen. More cost memory that a phone does not have. */
const mostPixels = 3840 * 2160;

/** Draws a scene through its look's bloom and finish, onto one viewer's canvas. */
export class Picture {
  readonly #drawn = new WebGLRenderTarget(1, 1, { type: HalfFloatType, samples: 4 });
  readonly #finished = new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });
  readonly #gpu: Gpu;
  readonly #canvas: HTMLCanvasElement;
  readonly #post: CelPass;

  constructor(gpu: Gpu, canvas: HTMLCanvasElement, cel: Cel) {
    this.#gpu = gpu;
    this.#canvas = canvas;
    this.#post = new CelPass(cel);
  }

  /** Follows the canvas's size on the page. Gives its aspect. */
  fit(): number {
    const canvas = this.#canvas;
    const [across, down] = [canvas.clientWidth || 1, canvas.clientHeight || 1];
    const longest = this.#gpu.renderer.capabilities.maxTextureSize / Math.max(across, down);
    const ratio = Math.min(devicePixelRatio, 2, Math.sqrt(mostPixels / (across * down)), longest);
    const [width, height] = [across, down].map((side) => Math.max(Math.round(side * ratio), 1));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#drawn.setSize(width, height);
    this.#finished.setSize(width, height);
    return across / down;
  }

  draw(scene: Scene, camera: PerspectiveCamera): void {
    const { renderer } = this.#gpu;
    if (renderer.getContext().isContextLost()) return;
    renderer.setRenderTarget(this.#drawn);
    renderer.render(scene, camera);
    this.#post.render(renderer, this.#finished, this.#drawn);
    this.#gpu.present(this.#finished.texture, this.#canvas);
  }

  /** Frees the large targets, until the next draw. */
  rest(): void {
    this.#drawn.dispose();
    this.#finished.dispose();
  }

  dispose(): void {
    this.rest();
    this.#post.dispose();
    this.#canvas.width = 0;
  }
}
