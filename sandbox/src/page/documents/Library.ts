import { type Look, lookFiles } from '@celkit/look';
import { messageOf } from '../../load/errors.ts';
import { ChangeDetector } from '../state/ChangeDetector.ts';
import type { Identity } from '../state/modelEdits.ts';
import { missingFrom } from '../state/work.ts';
import { DocumentStore } from './DocumentStore.ts';
import type { ModelDocument } from './document.ts';
import { type DocumentRecord, fromRecord, recordVersion, toRecord } from './record.ts';

/** Enough to choose a document by, and to open it. */
export interface Entry {
  family: string;
  ids: string[];
  model: Identity;
  look?: Look;
  /** The images that its look names and that must come from the model's files. */
  missing?: string[];
  edited: boolean;
  /** When it was stored. Absent if it could not be. */
  time?: number;
  /** For one that is held in memory, which is then the one to use. */
  document?: ModelDocument;
}

function causeOf(error: unknown): string {
  if ((error as Error | null)?.name === 'QuotaExceededError') return "the browser's storage is full";
  return messageOf(error) || "the browser's storage refused it";
}

function entryOf(document: ModelDocument, time?: number): Entry {
  const { family, ids, model, edited, history } = document;
  const { look, textures } = history.present;
  return { family, ids, model: model as Identity, look, missing: missingFrom(look, textures), edited, time, document };
}

function storedEntry({ version, family, id, model, edited, time, steps, at }: DocumentRecord): Entry {
  const entry = { family, ids: [id], model, edited, time };
  if (version !== recordVersion) return entry;
  const { look, textures } = steps[at];
  return { ...entry, look, missing: lookFiles(look).filter((name) => !textures.some(({ path }) => path === name)) };
}

/** Saves documents and finds them again. One that cannot be saved stays in memory, and is tried again. */
export class Library {
  /** Why each of these is not saved, or not all of it. */
  readonly failures = new Map<ModelDocument, string>();
  /** Called when `failures` changes. */
  onChange = (): void => {};
  /** Called as a save begins, with the new copy first among the document's `ids`. */
  onWrite = (_document: ModelDocument): void => {};
  private readonly seen = new WeakMap<ModelDocument, ChangeDetector>();
  private readonly waiting = new Set<ModelDocument>();
  private storedParts = new Set<string>();
  private running?: Promise<void>;

  constructor(private readonly store = new DocumentStore()) {}

  /** Whether closing the page now could lose an edit. */
  get isBehind(): boolean {
    return this.running !== undefined || [...this.failures.keys()].some(({ edited }) => edited);
  }

  async settled(): Promise<void> {
    while (this.running) await this.running;
  }

  /** Does nothing if the document is as it was last saved or read. */
  save(document: ModelDocument): void {
    if (!document.model || !this.differs(document)) return;
    for (const failed of this.failures.keys()) {
      if (!failed.edited && failed !== document && this.failures.delete(failed)) this.onChange();
    }
    this.waiting.add(document);
    this.retry();
  }

  /** For a page that is closing: starts the saves that would have waited their turn. */
  flush(): void {
    for (const document of this.waiting) this.write(document).catch(() => {});
  }

  /** Newest first, after `current` and any that are not saved. */
  async list(current: ModelDocument): Promise<Entry[]> {
    await this.settled();
    // Storage that cannot be read cannot be written either, which is reported.
    const records = await this.store.list().catch(() => []);
    const held = [...new Set([current, ...[...this.failures.keys()].reverse()])].filter(({ model }) => model);
    const others = records.filter(({ id }) => !held.some(({ ids }) => ids.includes(id)));
    return [
      ...held.map((document) => entryOf(document, records.find(({ id }) => document.ids.includes(id))?.time)),
      ...others.map(storedEntry),
    ];
  }

  /** Nothing if it has been removed. */
  async open({
    family,
    ids,
    document: held,
  }: Pick<Entry, 'family' | 'ids' | 'document'>): Promise<ModelDocument | undefined> {
    if (held) return held;
    const found = await this.store.read(family, ids);
    if (!found) return undefined;
    const document = await fromRecord(...found);
    for (const key of found[0].parts) this.storedParts.add(key);
    this.differs(document);
    return document;
  }

  async remove({ ids, document }: Entry): Promise<void> {
    await this.settled();
    if (document) this.failures.delete(document);
    this.onChange();
    if (ids.length) this.storedParts = await this.store.tidy(ids[0]);
    this.retry();
  }

  private differs(document: ModelDocument): boolean {
    const detector = this.seen.get(document) ?? new ChangeDetector();
    this.seen.set(document, detector);
    return detector.differs(document.history.present, document.origin, document.motion, document.brought);
  }

  private retry(): void {
    for (const failed of this.failures.keys()) this.waiting.add(failed);
    if (this.waiting.size) this.running ??= this.run();
  }

  private async run(): Promise<void> {
    for (const document of this.waiting) {
      this.waiting.delete(document);
      const before = this.failures.get(document);
      try {
        // A second time if another window has deleted a part that this one took to be stored.
        if (!(await this.write(document))) await this.write(document);
        this.failures.delete(document);
      } catch (error) {
        this.failures.set(document, causeOf(error));
        await this.writeEditsAlone(document);
      }
      if (this.failures.get(document) !== before) this.onChange();
    }
    this.running = undefined;
  }

  /** There may be room for the edits, which return when the model is opened again. */
  private async writeEditsAlone(document: ModelDocument): Promise<void> {
    const [{ origin }] = toRecord(document);
    const isStored = origin?.files.every(({ content }) => typeof content !== 'string' || this.storedParts.has(content));
    if (document.edited && origin && !isStored) await this.write(document, { origin: undefined }).catch(() => {});
  }

  /** Resolves to whether all its parts are now stored. */
  private async write(document: ModelDocument, less?: Partial<ModelDocument>): Promise<boolean> {
    const [record, parts] = toRecord({ ...document, ...less });
    const replaced = document.ids;
    document.ids = [record.id, ...replaced];
    this.onWrite(document);
    try {
      const newParts = [...parts].filter(([key]) => !this.storedParts.has(key));
      await this.store.write(record, newParts, replaced);
    } catch (error) {
      document.ids = document.ids.filter((id) => id !== record.id);
      throw error;
    }
    document.ids = document.ids.filter((id) => !replaced.includes(id));
    this.storedParts = await this.store.tidy();
    return record.parts.every((key) => this.storedParts.has(key));
  }
}
