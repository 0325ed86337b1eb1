import { cutout, keptTerm } from '../terms/presence.ts';
import { alphaBlend, type DrawState, type Piece } from './draw.ts';
import type { DrawOptions, Painter } from './painter.ts';

/** The parts that take part in showing brows and eyes through hair. The features are drawn already. */
export interface SeeThrough {
  features: Piece[];
  /** Unseen shapes that take the mark off what lies behind them. */
  masks: Piece[];
  fringes: Piece[];
}

const unseen: DrawState = { depthWrite: false, alphaToCoverage: false };

/** Draws that write no colour. A blended lash is a mostly clear quad, so only its solid texels count. */
function marking(piece: Piece, alpha: string, state: DrawState): DrawOptions {
  const terms = `${keptTerm(piece.plan, cutout(piece.plan))} vec4 pixel = vec4(0.0, 0.0, 0.0, ${alpha});`;
  return { raw: true, terms, state: { ...unseen, ...state } };
}

/** Solid features have marked the stencil as they drew. Hair goes beside the marks, and then, blended, over them. */
export function withStencil(painter: Painter, { features, masks, fringes }: SeeThrough): void {
  const mark = (piece: Piece, state: DrawState): void =>
    painter.surface(piece, marking(piece, '0.0', { colorWrite: false, ...state }));
  for (const piece of features) if (piece.plan.alpha === 'blend') mark(piece, { stencil: 'features' });
  for (const piece of masks) mark(piece, { stencil: 'others', cull: undefined });
  const variants: DrawOptions[] = [
    { range: 'fringe', state: { stencil: 'hair' } },
    { range: 'fringe', state: { stencil: 'hairOver', blend: alphaBlend, alphaToCoverage: false }, overFeatures: true },
  ];
  for (const options of variants) {
    for (const piece of fringes) painter.surface(piece, options);
    for (const piece of fringes) painter.hull(piece, options);
  }
}

/** The picture's alpha holds, for a moment, how much of each pixel the hair may cover. */
export function withAlpha(painter: Painter, { features, masks, fringes }: SeeThrough): void {
  const setAlpha: DrawState = { blend: { color: ['zero', 'one'], alpha: ['one', 'zero'] } };
  const byAlpha: DrawState = { blend: { color: ['dst-alpha', 'one-minus-dst-alpha'], alpha: ['zero', 'one'] } };
  // Two alphas cannot both blend one draw, so a blended fringe's soft texels are drawn apart.
  const solidOnly = ({ plan }: Piece): string => (plan.alpha === 'blend' ? keptTerm(plan, 'opacity - 0.98') : '');

  // The background may be clear, which is not a mark.
  for (const piece of fringes) {
    const options = { ...marking(piece, '1.0', setAlpha), range: 'fringe' } as const;
    painter.surface(piece, { ...options, terms: options.terms + solidOnly(piece) });
    painter.hull(piece, options);
  }
  // The hair's own parameters say how far it lets them through.
  const { seeThroughFade } = fringes[0].plan.parameters;
  for (const piece of features) {
    const plan = { ...piece.plan, parameters: { ...piece.plan.parameters, seeThroughFade } };
    const over = { overFeatures: true, underHair: fringes[0].plan.index };
    painter.surface({ ...piece, plan }, { ...marking(piece, 'coverMark', setAlpha), ...over });
  }
  for (const piece of masks) painter.surface(piece, marking(piece, '1.0', { ...setAlpha, cull: undefined }));
  for (const piece of fringes) painter.surface(piece, { range: 'fringe', state: byAlpha, terms: solidOnly(piece) });
  for (const piece of fringes) painter.hull(piece, { range: 'fringe', state: byAlpha });
  for (const piece of features) painter.surface(piece, marking(piece, '1.0', { ...setAlpha, depthTest: 'none' }));
  for (const piece of fringes.filter(({ plan }) => plan.alpha === 'blend')) {
    painter.surface(piece, { range: 'fringe', terms: keptTerm(piece.plan, 'alpha - 0.004', '0.98 - opacity') });
  }
}
