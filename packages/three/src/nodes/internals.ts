// All that relies on more of WebGPURenderer than its manual says. `test/reliances.test.ts` has a test for each.
import type { Language } from '@celkit/shading';
import * as TSL from 'three/tsl';
import { Node, type NodeBuilder, type NodeFrame } from 'three/webgpu';

/** TSL's types differ much between the versions that this package runs on. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Tsl = any;
export const tsl: Tsl = TSL;

export const languageOf = ({ backend }: { backend: object }): Language =>
  'isWebGPUBackend' in backend ? 'wgsl' : 'glsl';

/** The renderer draws into a target of its own, which it then tone-maps and encodes for the canvas. */
export function isOnScreen(renderer: { getRenderTarget(): object | null }): boolean {
  const target = renderer.getRenderTarget();
  return !target || 'isPostProcessingRenderTarget' in target;
}

/** A node with no code, which runs a callback before each draw, or once a render. */
export class Hook extends Node {
  constructor(
    when: 'object' | 'render',
    private readonly callback: (frame: NodeFrame) => void,
  ) {
    super('void');
    this[when === 'object' ? 'updateType' : 'updateBeforeType'] = when;
  }

  override update(frame: NodeFrame): undefined {
    this.callback(frame);
  }

  override updateBefore(frame: NodeFrame): undefined {
    this.callback(frame);
  }

  override generate(): string {
    return '';
  }
}

/** An expression as text. It lists the variables and functions that it names, so that three keeps and declares them. */
export class Code extends Node {
  constructor(
    private readonly valueType: string,
    private readonly text: string,
    readonly uses: Node[],
  ) {
    super(valueType);
  }

  override generate(builder: NodeBuilder, output?: string | null): string {
    for (const node of this.uses) node.build(builder);
    return (builder as Tsl).format(this.text, this.valueType, output);
  }
}

/** How much of a light passes its shadow map, inside a lighting model's `direct`. */
export function shadowOf({ lightNode }: Tsl, { object, renderer }: Tsl): Tsl {
  const shadowed = object.receiveShadow && renderer.shadowMap.enabled && lightNode.shadowNode;
  return tsl.float(shadowed ? lightNode.shadowNode : 1);
}

/** The colour of the instance that is being drawn, in the vertex stage. */
export function instanceTint({ object }: Tsl): Tsl {
  return object.instanceColor ? tsl.varyingProperty('vec3', 'vInstanceColor') : tsl.vec3(1);
}
