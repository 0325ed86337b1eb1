export { type Chunk, listChunks, parseChunk, readChunk } from './chunk.ts';
export { apis, type Gpu, useGpu } from './gpu.ts';
export { describeWithSamples, samplePath, thorough } from './samples.ts';
export { type Domain, direction, oneOf, range } from './sweep.ts';
export { type ChunkSpec, testChunks } from './testChunks.ts';
