import type { PreparedCharacter } from '@celkit/character';
import { builtInLooks, type Look, lookFiles } from '@celkit/look';
import type { ShadedMesh } from '@celkit/shading';
import type { Matrix3 } from 'three';
import type { Actor, Troupe } from './draw/Actor.ts';
import type { Backend } from './draw/backend.ts';
import type { Inputs, Slot } from './draw/inputs.ts';
import { Shapes } from './draw/Shapes.ts';
import { freePrepasses } from './draw/view.ts';
import { Wardrobe } from './draw/Wardrobe.ts';
import { hostLook, sceneNotes } from './hostLook.ts';
import { MaterialWatcher } from './MaterialWatcher.ts';
import { correctionsOf, readLook } from './options.ts';
import { prepareModel } from './prepareModel.ts';
import type { Model } from './read/model.ts';
import type { Cel, CelOptions, CelPart, LookInput } from './types.ts';

/** For each property of `Cel` that fades: its technique, its uniform, and its value when it does nothing. */
const fades = {
  opacity: ['fade', 'seeThroughDitherOpacity', 1],
  dissolve: ['dissolve', 'seeThroughDissolveAmount', 0],
} as const;

const fbxWarning =
  "FBXLoader drops a game's outline widths, and may drop the UVs of its linings: export the model as a GLB to keep them";

/** One model's shading: its preparation, its look, and the actors that draw it. */
export class Shading implements Cel, Troupe {
  prepared!: PreparedCharacter;
  shapes!: Shapes;
  wardrobe!: Wardrobe;
  look!: Look;
  readonly uvMatrices: Slot<Matrix3>[];
  readonly time: Slot<number>;
  private mesh!: ShadedMesh;
  private readonly watcher: MaterialWatcher;
  /** A clone that the user drops is not kept alive. */
  private readonly actors = new Set<WeakRef<Actor>>();
  private readonly amounts = new Map<keyof typeof fades, number>();
  private readonly logged = new Set<string>();
  private readonly noticed = new Set<string>();
  private preparedFor?: string;
  private requests = 0;
  private hasPost = false;
  private disposed = false;

  constructor(
    readonly backend: Backend,
    readonly model: Model,
    private readonly options: CelOptions,
  ) {
    this.watcher = new MaterialWatcher(model);
    ({ uvMatrices: this.uvMatrices, time: this.time } = this.watcher);
  }

  get parts(): CelPart[] {
    const { parts, character } = this.prepared;
    return parts.map(({ name, role, hidden = false }, at) => ({
      name,
      material: character.materials[at].name,
      role,
      hidden,
    }));
  }

  get report(): string[] {
    return this.prepared.report;
  }

  get warnings(): string[] {
    return [...this.faults(), ...sceneNotes(this.look, this.hasPost)];
  }

  get opacity(): number {
    return this.amounts.get('opacity') ?? 1;
  }

  set opacity(value: number) {
    this.fade('opacity', value);
  }

  get dissolve(): number {
    return this.amounts.get('dissolve') ?? 0;
  }

  set dissolve(value: number) {
    this.fade('dissolve', value);
  }

  // These two are bound, so that they can be passed as callbacks.
  readonly setLook = (given: LookInput): Promise<void> => {
    if (this.disposed) throw new Error('setLook: this shading has been disposed of');
    return this.apply(readLook(given));
  };

  readonly dispose = (): void => {
    if (this.disposed) return;
    this.disposed = true;
    for (const actor of this.liveActors()) actor.leave();
    this.actors.clear();
    this.shapes?.dispose();
    this.wardrobe?.textures.dispose();
    // Other characters get new ones as they draw.
    freePrepasses();
  };

  /** Without a look, the model takes its game's. */
  async apply(given?: Look): Promise<void> {
    const request = ++this.requests;
    const { model, options } = this;
    const look = given ?? builtInLooks['star-rail'];
    const corrections = correctionsOf(look, options);
    const key = JSON.stringify([corrections, look.images, lookFiles(look)]);
    if (key !== this.preparedFor) {
      const mesh = await prepareModel(model, look, corrections, options.maps !== undefined);
      if (request !== this.requests || this.disposed) return;
      const { prepared } = mesh;
      this.shapes?.dispose();
      Object.assign(this, { prepared, mesh, preparedFor: key, shapes: new Shapes(mesh, model.patches) });
      this.watcher.restart(prepared);
      if (model.isFbx && prepared.game) this.noticed.add(fbxWarning);
    }
    this.look = given ?? builtInLooks[this.prepared.game ?? 'star-rail'];
    this.restyle();
  }

  /** The uniforms of the latest view, for what is drawn over its picture. */
  get viewInputs(): Inputs | undefined {
    return this.liveActors()[0]?.inputs?.slots;
  }

  usePost(): void {
    if (this.hasPost) return;
    this.hasPost = true;
    this.restyle();
  }

  join(actor: Actor): void {
    this.actors.add(new WeakRef(actor));
    actor.dress();
  }

  refresh(): void {
    this.wardrobe.textures.follow();
    const changed = this.watcher.follow(this.prepared);
    if (changed.length === 0) return;
    if (changed.every((part) => this.wardrobe.recolor(part))) this.applyFades();
    else this.restyle();
  }

  readonly warn = (message: string): void => {
    if (this.noticed.has(message)) return;
    this.noticed.add(message);
    this.log();
  };

  private fade(property: keyof typeof fades, value: number): void {
    if (!Number.isFinite(value)) throw new Error(`${property}: ${value} is not a number from 0 to 1`);
    const isNew = !this.amounts.has(property);
    if (this.disposed || (isNew && value === fades[property][2])) return;
    this.amounts.set(property, Math.min(Math.max(value, 0), 1));
    if (isNew) this.restyle();
    else this.applyFades();
  }

  private applyFades(): void {
    for (const [property, value] of this.amounts) this.wardrobe.override({ [fades[property][1]]: value });
  }

  private restyle(): void {
    if (this.disposed) return;
    const before = this.wardrobe;
    const techniques = Array.from(this.amounts.keys(), (property) => fades[property][0]);
    this.wardrobe = new Wardrobe(
      this.backend,
      this.model,
      this.mesh,
      this.shapes,
      hostLook(this.look, techniques, this.hasPost),
    );
    this.applyFades();
    for (const actor of this.liveActors()) actor.dress();
    before?.textures.dispose();
    this.log();
  }

  private faults(): string[] {
    const names = new Set(this.parts.flatMap(({ name, material }) => [name.normalize(), material.normalize()]));
    const unknown = Object.keys({ ...this.options.roles, ...this.options.hidden }).filter(
      (name) => !names.has(name.normalize()),
    );
    return [
      ...new Set(this.prepared.character.warnings),
      ...unknown.map((name) => `The options name "${name}", which is neither a material nor a part`),
      ...this.wardrobe.plan.warnings,
      ...this.noticed,
    ];
  }

  private log(): void {
    for (const warning of this.faults()) {
      if (!this.logged.has(warning)) console.warn(`celkit: ${warning}`);
      this.logged.add(warning);
    }
  }

  private liveActors(): Actor[] {
    for (const reference of this.actors) if (!reference.deref()?.parent) this.actors.delete(reference);
    return Array.from(this.actors, (reference) => reference.deref() as Actor);
  }
}
