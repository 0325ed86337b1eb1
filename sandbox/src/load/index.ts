export { LoadError } from './errors.ts';
export { decodeImage } from './image/decodeImage.ts';
export { decodeLookImages } from './image/lookImages.ts';
export type { InputFile } from './input/files.ts';
export { listModels } from './input/models.ts';
export { inputFromUrl } from './input/url.ts';
export { expandInput } from './input/zip.ts';
export { type LoadOptions, loadCharacter } from './loadCharacter.ts';
export { loadMotion } from './mmd/vmd.ts';
