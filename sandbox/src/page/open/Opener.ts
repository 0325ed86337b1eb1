import { lookCorrections } from '@celkit/look';
import { expandInput, type InputFile, inputFromUrl, listModels, loadMotion } from '../../load/index.ts';
import { baseName, extensionOf } from '../../load/input/paths.ts';
import { openCharacter, prepareInWorker } from '../../open/index.ts';
import { withoutModelEdits } from '../state/modelEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Model, type Origin, preparedWith } from '../state/work.ts';
import { counted } from '../ui/words.ts';
import { holdsModel, savedFaceMap, takeAdditions } from './additions.ts';
import { chooseFile } from './dialogs.ts';
import { lookBeside, lookInside, missingFrom, type OpenedLook } from './looks.ts';
import { type LookOptions, lookForModel } from './nextLook.ts';
import { useSavedMap } from './useImage.ts';

interface OpenOptions extends LookOptions {
  /** The request's place in line. A model never replaces one that was asked for later; 0 replaces none. */
  ticket?: number;
}

type Report = (step: string, fraction: number) => void;

/** Turns what the user brings into a model, a look, a motion or a texture. A failure leaves the stage as it was. */
export class Opener {
  private lastTicket = 0;
  private presentedTicket = -1;
  private correcting = false;

  constructor(private readonly session: Session) {
    session.subscribe(() => this.followCorrections());
  }

  /** Takes any mixture of files. */
  async take(dropped: InputFile[] | Promise<InputFile[]>): Promise<void> {
    const { notices } = this.session;
    notices.clear();
    let files: InputFile[] = [];
    const read = await notices.during('Reading the files', async () => {
      files = await expandInput(await dropped);
    });
    if (read) await this.sort(files);
  }

  async openUrl(url: string, options: OpenOptions = {}): Promise<boolean> {
    const ticket = ++this.lastTicket;
    let files: InputFile[] = [];
    const fetched = await this.session.notices.during('Downloading', async () => {
      files = await inputFromUrl(url);
    });
    return fetched && this.sort(files, new URL(url, location.href).href, { ...options, ticket });
  }

  open(origin: Origin, options: OpenOptions = {}): Promise<boolean> {
    const { files, path } = origin;
    const { keepLook } = options;
    const { session } = this;
    return this.load(`Opening ${baseName(path)}`, options, async (report) => {
      const beside = keepLook ? undefined : await lookBeside(files, session.notices);
      const { look: current, textures } = session.work;
      const extraImages = missingFrom(beside?.look ?? current, [...textures, ...(beside?.textures ?? [])]);
      // A guess, since the model is not known until it is open. A wrong one costs a second preparation.
      const staysWhole = keepLook || session.model?.source.fileName === baseName(path);
      const corrections = lookCorrections(beside?.look ?? (staysWhole ? current : withoutModelEdits(current)));
      const model = files.find((file) => file.path === path) as InputFile;
      const opened = await openCharacter({ model, files, extraImages, corrections }, report);
      const own = keepLook ? undefined : (beside ?? (await lookInside(opened.source, session.notices)));
      return [{ ...opened, origin, ...preparedWith(corrections, opened.prepared) }, own];
    });
  }

  openBuiltIn(options: OpenOptions = {}): Promise<boolean> {
    return this.load('Building Kit', options, async (report) => {
      const source = (await import('../../mascot/index.ts')).createMascot();
      const { look } = this.session.work;
      const corrections = lookCorrections(options.keepLook ? look : withoutModelEdits(look));
      const prepared = await prepareInWorker(source, corrections, report);
      return [{ source, prepared, ...preparedWith(corrections, prepared) }];
    });
  }

  openMotion(file: InputFile): Promise<boolean> {
    const { session } = this;
    return session.notices.during(`Opening ${baseName(file.path)}`, async () => {
      const { model, player } = session;
      if (!model) throw new Error(`${baseName(file.path)}: open a model before its motion`);
      const clip = await loadMotion(file, model.prepared.character);
      if (session.model?.source !== model.source) return;
      player.addMotion(file, clip);
      player.play(true);
      session.set({ tab: 'motion' });
    });
  }

  private async sort(files: InputFile[], url?: string, options: OpenOptions = {}): Promise<boolean> {
    const { session } = this;
    if (!holdsModel(files) && (await takeAdditions(session, this, files))) return false;
    let path: string | undefined;
    try {
      path = (await chooseFile('Choose a model', listModels(files)))?.path;
    } catch (error) {
      session.notices.fail(error);
    }
    if (path === undefined) return false;
    // Preparation would take it for a map in the UVs.
    const faceMap = await savedFaceMap(files);
    if (!(await this.open({ files: files.filter((file) => file !== faceMap), path, url }, options))) return false;
    if (faceMap) await useSavedMap(session, faceMap);
    // Of several, the user chooses under Motion.
    const motions = files.filter((file) => extensionOf(file.path) === 'vmd');
    if (motions.length === 1) await this.openMotion(motions[0]);
    return true;
  }

  private async load(
    title: string,
    { ticket = ++this.lastTicket, ...options }: OpenOptions,
    build: (report: Report) => Promise<[Model, OpenedLook?]>,
  ): Promise<boolean> {
    const built = await this.session.notices.during(title, async (report) => {
      const [model, look] = await build(report);
      if (ticket <= this.presentedTicket) return;
      this.presentedTicket = ticket;
      lookForModel(this.session, model, look, options);
      this.present(model);
    });
    return built && ticket === this.presentedTicket;
  }

  private present(model: Model): void {
    const { session } = this;
    const { player, notices } = session;
    player.reset(model.prepared);
    if (!model.origin) {
      player.choose(0);
      player.playing = player.autoplaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
    }
    session.set({ model, frame: 'body', scope: { kind: 'all' }, painting: false });
    const { fileName, warnings } = model.prepared.character;
    if (!warnings.length) return;
    const show = (): void => session.set({ tab: 'model' });
    notices.tell(`${fileName} opened with ${counted(warnings.length, 'warning')}.`, ['Show', show]);
  }

  /** Roles decide the face map and the outlines, and hidden parts the ground, so a correction means preparing again. */
  private async followCorrections(): Promise<void> {
    const { session } = this;
    const { model } = session;
    const wanted = lookCorrections(session.work.look);
    if (!model || model.corrections === JSON.stringify(wanted) || this.correcting) return;
    this.correcting = true;
    let { prepared } = model;
    await session.notices.during('Updating the parts', async (report) => {
      prepared = await prepareInWorker(model.source, wanted, report);
    });
    this.correcting = false;
    session.set(
      session.model === model ? { model: { ...model, prepared, ...preparedWith(wanted, prepared, model) } } : {},
    );
  }
}
