import type { Host } from '../host.ts';
import type { Ranges } from '../mesh/ShadedMesh.ts';
import type { Terms } from '../shader/terms.ts';
import { hullGraph } from '../terms/lines.ts';
import { surfaceGraph } from '../terms/surface.ts';
import type { View } from '../views.ts';
import { alphaBlend, culling, type Draw, type DrawState, type Piece, pieceDraw } from './draw.ts';

const alphaStates: Record<Piece['plan']['alpha'], DrawState> = {
  opaque: {},
  // Alpha becomes coverage, so it must not also thin the picture's own alpha.
  mask: { alphaToCoverage: true, blend: { color: ['one', 'zero'], alpha: ['one', 'one-minus-src-alpha'] } },
  blend: { blend: alphaBlend },
};

/** How one draw differs from the usual one of its piece. */
export interface DrawOptions extends Pick<Draw, 'raw' | 'queue' | 'when' | 'underHair'> {
  range?: keyof Ranges;
  state?: DrawState;
  terms?: Terms;
  /** It is hair over brows and eyes, or the mark that tells hair how much to cover them. */
  overFeatures?: boolean;
}

/** Collects the draws of surfaces and hulls. */
export class Painter {
  readonly draws: Draw[] = [];

  constructor(
    private readonly host: Host,
    private readonly view: View,
  ) {}

  surface(piece: Piece, options: DrawOptions = {}): void {
    const { plan, mesh } = piece;
    const depthWrite = plan.alpha !== 'blend' || plan.material.depthWrite;
    const state: DrawState = { cull: culling(piece), depthTest: 'lequal', depthWrite, ...alphaStates[plan.alpha] };
    this.add(piece, mesh.surfaces, surfaceGraph(plan, this.view), state, options);
  }

  hull(piece: Piece, options: DrawOptions = {}): void {
    const { plan, mesh } = piece;
    if (!this.view.lines || plan.techniques.hull === 'off') return;
    const graph = hullGraph(plan, this.host.presamples === true && mesh.holdsBaseOf(plan));
    const state: DrawState = { cull: 'front', blend: plan.techniques.nearFade === 'on' ? alphaBlend : undefined };
    this.add(piece, mesh.hulls, graph, state, options);
  }

  private add(piece: Piece, ranges: Ranges[], graph: Terms, usual: DrawState, options: DrawOptions): void {
    const { range = 'whole', state, terms = '', overFeatures, ...rest } = options;
    const triangles = ranges[piece.plan.index][range];
    if (triangles.count === 0) return;
    const draw = pieceDraw(this.host, piece, triangles, graph + terms, { ...usual, ...state });
    if (overFeatures) draw.values.overFeatures = 1;
    const when = piece.plan.material.fades && piece.plan.alpha !== 'blend' ? 'solid' : undefined;
    this.draws.push({ ...draw, when, ...rest });
  }
}
