import type { Host } from '../host.ts';
import type { Terms } from '../shader/terms.ts';
import { paintedIn } from '../terms/maps.ts';
import { materialTerms } from '../terms/surface.ts';
import { culling, type Draw, type DrawState, type Piece, pieceDraw } from './draw.ts';

/** Whether a piece hides what is behind it, and so counts for depth, rims and shadows. */
export function occludes({ plan }: Piece): boolean {
  return plan.part.role !== 'overlay' && !plan.part.helper && (plan.alpha !== 'blend' || plan.material.depthWrite);
}

/** A piece's whole surface, cut out and not blended, with `outputs` for its pixel. */
export function solidDraw(host: Host, piece: Piece, outputs: Terms, state: DrawState): Draw {
  const { mesh, plan } = piece;
  const graph = `${materialTerms(plan)} vec4 pixel = vec4(0.0); ${outputs}`;
  return pieceDraw(host, piece, mesh.surfaces[plan.index].whole, graph, { cull: culling(piece), ...state });
}

export function shadowDraws(host: Host, pieces: readonly Piece[]): Draw[] {
  const fromLight = 'vec4 clipPosition = lightFromWorld * vec4(worldPosition, 1.0);';
  return pieces
    .filter((piece) => occludes(piece) && !piece.plan.material.castsNoShadow)
    .map((piece) => solidDraw(host, piece, fromLight, { cull: undefined, colorWrite: false }));
}

/** What the prepass writes beside depth: nothing, whether it is hair, or its normal and id for image-space lines. */
export type PrepassDetail = 'depth' | 'hair' | 'surface';

function prepassPixel({ plan }: Piece, detail: PrepassDetail): string {
  // An attribute marks hair, so that it shares a draw with its neighbours.
  if (detail !== 'surface') return `vec4(${detail === 'hair' ? 'onHair' : '0.0'})`;
  const hair = plan.part.role === 'hair';
  // A painted id stays within its material's half of the range, since the upper half means hair.
  const id = paintedIn(plan, 'lineId')
    ? `${hair ? '0.506' : '0.004'} + 0.49 * fract(2.0 * surfaceId + lineId * 0.97)`
    : 'surfaceId';
  return `vec4(formNormal * 0.5 + 0.5, ${id})`;
}

/** The scene's depth, which a multisampled canvas cannot give to its own shaders. */
export function prepassDraws(host: Host, pieces: readonly Piece[], detail: PrepassDetail): Draw[] {
  const state = { colorWrite: detail !== 'depth' };
  return pieces
    .filter(occludes)
    .map((piece) =>
      solidDraw(host, piece, `varying float onHair = meshHair; vec4 pixel = ${prepassPixel(piece, detail)};`, state),
    );
}

/** Each piece in a colour whose red and green bytes make its part's index, plus 1. */
export function pickDraws(host: Host, pieces: readonly Piece[]): Draw[] {
  return pieces
    .filter(({ plan }) => !plan.part.helper)
    .map((piece) => solidDraw(host, piece, 'vec4 pixel = vec4(pickId, 0.0, 1.0);', { depthTest: 'lequal' }));
}
