import type { SceneSettings } from '@celkit/look';
import type { Host } from '../host.ts';
import type { Range, ShadedMesh } from '../mesh/ShadedMesh.ts';
import type { BoundMap } from '../plan/maps.ts';
import type { MaterialPlan } from '../plan/plan.ts';
import { materialValues, parameterValues, samplerMap, type UniformValue } from '../plan/values.ts';
import { link, type Program } from '../shader/link.ts';
import type { Terms } from '../shader/terms.ts';

/** WebGPU's names. */
export type BlendFactor = 'zero' | 'one' | 'src' | `${'' | 'one-minus-'}${'src' | 'dst'}-alpha`;

export interface DrawState {
  cull?: 'back' | 'front';
  /** `less` when absent. */
  depthTest?: 'less' | 'lequal' | 'none';
  depthWrite?: boolean;
  colorWrite?: boolean;
  /** The source's factor, then the destination's. */
  blend?: Record<'color' | 'alpha', readonly [BlendFactor, BlendFactor]>;
  alphaToCoverage?: boolean;
  /** The pass of `seeThroughPasses` whose stencil state it takes. */
  stencil?: 'features' | 'others' | 'hair' | 'hairOver';
}

export const alphaBlend: DrawState['blend'] = {
  color: ['src-alpha', 'one-minus-src-alpha'],
  alpha: ['one', 'one-minus-src-alpha'],
};

/** One part of one actor. */
export interface Piece {
  /** Its index in the cast. */
  actor: number;
  mesh: ShadedMesh;
  plan: MaterialPlan;
}

/** A draw of one large triangle. */
export interface ScreenDraw {
  program: Program;
  state: DrawState;
  /** Its own uniforms. */
  values: Record<string, UniformValue>;
}

/** A draw of a piece. The host keeps `morphedUniforms` up to date for `plan.morphed`, and skips it at an alpha of 0. */
export interface Draw extends ScreenDraw, Piece, Range {
  maps: Record<string, BoundMap>;
  /** Its pixel is a mark or a factor, which the host must not fog or tone-map. */
  raw?: boolean;
  /** Neighbours with the same queue are drawn back to front, by their parts' centres. */
  queue?: number;
  /** The part whose `seeThroughFade` it has, if not its own. */
  underHair?: number;
  /** Drawn only while the morphed alpha is 1, or only while it is less. */
  when?: 'solid' | 'fading';
}

export function pieceDraw(host: Host, piece: Piece, range: Range, graph: Terms, state: DrawState): Draw {
  const program = link(graph, host);
  const names = program.uniforms.map(({ name }) => name);
  const maps: Draw['maps'] = {};
  for (const name of names) {
    const map = samplerMap(name, piece.plan);
    if (map) maps[name] = map;
  }
  return { ...piece, ...range, program, state, maps, values: materialValues(names, piece.plan) };
}

export function screenDraw(host: Host, scene: SceneSettings, graph: Terms, state: DrawState = {}): ScreenDraw {
  const program = link(graph, host);
  const names = program.uniforms.map(({ name }) => name);
  return { program, state: { depthTest: 'none', ...state }, values: parameterValues(names, scene.parameters) };
}

export function culling({ plan }: Piece): DrawState['cull'] {
  return plan.material.doubleSided ? undefined : 'back';
}

export function usesInput(draws: readonly ScreenDraw[], input: string): boolean {
  return draws.some(({ program }) => program.uniforms.some(({ name }) => name === input));
}
