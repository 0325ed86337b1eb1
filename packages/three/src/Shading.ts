import { lookOfGame } from '@celkit/character';
import { builtInLooks, type Look, resolveMaterial, resolveScene } from '@celkit/look';
import { type WorldControls, worldControls } from '@celkit/shading';
import { type Camera, MathUtils, type Mesh, type Object3D, type Scene, type Vector3 } from 'three';
import type { Backend, Renderer } from './draw/backend.ts';
import { type Inputs, setSlots } from './draw/inputs.ts';
import { freePrepasses } from './draw/View.ts';
import type { Effects } from './Effects.ts';
import { Equipment } from './Equipment.ts';
import { sceneNotes } from './hostLook.ts';
import type { Joining, Member } from './Member.ts';
import { readLook } from './options.ts';
import type { ShadedModel } from './ShadedModel.ts';
import { Anchor } from './scene/Anchor.ts';
import { bindingOf, noteRoot, unbind } from './scene/bind.ts';
import { compileAhead } from './scene/compile.ts';
import { hookWhenInScene } from './scene/hooks.ts';
import { celOfAnchor, isAnchor, meshTag, readMeshTag, register, setTag, tagOf, unregister } from './scene/tags.ts';
import { unlessAborted } from './steps.ts';
import type { CelOptions, CelPart, LookInput, Scope } from './types.ts';
import { isInScope, scopeText, Values } from './values.ts';
import { modelFaults, unusedValues } from './warnings.ts';

/** For each property of `Cel` that fades: its uniform, and its value when it does nothing. */
const fades = { opacity: ['seeThroughDitherOpacity', 1], dissolve: ['seeThroughDissolveAmount', 0] } as const;

/** What `celShade` gives: one look and one set of values, for a model, what is added to it, and their clones. */
export class Shading implements ShadedModel {
  readonly id = MathUtils.generateUUID().slice(0, 13);
  look!: Look;
  readonly members: Member[] = [];
  readonly values: Values;
  readonly inputs: Inputs = { clockTime: { value: 0 } };
  inputsVersion = 0;
  viewInputs?: Inputs;
  hasPost = false;
  hasCurve = false;
  world!: WorldControls;
  isVanishing = false;
  private readonly equipment = new Equipment(this);
  private anchor?: Anchor;
  /** Roots and meshes, which are not kept alive once the user drops them. */
  private readonly tracked = new Set<WeakRef<Object3D>>();
  private readonly isTracked = new WeakSet<Object3D>();
  private readonly logged = new Set<string>();
  private readonly noticed = new Set<string>();
  /** Those of the model and the present look. */
  private faults: string[] = [];
  private readonly checkedValues = new Set<string>();
  private readonly start = performance.now();
  private aim: Vector3 | null = null;
  private worldVersion = -1;
  private frame = -1;
  private requests = 0;
  private disposed = false;

  constructor(
    readonly backend: Backend,
    readonly root: Object3D,
    readonly effects: Effects,
    readonly options: CelOptions,
  ) {
    this.values = new Values(effects.sets);
  }

  get body(): Member {
    return this.members[0];
  }

  get parts(): CelPart[] {
    return this.equipment.worn().flatMap(({ parts }) => parts.map((part) => ({ ...part })));
  }

  get report(): string[] {
    return this.body.preparation.prepared.report;
  }

  get warnings(): string[] {
    for (const object of this.trackedObjects()) bindingOf(object as Mesh)?.audit();
    return [...this.faults, ...this.noticed, ...sceneNotes(this.look, this.hasPost)];
  }

  get opacity(): number {
    return this.amountOf('opacity');
  }

  set opacity(value: number) {
    this.fade('opacity', value);
  }

  get dissolve(): number {
    return this.amountOf('dissolve');
  }

  set dissolve(value: number) {
    this.fade('dissolve', value);
  }

  get lightDirection(): Vector3 | null {
    return this.aim;
  }

