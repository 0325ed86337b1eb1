import { BlendFunction, Effect } from 'postprocessing';
import { Uniform, type WebGLRenderer, type WebGLRenderTarget } from 'three';
import type { Renderer } from './draw/backend.ts';
import { createPictureTarget, Post } from './post/Post.ts';
import type { AnyCel } from './valueTypes.ts';
import { webGlBackend } from './webgl/backend.ts';

/** It adds its change to the colour so far, so that the effects before it in the same pass are kept. */
const shader = `uniform sampler2D finished;
void mainImage(const in vec4 inputColor, const in vec2 uv, out vec4 outputColor) {
  outputColor = max(inputColor + texture2D(finished, uv) - texture2D(inputBuffer, uv), 0.0);
}`;

/** A look's bloom, finish and image-space lines, as an effect for the library `postprocessing`. */
export class CelEffect extends Effect {
  readonly #post: Post;
  readonly #output = createPictureTarget();

  /** It follows the look of `cel`. */
  constructor(cel: AnyCel) {
    super('CelEffect', shader, { blendFunction: BlendFunction.SRC });
    this.#post = new Post(webGlBackend, cel);
    this.uniforms.set('finished', new Uniform(this.#output.texture));
  }

  override update(renderer: WebGLRenderer, inputBuffer: WebGLRenderTarget): void {
    this.#output.setSize(inputBuffer.width, inputBuffer.height);
    this.#post.render(renderer as unknown as Renderer, inputBuffer.texture, this.#output);
  }

  override dispose(): void {
    super.dispose();
    this.#post.dispose();
    this.#output.dispose();
  }
}
