import type { Program } from '@celkit/shading';
import type { Texture } from 'three';
import { type NodeBuilder, NodeMaterial } from 'three/webgpu';
import type { Shader } from '../draw/backend.ts';
import { hasTerm } from '../draw/programs.ts';
import { applyState } from '../draw/renderState.ts';
import { gatherLights } from './lights.ts';
import { type Hook, type Tsl, tsl, Wiring } from './Wiring.ts';

const programIds = new WeakMap<Program, number>();
let programCount = 0;
const wirings = new WeakMap<NodeBuilder, Wiring>();

/** Draws one of the shading's programs. three morphs, skins, lights, clips and fogs as for any node material. */
export class CelNodeMaterial extends NodeMaterial {
  static override get type(): string {
    return 'CelNodeMaterial';
  }

  // three leaves properties that start so out of a material's cache key.
  readonly _shader: Shader;
  private readonly _beforeRender?: Hook;

  constructor(shader: Shader, beforeRender?: Hook) {
    super();
    this._shader = shader;
    this._beforeRender = beforeRender;
    applyState(this, shader.state);
    this.fog = shader.output === 'color' && hasTerm(shader.program.vertex, 'viewPosition');
    this.lights = hasTerm(shader.program.fragment, 'sceneLight');
    // Also tells three that the uniforms may change with each draw. Data keeps its sign, which colours do not.
    this.outputNode = shader.output === 'points' ? tsl.property('vec4', 'pixel_fragment') : tsl.output;
    if (!programIds.has(shader.program)) programIds.set(shader.program, programCount++);
  }

  /** A build binds a texture once however often it is named, and by how it is sampled. */
  override customProgramCacheKey(): string {
    const { program, output, inputs } = this._shader;
    const textures = Object.values(inputs).flatMap(({ value }) =>
      (value as Texture)?.isTexture ? (value as Texture) : [],
    );
    const sampling = textures.map((map) => [
      textures.indexOf(map),
      map.minFilter,
      map.magFilter,
      map.wrapS,
      map.wrapT,
      map.type,
      map.isRenderTargetTexture,
    ]);
    return `celkit ${programIds.get(program)} ${output} ${sampling}`;
  }

  override setupPosition(builder: NodeBuilder): Tsl {
    const { program, inputs } = this._shader;
    if (this._beforeRender) tsl.nodeObject(this._beforeRender).toStack();
    if (hasTerm(program.vertex, 'smoothNormal')) tsl.normalLocal.assign(tsl.attribute('restSmoothNormal', 'vec3'));
    const position = super.setupPosition(builder);
    const wiring = new Wiring(builder, program, inputs, ({ material }) => (material as CelNodeMaterial)._shader.inputs);
    wirings.set(builder, wiring);
    wiring.runVertex();
    return position;
  }

  override setupPositionView(builder: NodeBuilder): Tsl {
    const wiring = wirings.get(builder) as Wiring;
    return wiring.term('viewPosition', 'vertex')?.mul(wiring.uniform('sceneScale')) ?? tsl.vec3(0);
  }

  override setupModelViewProjection(builder?: NodeBuilder): Tsl {
    return wirings.get(builder as NodeBuilder)?.term('clipPosition', 'vertex');
  }

  /** Our own depth buffers are never logarithmic. */
  override setupDepth(builder: NodeBuilder): void {
    if (this._shader.output !== 'data') super.setupDepth(builder);
  }

  override setupDiffuseColor(builder: NodeBuilder): void {
    const wiring = wirings.get(builder) as Wiring;
    wiring.runFragment(() => gatherLights(wiring, builder));
    wiring.term('kept')?.lessThan(0).discard();
    tsl.diffuseColor.assign(wiring.term('pixel'));
  }

  override setupLighting(): Tsl {
    return tsl.diffuseColor.rgb;
  }
}

/** For three's shadow pass, which has a material of its own: whether a fragment is kept. */
export function shadowMask({ program, inputs }: Shader): Tsl {
  return tsl.Fn((builder: NodeBuilder) => {
    const wiring = new Wiring(builder, program, inputs, () => inputs);
    const vertexStage = tsl.Fn(() => {
      wiring.runVertex();
      return tsl.float(0);
    });
    const entered = tsl.varying(vertexStage()).toVar();
    entered.toStack();
    wiring.runFragment();
    return wiring.term('kept', 'fragment').greaterThanEqual(entered);
  })();
}
