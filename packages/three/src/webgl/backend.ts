import type { Program } from '@celkit/shading';
import { type Camera, ShaderMaterial, UniformsLib, UniformsUtils, Vector4, type WebGLRenderer } from 'three';
import type { Backend, Renderer, Shader } from '../draw/backend.ts';
import { createHosts } from '../draw/hostTerms.ts';
import { applyState } from '../draw/renderState.ts';
import { beginView } from '../draw/view.ts';
import { type GlslShaders, printShaders } from './shaders.ts';

const printed = new WeakMap<Program, Record<string, GlslShaders>>();

function createMaterial({ program, state, inputs }: Shader, output: Shader['output'] | 'shadow'): ShaderMaterial {
  const known = printed.get(program) ?? {};
  printed.set(program, known);
  known[output] ??= printShaders(program, output, 'sunLights' in UniformsLib.lights);
  const shaders = known[output];
  const fog = output === 'color';
  const threes = UniformsUtils.merge([shaders.lights ? UniformsLib.lights : {}, fog ? UniformsLib.fog : {}]);
  const material = new ShaderMaterial({ ...shaders, uniforms: { ...threes, ...inputs }, fog, clipping: true });
  material.toneMapped = output === 'color';
  applyState(material, state);
  return material;
}

const asWebGl = (renderer: Renderer): WebGLRenderer => renderer as unknown as WebGLRenderer;

/** The render, camera and target for which the characters are up to date. A lost context brings a new `info`. */
const current: { info?: object; frame?: number; camera?: number; target?: number } = {};

export const webGlBackend: Backend = {
  .../* @__PURE__ */ createHosts('1.0'),

  check(renderer: Renderer): void {
    if (renderer.isWebGLRenderer) return;
    throw new Error(
      "celShade from '@celkit/three' is for WebGLRenderer. For WebGPURenderer, import it from '@celkit/three/webgpu'",
    );
  },

  refuses: () => undefined,

  createMaterial: (shader) => createMaterial(shader, shader.output),

  cutShadow(mesh, shader): void {
    mesh.customDepthMaterial = mesh.customDistanceMaterial = createMaterial(shader, 'shadow');
  },

  beforeDraw(renderer, scene, camera): void {
    const { info } = asWebGl(renderer);
    // A scene with glass is drawn into a target first, within one render.
    const target = renderer.getRenderTarget()?.texture.id;
    const sameRender = current.info === info && current.frame === info.render.frame;
    if (sameRender && current.camera === camera.id && current.target === target) return;
    beginView(webGlBackend, renderer, scene, camera);
    Object.assign(current, { info, frame: info.render.frame, camera: camera.id, target });
  },

  viewport: (renderer, camera: Camera & { viewport?: Vector4 }, out) =>
    camera.viewport ? out.copy(camera.viewport) : asWebGl(renderer).getCurrentViewport(out),

  interrupt(renderer, camera): () => void {
    // The views of an array camera have viewports that no render target knows.
    const viewport = webGlBackend.viewport(renderer, camera, new Vector4());
    return () => asWebGl(renderer).state.viewport(viewport);
  },
};
