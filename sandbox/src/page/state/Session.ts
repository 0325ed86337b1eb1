import type { MapSlot } from '@celkit/character';
import type { LightPresetName, Look, LookName, regionNames } from '@celkit/look';
import type { Style } from '@celkit/shading';
import {
  type Bearing,
  type Camera,
  defaultBackground,
  defaultBearing,
  defaultLight,
  type Performer,
} from '../../render/index.ts';
import { newDocument } from '../documents/document.ts';
import { Library } from '../documents/Library.ts';
import type { FaceMap } from '../face/faceMap.ts';
import { hexOf } from '../ui/color.ts';
import { Notices } from '../ui/notices.ts';
import type { History } from './History.ts';
import { type Path, withValue } from './lookEdits.ts';
import { memo } from './memo.ts';
import { Player } from './Player.ts';
import type { Scope } from './scope.ts';
import { type Outfit, Wardrobe } from './Wardrobe.ts';
import type { Model, Work } from './work.ts';

export const tabs = ['look', 'materials', 'scene', 'motion', 'face', 'model'] as const;
const defaultFov = 22;
const withoutHair = memo((look: Look): Look => withValue(look, ['roles', 'hair', 'techniques', 'surface'], 'hidden'));

/** The state of the page. Whoever changes a field calls `changed`, or uses `set` or `edit`, which do. */
export class Session {
  document = newDocument();
  readonly player = new Player();
  readonly notices = new Notices();
  readonly light: Bearing = { ...defaultLight };
  readonly camera: Camera = {
    ...defaultBearing,
    target: [0, 0.8, 0],
    distance: 5,
    fov: defaultFov,
    orthographic: false,
  };
  /** What the camera keeps in view; absent once the user has zoomed or panned. */
  frame?: 'body' | 'face' = 'body';
  /** The colours of the sun and the sky; white light when absent. */
  preset?: LightPresetName;
  circling = false;
  view = 'final';
  /** The look on the right of the split view. */
  compare?: LookName;
  split = 0.5;
  background = hexOf(defaultBackground);
  tab: (typeof tabs)[number] = 'look';
  scope: Scope = { kind: 'all' };
  /** The region of the light map that edits go to, where they can; all when absent. */
  region?: (typeof regionNames)[number];
  /** The map slot whose channels are shown. */
  inspected?: MapSlot;
  /** Whether the brush is out, and whether the hair then makes way for it. */
  painting = false;
  hidesHair = false;
  model?: Model;
  /** Once the user has chosen a look, a game's model no longer brings its game's. */
  lookChosen = false;
  lookWarnings: string[] = [];

  private readonly listeners: (() => void)[] = [];
  private notifying = false;
  private readonly wardrobe = new Wardrobe(this.player);

  constructor(readonly library = new Library()) {
    library.onChange = () => this.changed();
  }

  get history(): History<Work> {
    return this.document.history;
  }

  get work(): Work {
    return this.history.present;
  }

  get isPainting(): boolean {
    return this.painting && this.tab === 'face';
  }

  get style(): Style {
    const look = this.isPainting && this.hidesHair ? withoutHair(this.look) : this.look;
    return { look, off: this.work.off, view: this.view };
  }

  /** The workbench's map. */
  get faceMap(): FaceMap | undefined {
    return this.work.faceMap;
  }

  get outfit(): Outfit | undefined {
    const { model, work } = this;
    return model && this.wardrobe.dress(model.prepared, work.look, work.textures, this.faceMap);
  }

  get performer(): Performer | undefined {
    return this.outfit?.performer;
  }

  /** As it is drawn: `work.look`, with the workbench's face map named in it. */
  get look(): Look {
    return this.outfit?.look ?? this.work.look;
  }

  get warnings(): string[] {
    const own = this.model?.prepared.character.warnings ?? [];
    return [...own, ...(this.player.clip?.warnings ?? []), ...this.lookWarnings];
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Listeners hear once of all that one event changes. */
  changed(): void {
    if (this.notifying) return;
    this.notifying = true;
    queueMicrotask(() => {
      this.notifying = false;
      for (const listener of this.listeners) listener();
    });
  }

  set(fields: Partial<Session>): void {
    Object.assign(this, fields);
    this.changed();
  }

  /** One step of undo. */
  edit(changes: Partial<Work>, gesture?: string): void {
    this.history.commit({ ...this.work, ...changes }, gesture);
    this.edited();
  }

  /** Sets one value of the look, or with `undefined` returns it to what the look inherits. */
  editLook(path: Path, value: unknown): void {
    this.edit({ look: withValue(this.work.look, path, value) }, value === undefined ? undefined : path.join('\0'));
  }

  undo(): void {
    this.history.undo();
    this.edited();
  }

  redo(): void {
    this.history.redo();
    this.edited();
  }

  private edited(): void {
    this.document.edited ||= this.history.canUndo || this.history.canRedo;
    this.changed();
  }
}
