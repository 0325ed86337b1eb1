import { type Look, resolveScene } from '@celkit/look';
import {
  type Draw,
  type FramePlan,
  link,
  materialValues,
  planFrame,
  planMaterial,
  type ScreenDraw,
  type ShadedMesh,
  shadowDraws,
  usesInput,
} from '@celkit/shading';
import type { Model } from '../read/model.ts';
import { sizeOf } from '../read/pixels.ts';
import type { Backend } from './backend.ts';
import { poseGraph } from './hostTerms.ts';
import { createSlot, fillSlots, type Inputs } from './inputs.ts';
import type { Shape, Shapes } from './Shapes.ts';
import { Textures } from './Textures.ts';

/** A draw with its own uniforms, which a character and its clones share. */
export interface Call extends Pick<ScreenDraw, 'program' | 'state'> {
  draw?: Draw;
  slots: Inputs;
  shapes: Shape[];
}

/** Everything that one look draws of one character, apart from where it stands. */
export class Wardrobe {
  readonly plan: FramePlan;
  readonly passes: Record<'picture' | 'shadow' | 'prepass' | 'pose', Call[]>;
  readonly textures: Textures;
  private readonly calls: Call[];

  constructor(
    { host }: Backend,
    private readonly model: Model,
    private readonly mesh: ShadedMesh,
    shapes: Shapes,
    private readonly look: Look,
  ) {
    this.plan = planFrame([mesh], { look }, host);
    this.textures = new Textures(model.images.textures);
    const { picture, prepass, pieces } = this.plan;
    const callsOf = (draws: readonly Draw[]): Call[] => draws.map((draw) => this.createCall(draw, shapes.of(draw)));
    const pose: Call = {
      program: link(poseGraph, host),
      state: { depthTest: 'none' },
      slots: {},
      shapes: shapes.points(),
    };
    this.passes = {
      picture: callsOf(picture),
      shadow: callsOf(shadowDraws(host, pieces)),
      prepass: callsOf(prepass),

      pose: usesInput(picture, 'posedMap') ? [pose] : [],
    };
    this.calls = Object.values(this.passes).flat();
    for (const kind of ['mesh', 'edges'] as const) {
      const own = this.calls.filter(({ draw }) => (draw?.geometry ?? 'mesh') === kind);
      shapes.provide(
        kind,
        own.flatMap(({ program }) => program.vertex.attributes),
      );
    }
  }

  /** Sets uniforms in every draw that has them. */
  override(values: Record<string, number>): void {
    for (const { slots } of this.calls) fillSlots(slots, values);
  }

  /** After a part's colours have changed. Returns false if that needs other shaders or draws. */
  recolor(part: number): boolean {
    const calls = this.calls.filter(({ draw }) => draw?.plan.index === part);
    const before = calls[0]?.draw?.plan;
    const { prepared } = this.mesh;
    const plan = planMaterial(prepared, part, { look: this.look, scene: resolveScene(this.look), off: [], warn() {} });
    if (!before) return plan.hidden || plan.material.baseColor[3] <= 0;
    if (JSON.stringify(plan.techniques) !== JSON.stringify(before.techniques)) return false;
    for (const { draw, slots } of calls as Required<Call>[]) {
      const names = Object.keys(draw.values);
      const [was, now] = [materialValues(names, draw.plan), materialValues(names, plan)];
      // A pass may have set a value of its own, which stays.
      fillSlots(
        slots,
        Object.fromEntries(
          Object.entries(now).filter(([name, value]) => typeof value !== 'number' || value !== was[name]),
        ),
      );
      this.trueSizes(draw, slots);
    }
    return true;
  }

  private createCall(draw: Draw, shapes: Shape[]): Call {
    const slots: Inputs = {};
    for (const input of draw.program.uniforms) if (input.source === 'draw') slots[input.name] = createSlot(input);
    fillSlots(slots, draw.values);
    for (const [name, map] of Object.entries(draw.maps)) slots[name].value = this.textures.get(map);
    this.trueSizes(draw, slots);
    return { program: draw.program, state: draw.state, draw, slots, shapes };
  }

  /** The character's images are only small copies. */
  private trueSizes({ maps }: Draw, slots: Inputs): void {
    for (const [name, { image }] of Object.entries(maps)) {
      const texture = this.model.images.textures.get(image);
      if (texture) fillSlots(slots, { [`${name}Size`]: sizeOf(texture) });
    }
  }
}
