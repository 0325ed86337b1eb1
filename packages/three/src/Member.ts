import type { Look, ParameterValues } from '@celkit/look';
import {
  type MaterialPlan,
  materialValues,
  parameterValues,
  retune,
  retunedNames,
  type UniformValue,
  type WorldControls,
} from '@celkit/shading';
import { type InstancedMesh, MathUtils, type Mesh, type Object3D, type Vector3 } from 'three';
import type { Backend } from './draw/backend.ts';
import { type Inputs, setSlots } from './draw/inputs.ts';
import { idOf } from './draw/programs.ts';
import type { Effects, RenderKind } from './Effects.ts';
import type { Alteration } from './follow/alterations.ts';
import { hostLook } from './hostLook.ts';
import { correctionsOf } from './options.ts';
import type { Lease } from './shared/Pool.ts';
import { Preparation } from './shared/Preparation.ts';
import type { Source } from './shared/Source.ts';
import { type Calls, Style } from './shared/Style.ts';
import type { CelOptions, CelPart } from './types.ts';
import { isInScope, type Values } from './values.ts';

/** What a `cel` has for all its members alike. */
export interface Owner {
  readonly backend: Backend;
  readonly effects: Effects;
  readonly values: Values;
  readonly look: Look;
  readonly hasPost: boolean;
  /** The look has a tone curve. */
  readonly hasCurve: boolean;
  /** Set as a render begins. */
  readonly world: WorldControls;
  readonly lightDirection: Vector3 | null;
  /** Uniforms that all its draws have. `inputsVersion` rises with each new one. */
  readonly inputs: Inputs;
  readonly inputsVersion: number;
  /** Whether its draws must be able to fade and dissolve. */
  readonly isVanishing: boolean;
  /** The uniforms of the latest view, for what is drawn over its picture. */
  viewInputs?: Inputs;
  /** Called as a render begins. */
  refresh(frame: number): void;
  /** Notes a root or a mesh that `dispose` must tidy. */
  track(object: Object3D): void;
  warn(message: string): void;
}

/** A member that is yet to be shown, with the user's meshes that will be drawn by it, and their indices. */
export interface Joining {
  member: Member;
  meshes: Map<Mesh, number>;
}

/** Which shaders and passes a render wants. */
export interface Variant extends RenderKind {
  /** It can fade and dissolve, which costs it early depth tests. */
  vanishing: boolean;
  alterations: ReadonlyMap<number, Alteration>;
}

/** Enough for every skin of a crowd, and every frame of a flip book. */
const mostStyles = 64;

const usualValues = new WeakMap<MaterialPlan, Record<string, UniformValue>>();

const isSame = (a: UniformValue, b: UniformValue): boolean =>
  a === b || typeof a === 'number' ? a === b : Array.from(a).every((value, at) => value === (b as number[])[at]);

/** One model within a `cel`: the character, or something added to her. It holds what `cel.set` has made of its parts. */
export class Member {
  readonly id = MathUtils.generateUUID().slice(0, 13);
  preparation!: Preparation;
  parts: CelPart[] = [];
  /** For each part, the uniforms that `cel.set` has changed. */
  overrides: Inputs[] = [];
  /** Rises when draws must be made again, and `slotVersion` when they must look their uniforms up again. */
  version = 0;
  slotVersion = 0;
  isDisposed = false;
  private prepared?: Lease<Preparation>;
  private readonly styles = new Map<string, Style>();
  private groups: string[] = [];
  private groupsKey = '';
  private seen = { values: 0, scopes: 0 };
  private readonly instanced: boolean;

  constructor(
    readonly cel: Owner,
    readonly source: Source,
    readonly sourceLease: Lease<Source>,
    readonly options: Pick<CelOptions, 'roles' | 'hidden' | 'game' | 'textures'>,
  ) {
    this.instanced = source.model.meshes.some((mesh) => (mesh as InstancedMesh).isInstancedMesh);
  }

  /** The plans of its parts that are drawn, and their warnings. */
  get usualStyle(): Style {
    return this.style({
      ...this.cel.effects.usualKind,
      vanishing: false,
      alterations: new Map(),
    });
  }

  /** A hold on the preparation that a look needs, unless it has that one. `adopt` takes it over. */
  prepare(look: Look, onProgress?: (step: string, share: number) => void): Lease<Preparation> | undefined {
    const { source } = this;
    const corrections = correctionsOf(look, this.options);
    const key = Preparation.keyOf(look, corrections);
    if (key === this.prepared?.key) return undefined;
    return Preparation.take(source, key, look, { ...corrections, onProgress });
  }

  adopt(lease: Lease<Preparation>, preparation: Preparation): void {
    this.dropStyles();
    this.prepared?.release();
    [this.prepared, this.preparation] = [lease, preparation];
    const { parts, character } = preparation.prepared;
    this.parts = parts.map(({ name, role, hidden = false }, at) => ({
      name,
      material: character.materials[at].name,
      role,
      hidden,
    }));
  }

