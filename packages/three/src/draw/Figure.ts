import { FloatType, NearestFilter, Object3D, RenderTarget, type Skeleton } from 'three';
import type { RenderKind } from '../Effects.ts';
import type { Alteration } from '../follow/alterations.ts';
import type { MaterialWatch } from '../follow/MaterialWatch.ts';
import type { Member } from '../Member.ts';
import type { Call, Calls, Style } from '../shared/Style.ts';
import { createDraw, type DrawMesh, type Drawn } from './DrawMesh.ts';
import type { Instance } from './Instance.ts';
import type { Inputs } from './inputs.ts';
import { posedWidth } from './Shapes.ts';
import type { View } from './View.ts';

interface FigureMesh extends Drawn {
  /** By patch. */
  readonly surfaces: ReadonlyMap<number, { entry: number; watch?: MaterialWatch }>;
  canDraw(call: Call): boolean;
}

/** One mesh's draws, under an object for each pass. */
export interface MeshDraws extends Record<keyof Calls, Object3D> {
  all: DrawMesh[];
  /** The binding's version when they were last linked. */
  linkedAt: number;
}

/** What a render asks of every figure. */
export interface Request {
  frame: number;
  kind: RenderKind;
  /** Equal for equal kinds. */
  key: string;
}

interface Choice {
  style: Style;
  draws: Map<FigureMesh, MeshDraws>;
}

const createHolder = (): Object3D =>
  Object.assign(new Object3D(), { name: 'celkit draws', matrixAutoUpdate: false, matrixWorldAutoUpdate: false });

/** One member of one instance: the user's meshes that stand for it, and their draws. */
export class Figure {
  /** By the index of the mesh that each is, or is a clone of. */
  readonly bindings = new Map<number, FigureMesh>();
  readonly inputs: Inputs = {};
  /** Where geometric edges find their vertices. */
  posed?: RenderTarget;
  private readonly built = new Map<Calls, Map<FigureMesh, MeshDraws>>();
  /** By the few choices that a render makes. */
  private readonly chosen = new Map<string, (Choice | undefined)[]>();
  private readonly skeletons: Skeleton[] = [];
  private version: number;
  private judged?: { views: readonly View[]; isDistant: boolean };

  constructor(
    readonly member: Member,
    readonly instance: Instance,
  ) {
    this.version = member.version;
  }

  /** Draws are made for all meshes at once, since three orders transparent ones at one depth by their ids. */
  setBinding(index: number, binding: FigureMesh | undefined): void {
    if (binding) this.bindings.set(index, binding);
    else this.bindings.delete(index);
    this.built.clear();
    this.chooseAgain();
  }

  /** After a material has been altered. */
  chooseAgain(): void {
    this.chosen.clear();
  }

  /** Cloning gives each mesh a skeleton of its own, where one would do. */
  shareSkeleton(skeleton: Skeleton): Skeleton {
    const isAlike = ({ bones, boneInverses }: Skeleton): boolean =>
      boneInverses === skeleton.boneInverses && bones.every((bone, at) => bone === skeleton.bones[at]);
    return this.skeletons.find(isAlike) ?? this.skeletons[this.skeletons.push(skeleton) - 1];
  }

  isDistantIn(views: readonly View[]): boolean {
    if (views !== this.judged?.views)
      this.judged = { views, isDistant: views.every((view) => this.instance.detailIn(view) === 0) };
    return this.judged.isDistant;
  }

  drawsOf(binding: FigureMesh, request: Request, vanishing: boolean, distant: boolean): MeshDraws | undefined {
    const { member } = this;
    if (this.version !== member.version) {
      this.version = member.version;
      this.built.clear();
      this.chooseAgain();
    }
    const choices = this.chosen.get(request.key) ?? [];
    this.chosen.set(request.key, choices);
    const at = Number(vanishing) + 2 * Number(distant);
    choices[at] ??= this.choose(request.kind, vanishing, distant);
    const { style, draws } = choices[at];
    style.textures.follow(request.frame);
    return draws.get(binding);
  }

  dispose(): void {
    this.posed?.dispose();
  }

  private choose(kind: RenderKind, vanishing: boolean, distant: boolean): Choice {
    const alterations = new Map<number, Alteration>();
    let usesStencil = false;
    for (const { surfaces } of this.bindings.values()) {
      for (const { entry, watch } of surfaces.values()) {
        if (watch?.alteration) alterations.set(entry, watch.alteration);
        usesStencil ||= watch?.state?.stencilWrite === true;
      }
    }
    const variant = { ...kind, stencil: kind.stencil && !usesStencil, vanishing, alterations };
    const { calls, style } = this.member.calls(variant, distant);
    const draws = this.built.get(calls) ?? this.build(calls);
    this.built.set(calls, draws);
    return { style, draws };
  }

  private build(calls: Calls): Map<FigureMesh, MeshDraws> {
    const { shapes } = this.member.preparation;
    const built = new Map<FigureMesh, MeshDraws>();
    const owners = new Map<number, FigureMesh>();
    for (const binding of this.bindings.values()) {
      for (const patch of binding.surfaces.keys()) owners.set(patch, binding);
    }
    for (const pass of ['picture', 'prepass', 'pose'] as const) {
      for (const [step, call] of calls[pass].entries()) {
        const binding = owners.get(call.patch);
        if (!binding?.canDraw(call)) continue;
        const own = built.get(binding) ?? {
          picture: createHolder(),
          prepass: createHolder(),
          pose: createHolder(),
          all: [],
          linkedAt: -1,
        };
        built.set(binding, own);
        const draw = createDraw(binding, shapes.geometryOf(call), call, pass === 'picture' ? step : 0);
        own[pass].add(draw);
        own.all.push(draw);
      }
    }
    if (calls.pose.length > 0 && !this.posed) {
      const filters = { minFilter: NearestFilter, magFilter: NearestFilter };
      this.posed = new RenderTarget(posedWidth, shapes.posedHeight, {
        type: FloatType,
        depthBuffer: false,
        ...filters,
      });
      this.inputs.posedMap = { value: this.posed.texture };
    }
    return built;
  }
}
