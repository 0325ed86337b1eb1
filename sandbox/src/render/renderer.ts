import { runThrough, type Steps, type Vec4 } from '@celkit/character';
import { lightPresets } from '@celkit/look';
import type { Style } from '@celkit/shading';
import type { DrawCommand } from 'regl';
import { Actor, type Performer } from './actor.ts';
import type { PassContext } from './calls.ts';
import { Frame, type Shot, type Tile } from './frame.ts';
import { Geometry } from './geometry.ts';
import { Gpu } from './gpu/gpu.ts';
import { Target } from './gpu/target.ts';
import { sortByDistance } from './order.ts';
import { Bloom } from './passes/bloom.ts';
import { pickPart } from './passes/pick.ts';
import { createPoseCommand } from './passes/pose.ts';
import { ShadowMap } from './passes/shadow.ts';
import { allCalls, buildPipeline, type Pipeline } from './pipeline.ts';

export interface RendererStats {
  /** In the last frame. */
  drawCalls: number;
  /** Since the start. */
  shadersCompiled: number;
  /** Alive now. */
  textures: number;
  buffers: number;
  framebuffers: number;
}

/** Draws performers in a style. After a lost context is restored, destroy it and make another. */
export class Renderer {
  private readonly context: PassContext;
  private readonly poseCommand: DrawCommand;
  private readonly onCanvas: DrawCommand;
  private readonly shadowMap: ShadowMap;
  private readonly prepass: Target;
  private readonly bloom: Bloom;
  private actors: Actor[] = [];
  private pipelines: Pipeline[] = [];
  private castsShadows = false;
  private current?: Pipeline;
  private readonly viewport = { x: 0, y: 0, width: 1, height: 1 };
  private readonly scissor = { x: 0, y: 0, width: 1, height: 1 };
  private readonly cleared: { color: Vec4; depth: number; stencil: number };

  /** Throws an error that says what is missing where WebGL or an extension is. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    { antialias = true }: { antialias?: boolean } = {},
  ) {
    const gpu = new Gpu(canvas, antialias);
    const frame = new Frame();
    this.context = { gpu, frame };
    this.cleared = { color: frame.background, depth: 1, stencil: 0 };
    this.poseCommand = createPoseCommand(gpu);
    this.shadowMap = new ShadowMap(this.context);
    this.bloom = new Bloom(this.context);
    this.prepass = new Target(gpu.regl, { depth: true });
    frame.depthMap = this.prepass.depth;
    frame.surfaceMap = this.prepass.color;
    this.onCanvas = gpu.regl({
      viewport: () => this.viewport,
      scissor: { enable: () => this.pipelines.length > 1, box: () => this.scissor },
    });
  }

  get gl(): WebGLRenderingContext {
    return this.context.gpu.regl._gl;
  }

  get stats(): RendererStats {
    const { regl, drawCalls, commands } = this.context.gpu;
    const { textureCount, bufferCount, framebufferCount } = regl.stats;
    return {
      drawCalls,
      shadersCompiled: commands.compiled,
      textures: textureCount,
      buffers: bufferCount,
      framebuffers: framebufferCount,
    };
  }

  /**
   * Sets who is drawn and how: one style, or two for a split view. Returns warnings about the looks.
   * Call it again after any change to a look; what is unchanged is reused. If it throws, all stays as it was.
   */
  stage(performers: readonly Performer[], styles: readonly Style[]): string[] {
    return runThrough(this.stageInSteps(performers, styles));
  }

