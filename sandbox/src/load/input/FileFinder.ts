import { misreadings } from './legacyText.ts';
import { formatByExtension } from './models.ts';
import { baseName, folderOf, hasImageExtension, isAbsolute, isSystemClutter, normalisePath, pathKey } from './paths.ts';

const textureFolderName =
  /^(tex|toon|sp[ah]|maps?$|images?$|materials?$|light|ramp|captures?$|dump|rip(s|ped)?$)|tex(tures?)?$|贴图|貼圖|テクスチャ|텍스처/i;

export function isTextureFolder(name: string): boolean {
  return textureFolderName.test(name.normalize('NFC'));
}

function withoutExtension(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}

function sharedLength(a: string[], b: string[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Finds the files that a model names among those that came with it, however its author's system spelled them. */
export class FileFinder<File extends { path: string }> {
  private readonly folder: string;
  private readonly byName = new Map<string, { file: File; key: string }[]>();
  /** Their files belong to other models, so only an explicit path reaches them. */
  private readonly foreignFolders: string[];

  constructor(modelPath: string, files: File[]) {
    this.folder = folderOf(normalisePath(modelPath));
    const entries = files
      .filter(({ path }) => !isSystemClutter(path))
      .map((file) => ({ file, key: pathKey(file.path) }));
    for (const entry of entries) {
      const name = withoutExtension(baseName(entry.key));
      const namesakes = this.byName.get(name);
      if (namesakes) namesakes.push(entry);
      else this.byName.set(name, [entry]);
    }
    const modelKey = pathKey(modelPath);
    const modelFolders = entries.filter(({ key }) => formatByExtension(key)).map(({ key }) => folderOf(key));
    this.foreignFolders = [...new Set(modelFolders)].filter((folder) => !modelKey.startsWith(folder));
  }

  find(reference: string): File | undefined {
    const direct = this.atPath(reference);
    if (direct) return direct;
    const spellings = [reference, ...misreadings(normalisePath(reference))];
    for (const search of [this.atPath, this.byFileName, this.inAnotherFormat]) {
      for (const spelling of spellings) {
        const file = search.call(this, spelling);
        if (file) return file;
      }
    }
    return undefined;
  }

  private keyOf(reference: string): string {
    return pathKey(this.folder + reference);
  }

  private namesakes(key: string): { file: File; key: string }[] {
    return this.byName.get(withoutExtension(baseName(key))) ?? [];
  }

  private atPath(reference: string): File | undefined {
    if (isAbsolute(reference)) return undefined;
    const wanted = this.keyOf(reference);
    const matches = this.namesakes(wanted).filter(({ key }) => key === wanted);
    const exact = normalisePath(this.folder + reference);
    return (matches.find(({ file }) => normalisePath(file.path) === exact) ?? matches[0])?.file;
  }

  /** For loose files, moved folders and absolute paths. The most alike path wins, then the nearest. */
  private byFileName(reference: string): File | undefined {
    const wanted = this.keyOf(reference);
    return this.nearest(wanted, (key) => baseName(key) === baseName(wanted));
  }

  private nearest(wantedKey: string, accepts: (key: string) => boolean): File | undefined {
    const wanted = withoutExtension(wantedKey).split('/');
    const likeness = (key: string): number => {
      const segments = withoutExtension(key).split('/');
      const tail = sharedLength(segments.toReversed(), wanted.toReversed());
      return tail * 1e6 + sharedLength(segments, wanted) * 1e3 - segments.length;
    };
    return this.namesakes(wantedKey)
      .filter(({ key }) => accepts(key))
      .filter(({ key }) => !this.foreignFolders.some((folder) => key.startsWith(folder)))
      .sort((a, b) => likeness(b.key) - likeness(a.key))[0]?.file;
  }

  /** Textures get converted, to PNG say, without the model being told. */
  private inAnotherFormat(reference: string): File | undefined {
    const wanted = this.keyOf(reference);
    if (!hasImageExtension(wanted) && !/\.(psd|tiff?|exr)$/.test(wanted)) return undefined;
    return this.nearest(wanted, hasImageExtension);
  }
}