  set lightDirection(value: Vector3 | null) {
    if (value !== null && !value?.isVector3) throw new Error('lightDirection: give it a Vector3, or null');
    this.aim = value;
  }

  // The methods of `Cel` are bound, so that they can be passed as callbacks.
  readonly setLook = (given: LookInput): Promise<void> => {
    this.expectAlive('setLook');
    return this.apply(readLook(given));
  };

  readonly set = (given: object, scope: Scope = {}): void => {
    if (typeof given !== 'object' || !given)
      throw new Error('set: expected an object of parameter sets, such as { outlinePixels: { width: 3 } }');
    this.values.set(given, scope);
    for (const set in given) {
      const key = `${set} ${scopeText(scope)}`;
      if (this.disposed || this.checkedValues.has(key)) continue;
      this.checkedValues.add(key);
      const warning = unusedValues(this, set, scope);
      if (warning) this.warn(warning);
    }
  };

  readonly get = (name: string, scope: Scope = {}): Record<string, unknown> => {
    this.expectAlive('get');
    const { schema } = this.values.setNamed(name);
    const text = scopeText(scope);
    const member = this.members.find(({ parts }) => parts.some((part) => isInScope(scope, part)));
    if (!member) throw new Error(`get: no part has the ${text}`);
    const drawn = member.usualStyle.plan.pieces.find(({ plan }) => isInScope(scope, member.parts[plan.index]))?.plan;
    const part = text
      ? (member.parts[drawn?.index ?? -1] ?? member.parts.find((own) => isInScope(scope, own)))
      : undefined;
    const ofLook = (part && drawn?.parameters) ?? {
      ...resolveScene(this.look).parameters,
      ...resolveMaterial(this.look, part?.role, part?.material).parameters,
    };
    const defaults = Object.entries(schema).map(([key, parameter]) => [key, parameter.default]);
    return structuredClone({ ...Object.fromEntries(defaults), ...ofLook[name], ...this.values.of(part)[name] });
  };

  readonly reset = (scope: Scope = {}): void => this.values.reset(scope);

  readonly add = async (object: Object3D): Promise<void> => {
    this.expectAlive('add');
    await this.equipment.add(object);
  };

  readonly remove = (object: Object3D): void => this.equipment.remove(object);

  readonly compile = async (renderer: object, scene: Scene, camera: Camera): Promise<void> => {
    this.expectAlive('compile');
    noteRoot(this.root, this);
    await compileAhead(this.backend, renderer as Renderer, scene, camera, this.equipment.meshes());
  };

  readonly dispose = (): void => {
    if (this.disposed) return;
    this.disposed = true;
    for (const object of this.trackedObjects()) {
      for (const child of object.children.filter(isAnchor)) if (celOfAnchor(child) === this) child.removeFromParent();
      if (readMeshTag(tagOf(object))?.member.cel !== this) continue;
      unbind(object as Mesh);
      setTag(object, undefined);
    }
    for (const owner of [this, ...this.members]) unregister(owner);
    for (const member of this.members) member.dispose();
    this.anchor?.geometry.dispose();
    this.anchor?.material.dispose();
    // Other characters get new ones as they draw.
    freePrepasses();
  };

  readonly warn = (message: string): void => {
    if (!this.logged.has(message)) console.warn(`celkit: ${message}`);
    this.logged.add(message);
    if (!this.faults.includes(message)) this.noticed.add(message);
  };

  get isDisposed(): boolean {
    return this.disposed;
  }

