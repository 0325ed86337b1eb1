import { type Look, resolveScene } from '@celkit/look';
import type { Host } from '../host.ts';
import { alphaOrder } from '../mesh/indexOrder.ts';
import type { ShadedMesh } from '../mesh/ShadedMesh.ts';
import { type PlanRequest, planMaterial } from '../plan/plan.ts';
import { edgeGraph } from '../terms/lines.ts';
import { groundGraph, imageLineGraph } from '../terms/screen.ts';
import { views } from '../views.ts';
import { type BloomPasses, bloomPasses } from './bloom.ts';
import { colorDraws } from './color.ts';
import { prepassDraws, shadowDraws } from './depth.ts';
import { alphaBlend, type Draw, type Piece, pieceDraw, type ScreenDraw, screenDraw, usesInput } from './draw.ts';

/** How to draw whatever is on stage. */
export interface Style {
  look: Look;
  /** Packages whose effects are switched off. */
  off?: readonly string[];
  /** A key of `views`; `final` when absent. */
  view?: string;
}

/** Every draw of a frame, in order. A pass whose result nothing reads is empty. */
export interface FramePlan {
  pieces: Piece[];
  /** Into `shadowMap`, a depth texture. */
  shadow: Draw[];
  /** Into `depthMap` and `surfaceMap`, as large as the picture. */
  prepass: Draw[];
  /** Otherwise only depth needs clearing: a stale mark of hair is harmless at the far plane. */
  prepassNeedsClearColor: boolean;
  bloom?: BloomPasses;
  /** The rest go into the picture, after the bloom's backdrop. */
  ground: ScreenDraw[];
  picture: Draw[];
  /** The picture of a figure too small for brows to show through hair. */
  distantPicture(): Draw[];
  imageLines: ScreenDraw[];
  warnings: string[];
}

function planPieces(cast: readonly ShadedMesh[], request: PlanRequest): Piece[] {
  const pieces = cast.flatMap((mesh, actor) =>
    mesh.prepared.character.materials.flatMap(({ indexCount, baseColor, alphaMode }, index) => {
      if (indexCount === 0) return [];
      const plan = planMaterial(mesh.prepared, index, request);
      const neverSeen = alphaMode !== 'opaque' && baseColor[3] <= 0 && !plan.morphed.has('base');
      return (neverSeen || plan.hidden) && plan.part.helper !== 'faceMask' ? [] : { actor, mesh, plan };
    }),
  );
  const named = {
    material: [request.look.materials, cast.flatMap(({ prepared }) => prepared.character.materials)],
    part: [request.look.parts, cast.flatMap(({ prepared }) => prepared.parts)],
  } as const;
  for (const [kind, [entries = {}, known]] of cast.length ? Object.entries(named) : []) {
    const names = new Set(known.map(({ name }) => name.normalize()));
    for (const name of Object.keys(entries)) {
      if (!names.has(name.normalize())) request.warn(`The look names a ${kind} "${name}" that the model lacks`);
    }
  }
  // Cutouts discard, which stops a GPU from testing their depth early, so they follow what is opaque.
  return pieces.sort((a, b) => alphaOrder[a.plan.alpha] - alphaOrder[b.plan.alpha]);
}

/** Strokes on the mesh's own edges, which the vertex stage classifies each frame. */
function edgeDraws(host: Host, pieces: readonly Piece[]): Draw[] {
  const state = { blend: alphaBlend, depthWrite: false };
  return pieces
    .filter(({ plan }) => plan.techniques.edges === 'on')
    .map((piece) => pieceDraw(host, piece, piece.mesh.edges.ranges[piece.plan.index], edgeGraph(piece.plan), state));
}

/** Works out which passes a style needs for a cast. Call it when either changes, not for each frame. */
export function planFrame(cast: readonly ShadedMesh[], style: Style, host: Host): FramePlan {
  const { look, off = [], view: viewName = 'final' } = style;
  if (!Object.hasOwn(views, viewName)) throw new Error(`${viewName}: no such view`);
  const view = views[viewName];
  const scene = resolveScene(look, off);
  const warnings = new Set<string>();
  const final = view === views.final;
  if (!final) scene.techniques.bloom = 'off';
  const warn = (message: string): void => void warnings.add(message);
  const pieces = planPieces(cast, { look, scene, off, warn, decodesSrgb: host.decodesSrgb });

  const edges = view.lines ? edgeDraws(host, pieces) : [];
  const picture = [...colorDraws(host, pieces, view), ...edges];
  const hasGround = final && scene.techniques.groundShadow === 'on' && pieces.length > 0;
  const ground = hasGround ? [screenDraw(host, scene, groundGraph, { blend: alphaBlend, cull: 'back' })] : [];
  const hasImageLines = view.lines === true && scene.techniques.imageLines === 'on';
  const detail = hasImageLines ? 'surface' : usesInput(picture, 'surfaceMap') ? 'hair' : 'depth';
  return {
    pieces,
    shadow: usesInput([...picture, ...ground], 'shadowMap') ? shadowDraws(host, pieces) : [],
    prepass: hasImageLines || usesInput(picture, 'depthMap') ? prepassDraws(host, pieces, detail) : [],
    prepassNeedsClearColor: hasImageLines,
    bloom: bloomPasses(host, pieces, scene),
    ground,
    picture,
    distantPicture: () => [...colorDraws(host, pieces, view, false), ...edges],
    imageLines: hasImageLines ? [screenDraw(host, scene, imageLineGraph(scene), { blend: alphaBlend })] : [],
    warnings: [...warnings],
  };
}
