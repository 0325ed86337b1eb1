import type { Program } from '@celkit/shading';
import {
  type Camera,
  ColorManagement,
  type Material,
  ShaderMaterial,
  type Skeleton,
  UniformsLib,
  UniformsUtils,
  type Vector4,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import type { Backend, RenderCallback, Renderer, Shader } from '../draw/backend.ts';
import { createHosts } from '../draw/hostTerms.ts';
import type { Slot } from '../draw/inputs.ts';
import { uniformNames } from '../draw/programs.ts';
import { applyState } from '../draw/renderState.ts';
import { isOnScreen, nextPose, reverseDepth, SkeletonView } from './internals.ts';
import { type GlslShaders, printShaders } from './shaders.ts';

const printed = new WeakMap<Program, Record<string, GlslShaders>>();

/** Draws one of the shading's programs, with the values of whichever object has it. */
class CelMaterial extends ShaderMaterial {
  readonly names: string[];
  /** Those of the object that it drew last. */
  slots: readonly Slot[];

  constructor({ program, state, slots }: Shader, output: Shader['output'] | 'shadow') {
    const known = printed.get(program) ?? {};
    printed.set(program, known);
    known[output] ??= printShaders(program, output, 'sunLights' in UniformsLib.lights);
    const fog = output === 'color';
    const uniforms = UniformsUtils.merge([known[output].lights ? UniformsLib.lights : {}, fog ? UniformsLib.fog : {}]);
    super({ ...known[output], uniforms, fog, clipping: true, toneMapped: fog });
    [this.names, this.slots] = [uniformNames(program), slots];
    for (const [at, name] of this.names.entries()) uniforms[name] = slots[at];
    applyState(this, state);
  }
}

const asWebGl = (renderer: Renderer): WebGLRenderer => renderer as unknown as WebGLRenderer;
const skeletons = new WeakMap<Skeleton, Skeleton>();
let lastBound: number | undefined;

function createTellingMaterial(onDrawn: RenderCallback): Material {
  const material = new ShaderMaterial();
  material.onBeforeRender = (renderer, scene, camera) => onDrawn(renderer as unknown as Renderer, scene, camera);
  return material;
}

export const webGlBackend: Backend = {
  .../* @__PURE__ */ createHosts('1.0'),
  languages: ['glsl'],
  languageOf: () => 'glsl',

  check(renderer: Renderer): void {
    if (renderer.isWebGLRenderer) return;
    throw new Error(
      "celShade from '@celkit/three' is for WebGLRenderer. For WebGPURenderer, import it from '@celkit/three/webgpu'",
    );
  },

  refuses: () => undefined,
  ignores: {},

  createMaterials: (shader, shadow) => ({
    material: new CelMaterial(shader, shader.output),
    depth: shadow && new CelMaterial(shadow, 'shadow'),
  }),

  createTellingMaterial,

  bind(material, slots): void {
    const own = material as CelMaterial & { id: number };
    const { slots: before, names, uniforms } = own;
    for (let at = 0; before !== slots && at < slots.length; at++)
      if (slots[at] !== before[at]) uniforms[names[at]] = slots[at];
    own.slots = slots;
    // The renderer uploads by itself when the material changes.
    own.uniformsNeedUpdate = own.id === lastBound;
    lastBound = own.id;
  },

  skeletonFor(skeleton): Skeleton {
    if (!skeletons.has(skeleton)) skeletons.set(skeleton, new SkeletonView(skeleton));
    return skeletons.get(skeleton) as Skeleton;
  },

  // r185 takes a skeleton that the last frame's shadow map has used to be up to date.
  pose: (skeleton) => skeleton.update(),

  beginRender(renderer, camera): void {
    nextPose();
    reverseDepth(asWebGl(renderer), camera);
  },

  viewport(renderer, camera: Camera & { viewport?: Vector4 }, out): Vector4 {
    if (camera.viewport) return out.copy(camera.viewport);
    // The current one is empty until something has set it, which a canvas that came with its size may never do.
    if (asWebGl(renderer).getCurrentViewport(out).z > 0) return out;
    return asWebGl(renderer).getViewport(out).multiplyScalar(renderer.getPixelRatio());
  },

  hasStencil: (renderer) =>
    renderer.getRenderTarget()?.stencilBuffer ?? asWebGl(renderer).getContextAttributes()?.stencil === true,

  isLinear(renderer): boolean {
    const space = renderer.getRenderTarget()?.texture.colorSpace ?? asWebGl(renderer).outputColorSpace;
    return !isOnScreen(renderer) || space === ColorManagement.workingColorSpace;
  },

  isOnScreen,

  readRow(renderer, target): Uint8Array {
    const bytes = new Uint8Array(4 * target.width);
    asWebGl(renderer).readRenderTargetPixels(target as WebGLRenderTarget, 0, 0, target.width, 1, bytes);
    return bytes;
  },

  compile: (renderer, objects, scene, camera) =>
    Promise.all(objects.map((object) => asWebGl(renderer).compileAsync(object, camera, scene))),

  saveState: () => () => {},
};
