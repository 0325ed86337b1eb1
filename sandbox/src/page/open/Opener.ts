import { type Look, lookFiles, lookRoles, parseLook, validateLook } from '@celkit/look';
import { expandInput, type InputFile, inputFromUrl, listModels, loadMotion } from '../../load/index.ts';
import { formatByExtension } from '../../load/input/models.ts';
import { baseName, extensionOf } from '../../load/input/paths.ts';
import { openCharacter, prepareInWorker } from '../../open/index.ts';
import type { Session } from '../state/Session.ts';
import { type Model, type Origin, withTextures } from '../state/work.ts';
import { counted } from '../ui/words.ts';
import { askForSlot, chooseFile } from './dialogs.ts';
import { bytesOf, isImage, readTexture, texturesNamedBy } from './textures.ts';

interface OpenOptions {
  /** Ignores any look that comes with the model. */
  keepLook?: boolean;
  /** The request's place in line. A model never replaces one that was asked for later; 0 replaces none. */
  ticket?: number;
}

const withExtension = (files: InputFile[], extension: string): InputFile[] =>
  files.filter(({ path }) => extensionOf(path) === extension);

async function readLook(file: InputFile): Promise<Look> {
  return parseLook(await bytesOf(file), baseName(file.path));
}

/** Turns what the user brings into a model, a look, a motion or a texture. A failure leaves the stage as it was. */
export class Opener {
  private lastTicket = 0;
  private presentedTicket = -1;
  private correcting = false;

  constructor(private readonly session: Session) {
    session.subscribe(() => this.followRoles());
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

  open(origin: Origin, { keepLook, ticket = ++this.lastTicket }: OpenOptions = {}): Promise<boolean> {
    const { files, path } = origin;
    return this.load(`Opening ${baseName(path)}`, ticket, async (report) => {
      const { look: current, textures } = this.session.work;
      const beside = keepLook ? undefined : await this.lookBeside(files);
      const look = beside ?? current;
      const extraImages = lookFiles(look).filter((name) => !textures.some(({ image }) => image.name === name));
      const roles = lookRoles(look);
      const model = files.find((file) => file.path === path) as InputFile;
      const opened = await openCharacter({ model, files, extraImages, roles }, report);
      const own = keepLook ? undefined : (beside ?? this.lookInside(opened.source));
      return [{ ...opened, origin, roles: JSON.stringify(roles) }, own];
    });
  }

  openBuiltIn({ ticket = ++this.lastTicket }: OpenOptions = {}): Promise<boolean> {
    return this.load('Building Kit', ticket, async (report) => {
      const source = (await import('../../mascot/index.ts')).createMascot();
      const roles = lookRoles(this.session.work.look);
      return [{ source, prepared: await prepareInWorker(source, roles, report), roles: JSON.stringify(roles) }];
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
    const motions = withExtension(files, 'vmd');
    const [look] = withExtension(files, 'json');
    const images = files.filter(isImage);
    // A model of another format must get its advice, though its textures came too.
    const hasModel = files.some(({ path }) => formatByExtension(path) || /\.(fbx|obj|dae|blend|vroid)$/i.test(path));
    if (hasModel || !(motions.length || look || images.length)) {
      const path = await this.chooseModel(files);
      const opened = path !== undefined && (await this.open({ files, path, url }, options));
      // Of several, the user chooses under Motion.
      if (opened && motions.length === 1) await this.openMotion(motions[0]);
      return opened;
    }
    if (look) await this.openLook(look, images);
    const motion = await chooseFile('Choose a motion', motions);
    if (motion) await this.openMotion(motion);
    if (!look && !motions.length) await this.openImages(images);
    return false;
  }

  private async chooseModel(files: InputFile[]): Promise<string | undefined> {
    try {
      return (await chooseFile('Choose a model', listModels(files)))?.path;
    } catch (error) {
      this.session.notices.fail(error);
      return undefined;
    }
  }

  private async load(
    title: string,
    ticket: number,
    build: (report: (step: string, fraction: number) => void) => Promise<[Model, Look?]>,
  ): Promise<boolean> {
    const built = await this.session.notices.during(title, async (report) => {
      const [model, look] = await build(report);
      if (ticket <= this.presentedTicket) return;
      this.presentedTicket = ticket;
      this.present(model, look);
    });
    return built && ticket === this.presentedTicket;
  }

  private present(model: Model, look?: Look): void {
    const { session } = this;
    const { player, notices } = session;
    player.reset(model.prepared);
    if (!model.origin) {
      player.choose(0);
      player.playing = player.autoplaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
    }
    session.set({ model, frame: 'body', scope: { kind: 'all' } });
    if (look && JSON.stringify(look) !== JSON.stringify(session.work.look)) {
      session.edit({ look });
      notices.tell('The model brought its own look.', ['Undo', () => session.undo()]);
    }
    const { fileName, warnings } = model.prepared.character;
    if (!warnings.length) return;
    const show = (): void => session.set({ tab: 'model' });
    notices.tell(`${fileName} opened with ${counted(warnings.length, 'warning')}.`, ['Show', show]);
  }

  /** A model's folder may hold JSON of any kind, so only a file named as a look is worth an error. */
  private async lookBeside(files: InputFile[]): Promise<Look | undefined> {
    for (const file of withExtension(files, 'json')) {
      try {
        return await readLook(file);
      } catch (error) {
        if (/look/i.test(baseName(file.path))) this.session.notices.fail(error);
      }
    }
    return undefined;
  }

  private lookInside({ look, fileName }: Model['source']): Look | undefined {
    try {
      return look === undefined ? undefined : validateLook(look, `${fileName}'s look`);
    } catch (error) {
      this.session.notices.fail(error);
      return undefined;
    }
  }

  private openLook(file: InputFile, images: InputFile[]): Promise<boolean> {
    const { session } = this;
    return session.notices.during('Opening the look', async () => {
      const look = await readLook(file);
      const added = await texturesNamedBy(look, [...images, ...(session.model?.origin?.files ?? [])]);
      session.edit({ look, textures: withTextures(session.work.textures, added) });
      session.notices.tell(`Opened ${baseName(file.path)}.`);
    });
  }

  /** Images go where the look or the model asks for them by name. Otherwise the user says where. */
  private openImages(images: InputFile[]): Promise<boolean> {
    const { session } = this;
    return session.notices.during('Reading the images', async () => {
      const named = await texturesNamedBy(session.work.look, images);
      if (named.length) return session.edit({ textures: withTextures(session.work.textures, named) });
      const { origin, source } = session.model ?? {};
      const warnings = source?.warnings.join('\n').toLowerCase() ?? '';
      const missed = images.some(({ path }) => warnings.includes(baseName(path).toLowerCase()));
      if (origin && missed) return this.open({ ...origin, files: [...origin.files, ...images] }, { keepLook: true });
      if (images.length > 1) {
        throw new Error(
          `No model or look is among these ${images.length} images. Drop one at a time, or masks on the Face tab`,
        );
      }
      return askForSlot(session, await readTexture(images[0]));
    });
  }

  /** Roles decide the face map and the outlines, so a corrected role means preparing again. */
  private async followRoles(): Promise<void> {
    const { session } = this;
    const { model } = session;
    const corrections = lookRoles(session.work.look);
    const roles = JSON.stringify(corrections);
    if (!model || model.roles === roles || this.correcting) return;
    this.correcting = true;
    let { prepared } = model;
    await session.notices.during('Applying roles', async (report) => {
      prepared = await prepareInWorker(model.source, corrections, report);
    });
    this.correcting = false;
    session.set(session.model === model ? { model: { ...model, prepared, roles } } : {});
  }
}
