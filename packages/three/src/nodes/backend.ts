import type { Camera, Scene } from 'three';
import type { NodeMaterial, WebGPURenderer } from 'three/webgpu';
import type { Backend, Renderer } from '../draw/backend.ts';
import { createHosts } from '../draw/hostTerms.ts';
import { beginView } from '../draw/view.ts';
import { CelNodeMaterial, shadowMask } from './CelNodeMaterial.ts';
import { Hook } from './Wiring.ts';

const asWebGpu = (renderer: Renderer): WebGPURenderer => renderer as unknown as WebGPURenderer;

/** One node for all materials, so that three runs it once a render. */
const beforeRender = /* @__PURE__ */ new Hook('render', ({ renderer, scene, camera }) =>
  beginView(nodeBackend, renderer as unknown as Renderer, scene as Scene, camera as Camera),
);

export const nodeBackend: Backend = {
  .../* @__PURE__ */ createHosts('-1.0'),

  check(renderer: Renderer): void {
    if (!renderer.isWebGLRenderer) return;
    throw new Error(
      "celShade from '@celkit/three/webgpu' is for WebGPURenderer. For WebGLRenderer, import it from '@celkit/three'",
    );
  },

  // It draws all of the camera's views with one set of uniforms.
  refuses: (camera) =>
    'isArrayCamera' in camera
      ? 'WebGPURenderer does not draw the character for an ArrayCamera, as in WebXR: use WebGLRenderer'
      : undefined,

  createMaterial: (shader) =>
    new CelNodeMaterial(
      shader,
      shader.inputs.sceneScale && (shader.output === 'color' || shader.output === 'mark') ? beforeRender : undefined,
    ),

  cutShadow(mesh, shader): void {
    (mesh.material as NodeMaterial).maskNode = shadowMask(shader);
  },

  beforeDraw(): void {},

  viewport(renderer, _, out) {
    const target = renderer.getRenderTarget();
    return (
      target ? out.copy(target.viewport) : asWebGpu(renderer).getViewport(out).multiplyScalar(renderer.getPixelRatio())
    ).floor();
  },

  interrupt(given): () => void {
    const renderer = asWebGpu(given);
    const [mrt, drawObject, { opaque }] = [renderer.getMRT(), renderer.getRenderObjectFunction(), renderer];
    renderer.setMRT(null);
    renderer.setRenderObjectFunction(null);
    renderer.opaque = true;
    return () => {
      renderer.setMRT(mrt);
      renderer.setRenderObjectFunction(drawObject);
      renderer.opaque = opaque;
    };
  },
};
