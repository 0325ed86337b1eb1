import type { Image } from '@celkit/character';
import type { LookName } from '@celkit/look';
import type { Style } from '@celkit/shading';
import {
  type Bearing,
  type Camera,
  defaultBackground,
  defaultBearing,
  defaultLight,
  type Performer,
} from '../../render/index.ts';
import { type FaceMap, withFaceMap } from '../face/faceMap.ts';
import { hexOf } from '../ui/color.ts';
import { Notices } from '../ui/notices.ts';
import { History } from './History.ts';
import { type Path, type Scope, withValue } from './lookEdits.ts';
import { Player } from './Player.ts';
import { freshWork, type Model, meshId, type Work } from './work.ts';

export const tabs = ['look', 'materials', 'scene', 'motion', 'face', 'model'] as const;
const defaultFov = 22;

/** The state of the page. Whoever changes a field calls `changed`, or uses `set` or `edit`, which do. */
export class Session {
  readonly history = new History<Work>(freshWork);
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
  circling = false;
  view = 'final';
  /** The look on the right of the split view. */
  compare?: LookName;
  split = 0.5;
  background = hexOf(defaultBackground);
  tab: (typeof tabs)[number] = 'look';
  scope: Scope = { kind: 'all' };
  model?: Model;
  lookWarnings: string[] = [];

  private readonly listeners: (() => void)[] = [];
  private notifying = false;
  private dressed?: { model: Model; faceMap?: FaceMap; performer: Performer; images: Image[]; work?: Work };

  get work(): Work {
    return this.history.present;
  }

  get style(): Style {
    return { look: this.work.look, off: this.work.off, view: this.view };
  }

  /** The workbench's map, if it was made for the model on stage. */
  get faceMap(): FaceMap | undefined {
    const { faceMap } = this.work;
    return this.model && faceMap?.meshId === meshId(this.model.prepared) ? faceMap : undefined;
  }

  /** The model with the user's textures and face map. The same object until the model or the face map changes. */
  get performer(): Performer | undefined {
    const { model, faceMap, work } = this;
    if (!model) return undefined;
    if (this.dressed?.model !== model || this.dressed.faceMap !== faceMap) {
      const prepared = withFaceMap(model.prepared, faceMap);
      const performer = { prepared, pose: this.player.bind(prepared) };
      this.dressed = { model, faceMap, performer, images: prepared.character.images };
    }
    const { dressed } = this;
    if (dressed.work !== work) {
      dressed.performer.prepared.character.images = [...dressed.images, ...work.textures.map(({ image }) => image)];
      dressed.work = work;
    }
    return dressed.performer;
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
    this.changed();
  }

  /** Sets one value of the look, or with `undefined` returns it to what the look inherits. */
  editLook(path: Path, value: unknown): void {
    this.edit({ look: withValue(this.work.look, path, value) }, value === undefined ? undefined : path.join('\0'));
  }

  undo(): void {
    this.history.undo();
    this.changed();
  }

  redo(): void {
    this.history.redo();
    this.changed();
  }
}
