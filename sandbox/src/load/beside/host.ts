import type { Image, MaterialFile } from '@celkit/character';
import type { InputFile } from '../input/files.ts';

/** What the search beside a model needs of the load that it serves. */
export interface Host {
  readonly images: Image[];
  readonly materialFiles: MaterialFile[];
  warn(warning: string): void;
  /** A file's path from the model's folder. */
  nameOf(file: InputFile): string;
  /** The file that a path from the model's folder means. */
  findFile(path: string): InputFile | undefined;
  decodeFile(file: InputFile): Promise<Image>;
}
