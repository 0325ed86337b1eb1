import { type Image, type Material, type MaterialFile, mapKindOfName } from '@celkit/character';
import { imageFormatOf } from '@celkit/images';
import { findMaps } from './beside/findMaps.ts';
import { filesBeside } from './beside/nearby.ts';
import { readProject } from './beside/unityProject.ts';
import { fail, messageOf, printable, quote } from './errors.ts';
import { decodePixels } from './image/decodeImage.ts';
import { PixelBudget } from './image/PixelBudget.ts';
import { FileFinder } from './input/FileFinder.ts';
import { type InputFile, readFile } from './input/files.ts';
import { baseName, folderOf, normalisePath, pathKey, relativePath } from './input/paths.ts';
import { siblingUrls } from './input/url.ts';

/** An image that a model wants: a file that it names, or bytes that it holds. */
export type ImageRequest =
  { path: string /** Its absence deserves no warning. */; optional?: boolean } | { name: string; bytes: Uint8Array };

/** Enough to overlap reading, inflating and unfiltering, without holding every file at once. */
const concurrentImages = 4;

function isMostlyBare(materials: Material[]): boolean {
  return materials.reduce((lead, { maps, indexCount }) => lead + (maps.base ? -indexCount : indexCount), 0) > 0;
}

/** Everything that a model reads beyond its own file goes through here. */
export class Assets {
  readonly images: Image[] = [];
  readonly warnings: string[] = [];
  readonly materialFiles: MaterialFile[] = [];
  private readonly model: InputFile;
  private readonly files: InputFile[];
  private readonly finder: FileFinder<InputFile>;
  private readonly decoded = new Map<InputFile | string, Promise<Image>>();
  private readonly onProgress: (fraction: number) => void;
  private readonly budget = new PixelBudget();
  private hasMissedImage = false;

  constructor(model: InputFile, files: InputFile[], onProgress: (fraction: number) => void) {
    this.model = model;
    this.files = files;
    this.finder = new FileFinder(model.path, files);
    this.onProgress = onProgress;
  }

  warn(warning: string): void {
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }

  async readBuffer(path: string): Promise<Uint8Array> {
    try {
      const file = this.finder.find(path);
      return await (file ? readFile(file) : this.fetchSibling(path, 'buffer'));
    } catch (error) {
      return fail(`its buffer ${quote(path)} cannot be read: ${messageOf(error)}`);
    }
  }

  /** The index in `images` of each request. One that cannot be had becomes a warning. */
  async addImages(requests: ImageRequest[], onProgress = this.onProgress): Promise<(number | undefined)[]> {
    const results: (Image | string)[] = [];
    let started = 0;
    let finished = 0;
    const work = async (): Promise<void> => {
      while (started < requests.length) {
        const index = started++;
        results[index] = await this.load(requests[index]).catch(messageOf);
        onProgress(++finished / requests.length);
      }
    };
    await Promise.all(Array.from({ length: concurrentImages }, work));
    // Listed afterwards, so that the order does not depend on timing.
    return requests.map((request, index) => {
      const result = results[index];
      if (typeof result !== 'string') {
        return this.images.includes(result) ? this.images.indexOf(result) : this.images.push(result) - 1;
      }
      if ('path' in request && request.optional) return undefined;
      this.hasMissedImage = true;
      this.warn(`Texture ${quote('path' in request ? request.path : request.name)} is left out: ${printable(result)}`);
      return undefined;
    });
  }

  /** Adds a look's images, under the very names that it has, and with `search` the maps and material files by the model. */
  async addLooseImages(
    materials: Material[],
    paths: string[],
    onProgress: (fraction: number) => void,
    search = true,
  ): Promise<void> {
    const textures = [...this.decoded.keys()].filter((key) => typeof key !== 'string');
    const files = search ? this.files : [];
    const beside = filesBeside(this.model.path, files, textures);
    const project = await readProject(this.model, materials, files, beside.materials, this);
    this.materialFiles.push(...project.materialFiles);
    const loose = [...new Set([...beside.images, ...project.images])].filter((file) => !this.decoded.has(file));
    const painted = await findMaps(
      loose,
      this,
      { fileName: baseName(this.model.path), materials },
      this.hasMissedImage || isMostlyBare(materials),
    );
    const named = [...new Set(paths)].filter((path) => !this.images.some(({ name }) => name === path));
    const requests = [...named, ...painted.map((file) => this.nameOf(file))].map((path) => ({ path }));
    const indices = await this.addImages(requests, onProgress);
    for (const [at, name] of named.entries()) {
      const index = indices[at];
      if (index !== undefined && this.images[index].name !== name) this.images.push({ ...this.images[index], name });
    }
  }

  /** For a model that holds all of its maps. Those beside it are no surprise if it was exported with any of them. */
  warnOfMapsBeside(): void {
    const maps = filesBeside(this.model.path, this.files, []).images.filter(({ path }) =>
      /light|face|ramp/i.test(mapKindOfName(path) ?? ''),
    );
    const names = new Set(this.images.map(({ name }) => baseName(name)));
    if (maps.length === 0 || maps.some(({ path }) => names.has(baseName(path)))) return;
    const what = `${quote(this.nameOf(maps[0]))}${maps.length > 1 ? ` and ${maps.length - 1} more are` : ' is'}`;
    this.warn(
      `${what} left out: an exported model has the maps that it was exported with, and those that a look names`,
    );
  }

  /** Decodes a file without adding it to `images`. Adding it later costs nothing more. */
  decodeFile(file: InputFile): Promise<Image> {
    return this.load({ path: this.nameOf(file) });
  }

  findFile(path: string): InputFile | undefined {
    return this.finder.find(path);
  }

  /** Its path from the model's folder. */
  nameOf(file: InputFile): string {
    return relativePath(folderOf(this.model.path), file.path);
  }

  private load(request: ImageRequest): Promise<Image> {
    if ('bytes' in request) return this.decode(request.name, request.bytes);
    const file = this.finder.find(request.path);
    const key = file ?? pathKey(request.path);
    const image =
      this.decoded.get(key) ??
      (file ? readFile(file) : this.fetchSibling(request.path, 'image')).then((bytes) =>
        this.decode(file ? this.nameOf(file) : normalisePath(request.path), bytes),
      );
    this.decoded.set(key, image);
    return image;
  }

  private async decode(name: string, bytes: Uint8Array): Promise<Image> {
    const pixels = await decodePixels(bytes, this.budget.reserve);
    if (!/PNG|JPEG/.test(imageFormatOf(bytes) ?? '')) return { name, ...pixels };
    // A view of a model's file would keep all of it in memory.
    const own = bytes.length < bytes.buffer.byteLength ? new Uint8Array(bytes) : bytes;
    return { name, ...pixels, original: { bytes: own, pixels: pixels.data } };
  }

  private async fetchSibling(path: string, kind: 'image' | 'buffer'): Promise<Uint8Array> {
    let firstError: unknown;
    for (const url of this.model.sourceUrl ? siblingUrls(this.model.sourceUrl, path, kind) : []) {
      try {
        return await readFile({ path, content: { url } });
      } catch (error) {
        firstError ??= error;
      }
    }
    if (firstError) throw firstError;
    if (/^(https?:)?\/\//i.test(path)) fail('a model may not fetch from another origin');
    return fail("it is missing from the model's files");
  }
}
