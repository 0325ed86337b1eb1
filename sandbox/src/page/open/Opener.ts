import { type Look, lookCorrections } from '@celkit/look';
import { fail, messageOf } from '../../load/errors.ts';
import { expandInput, type InputFile, inputFromUrl, listModels, loadMotion } from '../../load/index.ts';
import { baseName, extensionOf } from '../../load/input/paths.ts';
import { openCharacter, prepareInWorker } from '../../open/index.ts';
import { changeDocument, findDocument } from '../documents/changeDocument.ts';
import type { ModelDocument } from '../documents/document.ts';
import type { Entry } from '../documents/Library.ts';
import { identityOf, withoutModelEdits } from '../state/modelEdits.ts';
import type { Session } from '../state/Session.ts';
import { applyFraming } from '../state/settings.ts';
import { rememberDocument } from '../state/view.ts';
import { type Model, missingFrom, type Origin, preparedWith } from '../state/work.ts';
import { counted } from '../ui/words.ts';
import { holdsModel, savedFaceMap, takeAdditions } from './additions.ts';
import { chooseFile } from './dialogs.ts';
import { pickFiles } from './files.ts';
import { type LinkedLook, lookBeside, lookInside, type OpenedLook } from './looks.ts';
import { useSavedMap } from './useImage.ts';

interface OpenOptions {
  /** The model's document, where the caller knows it. Any look that comes with the model is then ignored. */
  document?: ModelDocument;
  linked?: LinkedLook;
  /** The request's place in line. A model never replaces one that was asked for later; 0 replaces none. */
  ticket?: number;
}

type Report = (step: string, fraction: number) => void;

/** Turns what the user brings into a model, a look, a motion or a texture. A failure leaves the stage as it was. */
export class Opener {
  private lastTicket = 0;
  private presentedTicket = -1;
  private correcting = false;

  constructor(
    private readonly session: Session,
    private readonly takeMasks: (files: InputFile[]) => Promise<unknown>,
  ) {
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
    const { notices } = this.session;
    return this.load(`Opening ${baseName(path)}`, options, async (report, signal) => {
      const beside = options.document ? undefined : await lookBeside(files, notices);
      const { look, extraImages } = await this.likelyLook(baseName(path), options, beside);
      const corrections = lookCorrections(look);
      const model = files.find((file) => file.path === path) as InputFile;
      const opened = await openCharacter({ model, files, extraImages, corrections }, report, signal);
      const brought = options.document ? undefined : (beside ?? (await lookInside(opened.source, notices)));
      return [{ ...opened, origin, ...preparedWith(corrections, opened.prepared) }, brought];
    });
  }

  openBuiltIn(options: OpenOptions = {}): Promise<boolean> {
    return this.load('Building Kit', options, async (report) => {
      const source = (await import('../../mascot/index.ts')).createMascot();
      const corrections = lookCorrections((await this.likelyLook(source.fileName, options)).look);
      const prepared = await prepareInWorker(source, corrections, report);
      return [{ source, prepared, ...preparedWith(corrections, prepared) }];
    });
  }

  async reopen(document: ModelDocument, options: OpenOptions = {}): Promise<boolean> {
    if (document.origin) return this.open(document.origin, { ...options, document });
    if (document.model?.builtIn) return this.openBuiltIn({ ...options, document });
    const pick = (): void => pickFiles({ multiple: true }, (files) => this.take(files));
    const text = `Your edits to ${document.model?.fileName} are kept, but the model is not. Open it, and they return.`;
    this.session.notices.ask(text, ['Open…', pick]);
    return false;
  }

  openRecent(entry: Entry): Promise<boolean> {
    const { notices, library } = this.session;
    const { fileName } = entry.model;
    notices.clear();
    return notices.during(`Reading ${fileName}`, async () => {
      const document = await library.open(entry).catch((error) => fail(`${fileName}: ${messageOf(error)}`));
      await this.reopen(document ?? fail(`${fileName}: it was removed in another window`));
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
      Object.assign(session.document, { motion: file, edited: true });
      session.set({ tab: 'motion' });
    });
  }

  private async sort(files: InputFile[], url?: string, options: OpenOptions = {}): Promise<boolean> {
    const { session } = this;
    if (!holdsModel(files) && files.some(({ path }) => /^mask-[\d.]+deg/.test(baseName(path)))) {
      session.set({ tab: 'face' });
      await this.takeMasks(files);
      return false;
    }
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

  /** A guess, since the model is not known until it is open. A wrong one costs a second preparation. */
  private async likelyLook(
    fileName: string,
    { document, linked }: OpenOptions,
    beside?: OpenedLook,
  ): Promise<{ look: Look; extraImages: string[] }> {
    const { library, work } = this.session;
    const given =
      linked?.opened ?? document?.history.present ?? (work.awaits?.fileName === fileName ? work : undefined);
    if (given) return { look: given.look, extraImages: missingFrom(given.look, given.textures) };
    const earlier = (await library.list(this.session.document)).find(
      ({ model, edited }) => edited && model.fileName === fileName,
    );
    const look = earlier?.look ?? beside?.look ?? withoutModelEdits(work.look);
    const missing = earlier?.missing ?? missingFrom(work.awaits ? work.look : look, work.textures);
    return {
      look,
      extraImages: [...new Set([...missing, ...(beside ? missingFrom(beside.look, beside.textures) : [])])],
    };
  }

  private async load(
    title: string,
    { ticket = ++this.lastTicket, document: given, linked }: OpenOptions,
    build: (report: Report, signal: AbortSignal) => Promise<[Model, OpenedLook?]>,
  ): Promise<boolean> {
    const { session } = this;
    const built = await session.notices.during(
      title,
      async (report, signal) => {
        const [model, brought] = await build(report, signal);
        const identity = identityOf(model);
        const document = given ?? (await findDocument(session, identity));
        const { motion } = document ?? {};
        const clip =
          motion && (await loadMotion(motion, model.prepared.character).catch((error) => session.notices.fail(error)));
        signal.throwIfAborted();
        if (ticket <= this.presentedTicket) return;
        this.presentedTicket = ticket;
        const arrival = {
          model: identity,
          origin: model.origin,
          document,
          isReopened: Boolean(given),
          brought,
          linked,
        };
        const awaited = changeDocument(session, arrival);
        rememberDocument(session.document);
        this.present(model);
        if (motion && clip) session.player.addMotion(motion, clip);
        if (awaited?.framing) applyFraming(session, awaited.framing);
      },
      { canCancel: true },
    );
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
    if (session.model === model) {
      session.model = { ...model, prepared, ...preparedWith(wanted, prepared, model) };
      session.document.model = identityOf(session.model);
    }
    session.changed();
  }
}
