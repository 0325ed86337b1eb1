import type { Camera, Scene } from 'three';
import { NodeMaterial, type WebGPURenderer } from 'three/webgpu';
import type { Backend, Renderer } from '../draw/backend.ts';
import { createHosts } from '../draw/hostTerms.ts';
import { CelNodeMaterial } from './CelNodeMaterial.ts';
import { Hook, isOnScreen, languageOf, tsl } from './internals.ts';

const asWebGpu = (renderer: Renderer): WebGPURenderer => renderer as unknown as WebGPURenderer;

export const nodeBackend: Backend = {
  .../* @__PURE__ */ createHosts('-1.0'),
  languages: ['wgsl', 'glsl'],
  languageOf: (renderer) => languageOf(asWebGpu(renderer)),

  check(renderer: Renderer): void {
    if (!renderer.isWebGLRenderer) return;
    throw new Error(
      "celShade from '@celkit/three/webgpu' is for WebGPURenderer. For WebGLRenderer, import it from '@celkit/three'",
    );
  },

  // It draws all of the camera's views with one set of uniforms.
  refuses: (camera) =>
    'isArrayCamera' in camera
      ? 'WebGPURenderer does not shade the character for an ArrayCamera, as in WebXR: use WebGLRenderer'
      : undefined,

  ignores: { clippingPlanes: 'put the model in a ClippingGroup' },

  createMaterials: (shader, shadow) => ({ material: new CelNodeMaterial(shader, shadow) }),

  createTellingMaterial(onDrawn): NodeMaterial {
    const hook = new Hook('object', ({ renderer, scene, camera }) =>
      onDrawn(renderer as unknown as Renderer, scene as Scene, camera as Camera),
    );
    const material = new NodeMaterial();
    material.fragmentNode = tsl.Fn(() => {
      tsl.nodeObject(hook).toStack();
      return tsl.vec4(0);
    })();
    return material;
  },

  // Nodes read their values from the object, and skeletons are updated once an animation frame.
  bind(): void {},
  skeletonFor: (skeleton) => skeleton,
  pose(): void {},
  beginRender(): void {},

  viewport(renderer, _, out) {
    const target = renderer.getRenderTarget();
    return (
      target ? out.copy(target.viewport) : asWebGpu(renderer).getViewport(out).multiplyScalar(renderer.getPixelRatio())
    ).floor();
  },

  hasStencil: (renderer) => renderer.getRenderTarget()?.stencilBuffer ?? asWebGpu(renderer).stencil,
  isLinear: () => true,
  isOnScreen,
  readRow: (renderer, target) => asWebGpu(renderer).readRenderTargetPixelsAsync(target, 0, 0, target.width, 1),

  // Pipelines are built off the page's thread anyway.
  compile: (renderer) => asWebGpu(renderer).init(),

  saveState(given): () => void {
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
