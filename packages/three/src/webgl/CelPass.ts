import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import type { Renderer } from '../draw/backend.ts';
import { Post } from '../post/Post.ts';
import type { AnyCel } from '../valueTypes.ts';
import { webGlBackend } from './backend.ts';

/** A look's bloom, finish and image-space lines, for `EffectComposer`. It goes after `RenderPass` and before `OutputPass`. */
export class CelPass {
  readonly isPass = true;
  enabled = true;
  needsSwap = true;
  clear = false;
  renderToScreen = false;
  readonly #post: Post;

  /** It follows the look of `cel`. */
  constructor(cel: AnyCel) {
    this.#post = new Post(webGlBackend, cel, () => this.enabled);
  }

  render(renderer: WebGLRenderer, writeBuffer: WebGLRenderTarget, readBuffer: WebGLRenderTarget): void {
    this.#post.render(renderer as unknown as Renderer, readBuffer.texture, this.renderToScreen ? null : writeBuffer);
  }

  /** It takes its size from each picture. */
  setSize(_width: number, _height: number): void {}

  dispose(): void {
    this.#post.dispose();
  }
}