  /** After the look has changed. The old textures go last, so that the new look takes over those that it shares. */
  restyle(): void {
    const old = [...this.styles.values()];
    this.styles.clear();
    this.overrides = this.parts.map(() => ({}));
    this.groups = [];
    this.groupsKey = '';
    this.seen = { values: -1, scopes: 0 };
    this.version++;
    this.usualStyle.calls([], '', false);
    for (const style of old) style.release();
  }

  calls(variant: Variant, distant: boolean): { calls: Calls; style: Style } {
    const style = this.style(variant);
    return { style, calls: style.calls(this.groups, this.groupsKey, distant) };
  }

  /** Takes in what `cel.set` has been given since the last render. */
  refresh(): void {
    const { values } = this.cel;
    const { seen } = this;
    if (seen.values === values.version) return;
    const sets = Array.from(values.changes).flatMap(([set, version]) => (version > seen.values ? set : []));
    seen.values = values.version;
    if (sets.length > 0) this.override(sets);
    if (seen.scopes === values.scopes.size) return;
    seen.scopes = values.scopes.size;
    const scopes = [...values.scopes.values()];
    this.groups = this.parts.map((part) => scopes.map((scope) => Number(isInScope(scope, part))).join(''));
    const key = this.groups.map((group) => this.groups.indexOf(group)).join();
    if (key !== this.groupsKey) this.version++;
    this.groupsKey = key;
  }

  dispose(): void {
    this.isDisposed = true;
    this.dropStyles();
    this.prepared?.release();
    this.sourceLease.release();
  }

  private override(sets: string[]): void {
    const { values, effects } = this.cel;
    const ofEffects = Array.from(effects.inputs.values()).filter(({ parameter }) =>
      sets.includes(parameter?.set.name ?? ''),
    );
    const ofLook = sets.filter((set) => !ofEffects.some(({ parameter }) => parameter?.set.name === set));
    const [effectNames, lookNames] = [ofEffects.map(({ name }) => name), ofLook.length > 0 ? retunedNames(ofLook) : []];
    for (const { plan } of this.usualStyle.plan.pieces) {
      const own = values.of(this.parts[plan.index]);
      const changed = {
        ...parameterValues(effectNames, own, [], effects.inputs),
        ...(lookNames.length > 0 && this.lookValues(plan, own, lookNames)),
      };
      if (setSlots(this.overrides[plan.index], changed)) this.slotVersion++;
    }
  }

  /** Those that differ from the look's, or once did. */
  private lookValues(plan: MaterialPlan, own: ParameterValues, names: string[]): Record<string, UniformValue> {
    const slots = this.overrides[plan.index];
    const now = materialValues(names, retune(plan, own));
    const usual = usualValues.get(plan) ?? {};
    usualValues.set(plan, usual);
    for (const name in now) if (!(name in usual)) Object.assign(usual, materialValues(names, plan));
    const changed: Record<string, UniformValue> = {};
    for (const name in now) if (slots[name] || !isSame(now[name], usual[name])) changed[name] = now[name];
    const isFlat = own.outlineFlat?.color !== undefined && plan.techniques.lineColor !== 'flat';
    if (isFlat || slots.flatLine) changed.flatLine = Number(isFlat);
    return changed;
  }

  private style({ vanishing, alterations, ...kind }: Variant): Style {
    const { cel, preparation, styles } = this;
    const swapped = Array.from(alterations.values(), ({ textures }) => Object.values(textures)).flat();
    const hasVideo = [...this.source.model.images.textures.values(), ...swapped].some(
      (map) => map && 'isVideoTexture' in map,
    );
    // A look with no curve leaves the picture to the renderer's.
    const finish = cel.hasCurve ? kind.finish : 'none';
    const host = cel.effects.host({ ...kind, finish, instanced: this.instanced, hasVideo });
    const changes = Array.from(alterations, ([entry, { key }]) => entry + key).sort();
    const key = `${idOf(cel.look)} ${idOf(host)} ${vanishing} ${cel.hasPost} ${changes}`;
    let style = styles.get(key);
    if (style) return style;
    const asked = {
      vanishing,
      finishes: finish !== 'none',
      hasPost: cel.hasPost,
      isScenery: this.source.reading.kind === 'scenery',
    };
    style = Style.take(preparation, key, () => new Style(preparation, host, hostLook(cel.look, asked), alterations));
    styles.set(key, style);
    if (styles.size > mostStyles) {
      // The first is the usual one.
      const [, oldest] = styles;
      styles.delete(oldest[0]);
      oldest[1].release();
      this.version++;
    }
    return style;
  }

  private dropStyles(): void {
    for (const style of this.styles.values()) style.release();
    this.styles.clear();
  }
}
