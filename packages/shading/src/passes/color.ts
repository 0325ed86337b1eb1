import type { Host } from '../host.ts';
import type { Ranges } from '../mesh/ShadedMesh.ts';
import { hullGraph } from '../terms/lines.ts';
import { seesThrough, surfaceGraph } from '../terms/surface.ts';
import type { View } from '../views.ts';
import { solidDraw } from './depth.ts';
import { alphaBlend, culling, type Draw, type DrawState, type Piece, pieceDraw } from './draw.ts';

const features: DrawState = { stencil: 'features' };
const hair: DrawState = { stencil: 'hair' };
const hairOver: DrawState = { stencil: 'hairOver', blend: alphaBlend, alphaToCoverage: false };

const alphaStates: Record<Piece['plan']['alpha'], DrawState> = {
  opaque: {},
  // Alpha becomes coverage, so it must not also thin the canvas's own alpha.
  mask: { alphaToCoverage: true, blend: { color: ['one', 'zero'], alpha: ['one', 'one'] } },
  blend: { blend: alphaBlend },
};

function isFeature({ plan }: Piece): boolean {
  return (plan.part.role === 'eye' || plan.part.role === 'brow') && plan.techniques.seeThrough === 'on';
}

/** Surfaces and their hulls, in the order that lets brows and eyes show through the fringe. */
export function colorDraws(host: Host, pieces: readonly Piece[], view: View): Draw[] {
  const draws: Draw[] = [];
  const showsFeatures = pieces.some(isFeature);
  const hasFringe = (piece: Piece): boolean => showsFeatures && seesThrough(piece.plan);

  const add = (draw: Draw): void => {
    if (draw.state.stencil === 'hairOver') draw.values.overFeatures = 1;
    if (draw.count > 0) draws.push(draw);
  };
  const addSurface = (piece: Piece, range: keyof Ranges, state?: DrawState): void => {
    const { plan, mesh } = piece;
    const depthWrite = plan.alpha !== 'blend' || plan.material.depthWrite;
    const own: DrawState = { cull: culling(piece), depthTest: 'lequal', depthWrite, ...alphaStates[plan.alpha] };
    add(pieceDraw(host, piece, mesh.surfaces[plan.index][range], surfaceGraph(plan, view), { ...own, ...state }));
  };
  const addHull = (piece: Piece, range: keyof Ranges, state?: DrawState): void => {
    const { plan, mesh } = piece;
    if (!view.lines || plan.techniques.hull === 'off') return;
    const own: DrawState = { cull: 'front', blend: plan.techniques.nearFade === 'on' ? alphaBlend : undefined };
    const graph = hullGraph(plan, host.presamples === true && mesh.holdsBaseOf(plan));
    add(pieceDraw(host, piece, mesh.hulls[plan.index][range], graph, { ...own, ...state }));
  };

  const solid = pieces.filter(({ plan }) => plan.alpha !== 'blend');
  const blended = pieces
    .filter(({ plan }) => plan.alpha === 'blend')
    .sort((a, b) => a.plan.material.renderOrder - b.plan.material.renderOrder);
  const fringes = [...solid, ...blended].filter(hasFringe);
  const marks = (piece: Piece): boolean => fringes.length > 0 && isFeature(piece);
  const outsideFringe = (piece: Piece): keyof Ranges => (hasFringe(piece) ? 'rest' : 'whole');
  const addBlended = (piece: Piece): void => {
    addHull(piece, outsideFringe(piece));
    addSurface(piece, outsideFringe(piece));
    // A blended lash is a mostly clear quad, so only its solid texels may mark the stencil.
    const marking: DrawState = { depthTest: 'lequal', depthWrite: false, colorWrite: false, ...features };
    if (marks(piece)) add(solidDraw(host, piece, '', marking));
  };

  // Features draw after all that can hide them, so they mark only where they show and no mark needs clearing.
  // Hulls follow surfaces, which lets the depth test reject most of them unshaded.
  for (const piece of solid) if (!marks(piece)) addSurface(piece, outsideFringe(piece));
  for (const piece of solid) addHull(piece, outsideFringe(piece));
  for (const piece of solid) if (marks(piece)) addSurface(piece, 'whole', features);
  const underFringe = blended.findLastIndex(marks) + 1;
  for (const piece of blended.slice(0, underFringe)) addBlended(piece);
  for (const state of [hair, hairOver]) {
    for (const piece of fringes) addSurface(piece, 'fringe', state);
    for (const piece of fringes) addHull(piece, 'fringe', state);
  }
  for (const piece of blended.slice(underFringe)) addBlended(piece);
  return draws;
}
