import type { Host } from '../host.ts';
import { seesThrough } from '../terms/surface.ts';
import { type View, views } from '../views.ts';
import { alphaBlend, type Draw, type Piece } from './draw.ts';
import { type DrawOptions, Painter } from './painter.ts';
import { withAlpha, withStencil } from './seeThrough.ts';

function isFeature({ plan }: Piece): boolean {
  return (plan.part.role === 'eye' || plan.part.role === 'brow') && plan.techniques.seeThrough === 'on';
}

/** Layers on a face lie too close for distance to order them. */
function keepsOrder({ plan: { material, part } }: Piece): boolean {
  return material.keepsOrder === true || ['eye', 'brow', 'mouth'].includes(part.role) || part.liesOn !== undefined;
}

const multiplying: DrawOptions = {
  raw: true,
  terms: 'vec3 finalColor = plainBase; vec4 pixel = vec4(displayColor, 1.0);',
  state: { depthWrite: false, alphaToCoverage: false, blend: { color: ['zero', 'src'], alpha: ['zero', 'one'] } },
};

/** A solid part while a morph thins it. The hull follows the surface, whose depth hides all of it but the line. */
function paintFading(painter: Painter, piece: Piece): void {
  const state = { blend: alphaBlend, alphaToCoverage: false };
  const terms = `float alpha = ${piece.plan.alpha === 'mask' ? 'opacity' : 'baseColor.a'};`;
  painter.surface(piece, { when: 'fading', state, terms });
  painter.hull(piece, { when: 'fading', state, terms });
}

/** Surfaces and their hulls, in the order that lets brows and eyes show through the fringe. */
export function colorDraws(host: Host, all: readonly Piece[], view: View, throughHair = true): Draw[] {
  const painter = new Painter(host, view);
  const helping = (kind?: string): Piece[] => all.filter(({ plan }) => plan.part.helper === kind);
  const pieces = helping(undefined);
  const solid = pieces.filter(({ plan }) => plan.alpha !== 'blend');
  const blended = pieces
    .filter(({ plan }) => plan.alpha === 'blend' || plan.material.fades)
    .sort((a, b) => a.plan.material.renderOrder - b.plan.material.renderOrder);
  const fringes = throughHair && pieces.some(isFeature) ? pieces.filter(({ plan }) => seesThrough(plan)) : [];
  const features = fringes.length > 0 ? pieces.filter(isFeature) : [];
  const outsideFringe = (piece: Piece): DrawOptions => ({ range: fringes.includes(piece) ? 'rest' : 'whole' });
  const paintBlended = (group: Piece[]): void => {
    for (const piece of group) {
      if (piece.plan.alpha !== 'blend') paintFading(painter, piece);
      else {
        const options = {
          ...outsideFringe(piece),
          queue: keepsOrder(piece) ? undefined : piece.plan.material.renderOrder,
        };
        painter.hull(piece, options);
        painter.surface(piece, options);
      }
    }
  };

  // Features draw after all that can hide them, so they mark only where they show and no mark needs clearing.
  // Hulls follow surfaces, which lets the depth test reject most of them unshaded.
  for (const piece of solid) if (!features.includes(piece)) painter.surface(piece, outsideFringe(piece));
  for (const piece of solid) painter.hull(piece, outsideFringe(piece));
  const marking: DrawOptions = host.stencil ? { state: { stencil: 'features' } } : {};
  for (const piece of solid) if (features.includes(piece)) painter.surface(piece, marking);

  const last = blended.findLastIndex((piece) => features.includes(piece) && piece.plan.alpha === 'blend');
  const isUnderFringe = (piece: Piece, at: number): boolean =>
    at <= last && (keepsOrder(piece) || piece.plan.material.renderOrder < blended[last].plan.material.renderOrder);
  paintBlended(blended.filter(isUnderFringe));
  if (view === views.final) for (const piece of helping('eyeShadow')) painter.surface(piece, multiplying);
  if (fringes.length > 0)
    (host.stencil ? withStencil : withAlpha)(painter, { features, fringes, masks: helping('faceMask') });
  paintBlended(blended.filter((piece, at) => !isUnderFringe(piece, at)));
  return painter.draws;
}
