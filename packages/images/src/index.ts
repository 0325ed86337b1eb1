export { viewOf } from './bytes.ts';
export { type ImageFormat, imageFormatOf, openImage } from './open.ts';
export { type Chunk, isPng, readChunks, writeChunks } from './pngChunks.ts';
export * from './raster.ts';