  /** `stage`, with pauses. One must end before the next begins. Until it ends, the renderer draws what it did. */
  *stageInSteps(performers: readonly Performer[], styles: readonly Style[]): Steps<string[]> {
    const { gpu } = this.context;
    const known = [...this.actors];
    try {
      const actors = performers.map((performer) => this.actorFor(performer, known));
      const pipelines: Pipeline[] = [];
      yield;
      for (const style of styles) pipelines.push(yield* buildPipeline(this.context, this.bloom, actors, style));
      this.shadowMap.invalidate();
      this.pipelines = pipelines;
      this.actors = actors;
      this.castsShadows = this.pipelines.some(({ shadow }) => shadow.length);
    } finally {
      const retired = known.filter((actor) => !this.actors.includes(actor));
      for (const actor of retired) actor.destroy();
      for (const geometry of new Set(retired.map((actor) => actor.geometry))) {
        if (!this.actors.some((actor) => actor.geometry === geometry)) geometry.destroy();
      }
      gpu.textures.keepOnly(new Set(this.pipelines.flatMap(allCalls).flatMap(({ draw }) => Object.values(draw))));
    }
    return [...new Set(this.pipelines.flatMap(({ plan }) => plan.warnings))];
  }

  /** Draws one frame over the whole canvas. */
  draw(shot: Shot, tile?: Tile): void {
    const { gpu, frame } = this.context;
    const { pipelines, viewport, scissor } = this;
    gpu.drawCalls = 0;
    frame.set(shot, this.gl, tile);
    for (let index = 0; index < this.actors.length; index++) this.actors[index].follow(this.poseCommand);
    if (this.castsShadows) this.shadowMap.follow(this.actors);

    viewport.x = -frame.bufferOffset[0];
    viewport.y = -frame.bufferOffset[1];
    viewport.width = frame.bufferSize[0];
    viewport.height = frame.bufferSize[1];
    scissor.height = frame.canvasSize[1];
    const divide = Math.round(frame.bufferSize[0] * (shot.split ?? 0.5)) - frame.bufferOffset[0];
    // The prepass and the glow cover the whole picture, but the sides of a split view share their targets.
    const wholePassesKept = tile?.continues === true && pipelines.length === 1;
    for (let side = 0; side < pipelines.length; side++) {
      scissor.x = side === 0 ? 0 : Math.max(divide, 0);
      scissor.width = (side + 1 < pipelines.length ? divide : frame.canvasSize[0]) - scissor.x;
      frame.tints.updateFor(shot.preset && lightPresets[shot.preset], pipelines[side].world);
      if (scissor.width > 0) this.drawPipeline(pipelines[side], wholePassesKept);
    }
  }

  /** The index of the part at a place in the last frame, given in shares of its size from the top left. */
  pick(x: number, y: number): number | undefined {
    return pickPart(this.context, this.actors, this.pipelines[0]?.plan.pieces ?? [], x, y);
  }

  destroy(): void {
    this.context.gpu.regl.destroy();
  }

  private actorFor(performer: Performer, known: Actor[]): Actor {
    const { gpu } = this.context;
    const alike = known.filter(({ geometry }) => geometry.prepared === performer.prepared);
    const same = alike.find(({ pose }) => pose === performer.pose);
    if (same) return same;
    const actor = new Actor(gpu, alike[0]?.geometry ?? new Geometry(gpu.regl, performer.prepared), performer);
    known.push(actor);
    return actor;
  }

  private drawPipeline(pipeline: Pipeline, wholePassesKept: boolean): void {
    const { gpu, frame } = this.context;
    if (pipeline.shadow.length) this.shadowMap.draw(pipeline.shadow);
    if (pipeline.prepass.length && !wholePassesKept) {
      this.prepass.resize(frame.bufferSize[0], frame.bufferSize[1]);
      gpu.drawInto(this.prepass, pipeline.prepass, pipeline.plan.prepassNeedsClearColor ? 'all' : 'depth');
    }
    if (pipeline.bloom && !wholePassesKept) this.bloom.prepare(pipeline.bloom);
    this.current = pipeline;
    this.onCanvas(this.drawPicture);
  }

  private readonly drawPicture = (): void => {
    const { gpu, frame } = this.context;
    const { ground, picture, bloom } = this.current as Pipeline;
    gpu.regl.clear(this.cleared);
    if (bloom) gpu.draw(bloom.backdrop);
    if (frame.background[3] > 0) gpu.draw(ground);
    sortByDistance(picture, frame.viewFromWorld as Float32Array);
    gpu.draw(picture);
    if (bloom) this.bloom.overlay(bloom);
  };
}
