import { fitShadowMatrix, type ShadowFit } from '@celkit/lighting';
import { vec3 } from 'gl-matrix';
import type { Actor } from '../actor.ts';
import type { PassContext } from '../calls.ts';
import type { Call } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';

const hasMoved = ({ moved }: Actor): boolean => moved;

/** One map around all actors, drawn again only when they or the light have moved. */
export class ShadowMap {
  private readonly target: Target;
  private readonly fit: ShadowFit & { center: vec3; toLight: vec3 };
  private readonly min = vec3.create();
  private readonly max = vec3.create();
  private fitted = false;
  private drawn?: readonly Call[];

  constructor(private readonly context: PassContext) {
    const { gpu, frame } = context;
    this.target = new Target(gpu.regl, { depth: true });
    this.fit = { center: vec3.create(), radius: 1, toLight: vec3.create(), mapSize: 2048 };
    frame.shadowMap = this.target.depth;
  }

  invalidate(): void {
    this.fitted = false;
  }

  /** Fits the map around the actors. */
  follow(actors: readonly Actor[]): void {
    const { fit, min, max } = this;
    const { frame, gpu } = this.context;
    // A grazing light stretches the map's texels into teeth, which a large picture would show.
    const mapSize = Math.min(frame.bufferSize[1] > 1600 ? 4096 : 2048, gpu.regl.limits.maxTextureSize);
    if (mapSize !== fit.mapSize) this.invalidate();
    fit.mapSize = frame.shadowMapSize = mapSize;
    if (this.fitted && !actors.some(hasMoved) && vec3.exactEquals(fit.toLight, frame.toLight)) return;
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
  }

  /** Each side of a split view has calls of its own. */
  draw(calls: readonly Call[]): void {
    if (calls === this.drawn) return;
    this.drawn = calls;
    this.target.resize(this.fit.mapSize, this.fit.mapSize);
    this.context.gpu.drawInto(this.target, calls, 'depth');
  }
}
