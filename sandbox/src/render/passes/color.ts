import { seeThroughPasses } from '@celkit/see-through';
import { alphaBlend, culling, DrawList, type PassContext, type Piece } from '../drawList.ts';
import type { Ranges } from '../geometry.ts';
import type { DrawState } from '../gpu/commands.ts';
import type { Draw } from '../gpu/gpu.ts';
import { hullGraph } from '../terms/lines.ts';
import { cutoutTerms, materialGraph, seesThrough, surfaceGraph } from '../terms/surface.ts';
import type { View } from '../views.ts';

const [features, , hair, hairOver] = seeThroughPasses().map((pass) => pass.regl as DrawState);

const alphaStates: Record<Piece['plan']['alpha'], DrawState> = {
  opaque: {},
  // Alpha becomes coverage, so it must not also thin the canvas's own alpha.
  mask: {
    sample: { alpha: true } as DrawState['sample'],
    blend: { enable: true, func: { srcRGB: 'one', dstRGB: 'zero', srcAlpha: 'one', dstAlpha: 'one' } },
  },
  blend: { blend: alphaBlend },
};

/** Whether the base colours that the geometry sampled still hold: no look replaces the map, and no morph moves it. */
function hasOwnBase({ actor, plan }: Piece): boolean {
  const { prepared, steadyUvs } = actor.geometry;
  const use = plan.material.maps.base;
  return use !== undefined && plan.maps.base?.image === prepared.character.images[use.image] && steadyUvs[plan.index];
}

function isFeature({ plan }: Piece): boolean {
  return (plan.part.role === 'eye' || plan.part.role === 'brow') && plan.techniques.seeThrough === 'on';
}

/** Surfaces and their hulls, in the order that lets brows and eyes show through the fringe. */
export function colorDraws(context: PassContext, pieces: readonly Piece[], view: View): Draw[] {
  const list = new DrawList(context);
  const showsFeatures = pieces.some(isFeature);
  const hasFringe = (piece: Piece): boolean => showsFeatures && seesThrough(piece.plan);

  const addSurface = (piece: Piece, range: keyof Ranges, state: DrawState = {}): void => {
    const { plan, actor } = piece;
    const over = state === hairOver;
    const depth = { func: 'lequal', mask: plan.alpha !== 'blend' || plan.material.depthWrite } as const;
    list.add(
      piece,
      actor.geometry.surfaces[plan.index][range],
      surfaceGraph(plan, view),
      { cull: culling(plan), depth, ...(over ? {} : alphaStates[plan.alpha]), ...state },
      { overFeatures: Number(over) },
    );
  };
  const addHull = (piece: Piece, range: keyof Ranges, state: DrawState = {}): void => {
    const { plan, actor } = piece;
    if (!view.lines || plan.techniques.hull === 'off') return;
    list.add(
      piece,
      actor.geometry.hulls[plan.index][range],
      hullGraph(plan, hasOwnBase(piece)),
      {
        cull: { enable: true, face: 'front' },
        ...(plan.techniques.nearFade === 'on' && { blend: alphaBlend }),
        ...state,
      },
      { overFeatures: Number(state === hairOver) },
    );
  };
  // A blended lash is a mostly clear quad, so only its solid texels may mark the stencil.
  const addMark = (piece: Piece): void => {
    const { plan, actor } = piece;
    const { vertex, fragment } = materialGraph(plan);
    list.add(
      piece,
      actor.geometry.surfaces[plan.index].whole,
      { vertex, fragment: { ...fragment, ...cutoutTerms(plan), 'vec4 pixel': 'vec4(0.0)' } },
      {
        cull: culling(plan),
        depth: { func: 'lequal', mask: false },
        colorMask: [false, false, false, false],
        ...features,
      },
    );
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
    if (marks(piece)) addMark(piece);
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
  return list.draws;
}
