import { type NodeBuilder, NodeMaterial } from 'three/webgpu';
import type { Shader } from '../draw/backend.ts';
import { samplingKey } from '../draw/inputs.ts';
import { hasTerm, idOf } from '../draw/programs.ts';
import { applyState } from '../draw/renderState.ts';
import { type Tsl, tsl } from './internals.ts';
import { gatherLights } from './lights.ts';
import { Wiring } from './Wiring.ts';

const wirings = new WeakMap<NodeBuilder, Wiring>();

/** Draws one of the shading's programs. three morphs, skins, lights, clips and fogs as for any node material. */
export class CelNodeMaterial extends NodeMaterial {
  static override get type(): string {
    return 'CelNodeMaterial';
  }

  readonly #shader: Shader;

  constructor(shader: Shader, shadow?: Shader) {
    super();
    this.#shader = shader;
    if (shadow) Object.assign(this, shadowNodes(shadow));
    applyState(this, shader.state);
    this.fog = shader.output === 'color' && hasTerm(shader.program.vertex, 'viewPosition');
    this.lights = hasTerm(shader.program.fragment, 'sceneLight');
    // Also tells three that the uniforms may change with each draw. Data keeps its sign, which colours do not.
    this.outputNode = shader.output === 'points' ? tsl.property('vec4', 'pixel_fragment') : tsl.output;
  }

  override customProgramCacheKey(): string {
    const { program, output, slots } = this.#shader;
    return `celkit ${idOf(program)} ${output} ${samplingKey(slots)}`;
  }

  override setupPosition(builder: NodeBuilder): Tsl {
    const { program } = this.#shader;
    if (hasTerm(program.vertex, 'smoothNormal')) tsl.normalLocal.assign(tsl.attribute('restSmoothNormal', 'vec3'));
    const position = super.setupPosition(builder);
    const wiring = new Wiring(builder, this.#shader, 'slots');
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
    if (this.#shader.output !== 'data') super.setupDepth(builder);
  }

  override setupDiffuseColor(builder: NodeBuilder): void {
    const wiring = wirings.get(builder) as Wiring;
    wiring.runFragment(() => gatherLights(wiring, builder));
    wiring.term('kept')?.lessThan(0).discard();
    tsl.diffuseColor.assign(wiring.term('pixel'));
    // For the `emissive` output of MRT.
    if (wiring.term('emitted')) tsl.emissive.assign(wiring.term('emitted').add(wiring.term('dissolveGlow')));
  }

  override setupLighting(): Tsl {
    return tsl.diffuseColor.rgb;
  }
}

/** For three's shadow pass, which has a material of its own: where a vertex is, and whether a fragment is kept. */
function shadowNodes(shader: Shader): { castShadowPositionNode: Tsl; maskShadowNode: Tsl } {
  const wiringOf = (builder: NodeBuilder): Wiring => {
    if (!wirings.has(builder)) wirings.set(builder, new Wiring(builder, shader, 'shadowSlots'));
    return wirings.get(builder) as Wiring;
  };
  const position = tsl.Fn((builder: NodeBuilder) => {
    const wiring = wiringOf(builder);
    wiring.runVertex();
    return tsl.modelWorldMatrixInverse.mul(wiring.term('clipPosition', 'vertex')).xyz;
  });
  const mask = tsl.Fn((builder: NodeBuilder) => {
    const wiring = wiringOf(builder);
    wiring.runFragment();
    return wiring.term('kept', 'fragment').greaterThanEqual(0);
  });
  return {
    castShadowPositionNode: position(),
    maskShadowNode: hasTerm(shader.program.fragment, 'kept') ? mask() : null,
  };
}
