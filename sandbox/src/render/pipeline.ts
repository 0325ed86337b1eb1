import { type Look, resolveScene } from '@celkit/look';
import type { Actor } from './actor.ts';
import { type PassContext, type Piece, usesUniform } from './drawList.ts';
import type { Clearing, Draw } from './gpu/gpu.ts';
import { alphaOrder } from './indexOrder.ts';
import type { Bloom, BloomDraws } from './passes/bloom.ts';
import { colorDraws } from './passes/color.ts';
import { edgeDraws } from './passes/edges.ts';
import { groundDraw } from './passes/ground.ts';
import { imageLineDraw } from './passes/imageLines.ts';
import { prepassDraws } from './passes/prepass.ts';
import { shadowDraws } from './passes/shadow.ts';
import { planMaterial } from './plan/plan.ts';
import { views } from './views.ts';

/** How to draw whatever is on stage. */
export interface Style {
  look: Look;
  /** Packages whose effects are switched off. */
  off?: readonly string[];
  /** A key of `views`; `final` when absent. */
  view?: string;
}

/** Every draw of a frame in one style, pass by pass. A pass whose result nothing reads is empty. */
export interface Pipeline {
  pieces: Piece[];
  shadow: Draw[];
  prepass: Draw[];
  prepassClears: Clearing;
  ground: Draw[];
  picture: Draw[];
  usesStencil: boolean;
  bloom?: BloomDraws;
  warnings: string[];
}

export function buildPipeline(
  context: PassContext,
  bloomPass: Bloom,
  actors: readonly Actor[],
  style: Style,
): Pipeline {
  const { look, off = [], view: viewName = 'final' } = style;
  if (!Object.hasOwn(views, viewName)) throw new Error(`${viewName}: no such view`);
  const view = views[viewName];
  const scene = resolveScene(look, off);
  const warnings = new Set<string>();
  const request = { look, scene, off, warn: (message: string) => void warnings.add(message) };

  const pieces = actors.flatMap((actor) => {
    const { prepared } = actor.geometry;
    return prepared.character.materials.flatMap(({ indexCount, baseColor, alphaMode }, index) => {
      if (indexCount === 0) return [];
      const plan = planMaterial(prepared, index, request);
      const neverSeen = alphaMode !== 'opaque' && baseColor[3] <= 0 && !plan.colorMorphs;
      return neverSeen || plan.techniques.surface === 'hidden' ? [] : { actor, plan };
    });
  });
  // Cutouts discard, which stops a GPU from testing their depth early, so they follow what is opaque.
  pieces.sort((a, b) => alphaOrder[a.plan.alpha] - alphaOrder[b.plan.alpha]);
  const names = new Set(
    actors.flatMap(({ geometry }) => geometry.prepared.character.materials.map(({ name }) => name.normalize())),
  );
  for (const name of Object.keys(look.materials ?? {})) {
    if (actors.length && !names.has(name.normalize()))
      warnings.add(`The look names a material "${name}" that the model lacks`);
  }

  const final = view === views.final;
  const imageLines = view.lines && scene.techniques.imageLines === 'on';
  const picture = [
    ...colorDraws(context, pieces, view),
    ...(view.lines ? edgeDraws(context, pieces) : []),
    ...(imageLines ? [imageLineDraw(context, scene)] : []),
  ];
  const ground = final && scene.techniques.groundShadow === 'on' && pieces.length ? [groundDraw(context, scene)] : [];
  const bloom = final ? bloomPass.build(pieces, scene) : undefined;
  const detail = imageLines ? 'surface' : usesUniform(picture, 'surfaceMap') ? 'hair' : 'depth';
  return {
    pieces,
    shadow: usesUniform([...picture, ...ground], 'shadowMap') ? shadowDraws(context, pieces) : [],
    prepass: usesUniform(picture, 'depthMap') ? prepassDraws(context, pieces, detail) : [],
    // A stale mark of hair is harmless where the depth is that of the far plane.
    prepassClears: detail === 'surface' ? 'all' : 'depth',
    ground,
    picture,
    usesStencil: picture.some(({ command }) => command.state.stencil),
    bloom,
    warnings: [...warnings],
  };
}

export function allDraws({ shadow, prepass, picture, bloom }: Pipeline): Draw[] {
  return [...shadow, ...prepass, ...picture, ...(bloom?.source ?? [])];
}
