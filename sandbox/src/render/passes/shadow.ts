import { fitShadowMatrix, type ShadowFit } from '@celkit/lighting';
import { vec3 } from 'gl-matrix';
import type { Actor } from '../actor.ts';
import { DrawList, type PassContext, type Piece } from '../drawList.ts';
import type { Draw } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';
import { cutoutTerms, materialGraph } from '../terms/surface.ts';
import { occludes } from './prepass.ts';

export function shadowDraws(context: PassContext, pieces: readonly Piece[]): Draw[] {
  const list = new DrawList(context);
  for (const piece of pieces.filter(occludes)) {
    const { plan, actor } = piece;
    const { vertex, fragment } = materialGraph(plan);
    const graph = {
      vertex: { ...vertex, 'vec4 clipPosition': 'lightFromWorld * vec4(worldPosition, 1.0)' },
      fragment: { ...fragment, ...cutoutTerms(plan), 'vec4 pixel': 'vec4(0.0)' },
    };
    list.add(piece, actor.geometry.surfaces[plan.index].whole, graph, { colorMask: [false, false, false, false] });
  }
  return list.draws;
}

const hasMoved = ({ moved }: Actor): boolean => moved;

/** One map around all actors, drawn again only when they or the light have moved. */
export class ShadowMap {
  private readonly target: Target;
  private readonly fit: ShadowFit & { center: vec3; toLight: vec3 };
  private readonly min = vec3.create();
  private readonly max = vec3.create();
  private fitted = false;
  private drawn?: readonly Draw[];

  constructor(private readonly context: PassContext) {
    const { gpu, frame } = context;
    this.target = new Target(gpu.regl, { depth: true });
    this.fit = { center: vec3.create(), radius: 1, toLight: vec3.create(), mapSize: 2048 };
    frame.shadowMap = this.target.depth;
    frame.shadowMapSize = this.fit.mapSize;
  }

  invalidate(): void {
    this.fitted = false;
  }

  /** Fits the map around the actors, and returns whether it has to be drawn again. */
  follow(actors: readonly Actor[]): boolean {
    const { fit, min, max } = this;
    const { frame } = this.context;
    if (this.fitted && !actors.some(hasMoved) && vec3.exactEquals(fit.toLight, frame.toLight)) return false;
    this.fitted = true;
    this.drawn = undefined;
    vec3.set(min, Infinity, Infinity, Infinity);
    vec3.negate(max, min);
    for (let index = 0; index < actors.length; index++) actors[index].growBox(min, max);
    const reach = vec3.distance(min, max) / 2;
    if (reach > 0 && reach < Infinity) {
      vec3.lerp(fit.center, min, max, 0.5);
      // A radius that followed every breath would make the shadows' edges crawl.
      fit.radius = 1.25 ** Math.ceil(Math.log(reach * 1.02) / Math.log(1.25));
    }
    vec3.copy(fit.toLight, frame.toLight);
    fitShadowMatrix(frame.lightFromWorld, fit);
    vec3.set(frame.feet, fit.center[0], 0, fit.center[2]);
    return true;
  }

  /** Each side of a split view has draws of its own. */
  draw(draws: readonly Draw[]): void {
    if (draws === this.drawn) return;
    this.drawn = draws;
    this.target.resize(this.fit.mapSize, this.fit.mapSize);
    this.context.gpu.drawInto(this.target, draws, 'depth');
  }
}
