import { DirectionalLight, NoBlending, ShaderMaterial, type Texture, WebGLRenderer } from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';

/** three's `OutputPass` encodes premultiplied colour as it is, which leaves a bright fringe on a clear background. */
const encodeOverPage = {
  vertexShader: 'varying vec2 vUv; void main() { vUv = uv; gl_Position = vec4(position.xy, 0.0, 1.0); }',
  fragmentShader: `uniform sampler2D picture; varying vec2 vUv;
    void main() {
      vec4 texel = texture2D(picture, vUv);
      float alpha = clamp(texel.a, 0.0, 1.0);
      vec3 color = clamp(texel.rgb / max(alpha, 1e-4), 0.0, 1.0);
      gl_FragColor = vec4(sRGBTransferOETF(vec4(color, 1.0)).rgb * alpha, alpha);
    }`,
  blending: NoBlending,
  depthTest: false,
};

let shared: Gpu | undefined;

/** The page's one WebGL context. A browser allows about sixteen, so every viewer copies its picture from this one. */
export class Gpu {
  readonly renderer: WebGLRenderer;
  /** Each viewer borrows it to draw, so that there is one shadow map. */
  readonly sun = new DirectionalLight();
  readonly #output = new ShaderMaterial({ ...encodeOverPage, uniforms: { picture: { value: null } } });
  readonly #quad = new FullScreenQuad(this.#output);
  #users = 0;

  private constructor() {
    try {
      this.renderer = new WebGLRenderer({ alpha: true, depth: false });
    } catch (cause) {
      throw new Error('This browser cannot show the character: it has no WebGL 2', { cause });
    }
    this.renderer.setSize(1, 1, false);
    this.renderer.shadowMap.enabled = true;
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.set(2048, 2048);
  }

  /** It is freed when the signals of all its users have aborted. */
  static use(signal: AbortSignal): Gpu {
    signal.throwIfAborted();
    shared ??= new Gpu();
    const gpu = shared;
    gpu.#users++;
    // Later than the user's own clean-up, and late enough for a viewer that only changes its model.
    signal.addEventListener('abort', () => setTimeout(() => gpu.#release(), 1000));
    return gpu;
  }

  /** Copies a picture in linear light to a canvas of its size. */
  present(picture: Texture, to: HTMLCanvasElement): void {
    const { renderer } = this;
    const from = renderer.domElement;
    const { width, height } = to;
    // It only grows, since viewers of different sizes take turns.
    if (from.width < width || from.height < height)
      renderer.setSize(Math.max(from.width, width), Math.max(from.height, height), false);
    renderer.setRenderTarget(null);
    renderer.setViewport(0, 0, width, height);
    this.#output.uniforms.picture.value = picture;
    this.#quad.render(renderer);
    const context = to.getContext('2d');
    context?.clearRect(0, 0, width, height);
    context?.drawImage(from, 0, from.height - height, width, height, 0, 0, width, height);
  }

  #release(): void {
    if (--this.#users > 0) return;
    shared = undefined;
    this.sun.dispose();
    this.#output.dispose();
    this.#quad.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