  /** Prepares every member for a look. Without one, the model takes its game's. */
  async apply(given?: Look, signal?: AbortSignal, onProgress?: Parameters<Member['prepare']>[1]): Promise<void> {
    const request = ++this.requests;
    const look = given ?? builtInLooks['star-rail'];
    // Something may be added while the others are being prepared.
    const leases = new Map<Member, ReturnType<Member['prepare']>>();
    const ready = new Map<Member, Member['preparation']>();
    try {
      for (const member of this.members) {
        const lease = member.prepare(look, member === this.body ? onProgress : undefined);
        leases.set(member, lease);
        if (lease) ready.set(member, await unlessAborted(lease.ready, signal));
        if (request !== this.requests || this.disposed) return;
      }
      for (const [member, preparation] of ready) {
        const lease = leases.get(member);
        if (!lease || member.isDisposed) continue;
        member.adopt(lease, preparation);
        leases.delete(member);
      }
    } finally {
      for (const lease of leases.values()) lease?.release();
    }
    this.look = given ?? builtInLooks[lookOfGame(this.body.preparation.prepared.game)];
    this.restyle();
  }

  /** From now on the meshes are drawn by their members. Whatever shaded them before lets go. */
  show(joining: readonly Joining[]): void {
    for (const { member, meshes } of joining) {
      register(member);
      this.equipment.note(member, meshes.keys());
      for (const [mesh, index] of meshes) {
        setTag(mesh, meshTag(member, index));
        hookWhenInScene(mesh);
        this.track(mesh);
      }
    }
    if (this.anchor) return;
    register(this);
    const old: Object3D[] = [];
    this.root.traverse((node) => isAnchor(node) && old.push(node));
    for (const anchor of old) anchor.removeFromParent();
    this.anchor = Anchor.of(this);
    this.root.add(this.anchor);
    noteRoot(this.root, this);
  }

  /** Shades a mesh that someone has made under the root, from one of her materials. */
  adopt(mesh: Mesh): void {
    this.equipment.adopt(mesh);
  }

  track(object: Object3D): void {
    if (this.isTracked.has(object)) return;
    this.isTracked.add(object);
    if (this.tracked.add(new WeakRef(object)).size % 1024 === 0) this.trackedObjects();
  }

  usePost(): void {
    if (this.hasPost) return;
    this.hasPost = true;
    this.restyle();
  }

  refresh(frame: number): void {
    if (frame === this.frame) return;
    this.frame = frame;
    this.inputs.clockTime.value = (performance.now() - this.start) / 1000;
    const { values } = this;
    const worldVersion = values.changes.get('world') ?? 0;
    if (worldVersion !== this.worldVersion)
      this.world = worldControls({ world: { ...resolveScene(this.look).parameters.world, ...values.of().world } });
    this.worldVersion = worldVersion;
    this.isVanishing =
      this.opacity < 1 ||
      this.dissolve > 0 ||
      values.some('seeThroughDither', 'opacity', (value) => value !== 1) ||
      values.some('seeThroughDissolve', 'amount', (value) => value !== 0);
  }

  /** After the look, or the list of members, has changed. */
  restyle(members = this.members): void {
    if (this.disposed) return;
    this.hasCurve = resolveScene(this.look).techniques.toneMap !== 'off';
    this.worldVersion = -1;
    for (const member of members) member.restyle();
    this.checkedValues.clear();
    this.faults = modelFaults(this);
    for (const fault of this.faults) this.warn(fault);
  }

  private amountOf(property: keyof typeof fades): number {
    const [uniform, idle] = fades[property];
    return (this.inputs[uniform]?.value as number | undefined) ?? idle;
  }

  private fade(property: keyof typeof fades, value: number): void {
    if (!Number.isFinite(value)) throw new Error(`${property}: ${value} is not a number from 0 to 1`);
    const amount = MathUtils.clamp(value, 0, 1);
    if (this.disposed || amount === this.amountOf(property)) return;
    if (setSlots(this.inputs, { [fades[property][0]]: amount })) this.inputsVersion++;
  }

  private expectAlive(method: string): void {
    if (this.disposed) throw new Error(`${method}: it was called after dispose(). Call celShade again`);
  }

  private trackedObjects(): Object3D[] {
    for (const reference of this.tracked) if (!reference.deref()) this.tracked.delete(reference);
    return Array.from(this.tracked, (reference) => reference.deref() as Object3D);
  }
}
