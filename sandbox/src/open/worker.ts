import { prepareCharacter } from '@celkit/character';
import { arrangeIndices } from '@celkit/shading';
import { loadCharacter } from '../load/index.ts';
import type { Envelope, Job, Reply } from './messages.ts';

/** The share of the wait that goes to loading. */
const loading = 0.7;

async function run(job: Job, onProgress: (step: string, fraction: number) => void): Promise<Reply> {
  const { corrections } = job;
  if ('character' in job) {
    const { images } = job.character;
    const prepared = prepareCharacter(job.character, { ...corrections, onProgress });
    const keptImages = [...images.keys()].filter((index) => prepared.character.images[index] === images[index]);
    return { kind: 'done', prepared, order: arrangeIndices(prepared), keptImages };
  }
  const source = await loadCharacter(job.model, job.files, {
    extraImages: job.extraImages,
    onProgress: (step, fraction) => onProgress(step, fraction * loading),
  });
  const prepared = prepareCharacter(source, {
    ...corrections,
    onProgress: (step, fraction) => onProgress(step, loading + fraction * (1 - loading)),
  });
  return { kind: 'done', prepared, order: arrangeIndices(prepared), source };
}

/** Every buffer in some plain data, once each. */
function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) found.add(value.buffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const child of Object.values(value)) buffersIn(child, found);
  }
  return found;
}

self.addEventListener('message', async ({ data: { id, content: job } }: MessageEvent<Envelope<Job>>) => {
  const reply = (content: Reply): void => self.postMessage({ id, content }, { transfer: [...buffersIn(content)] });
  try {
    reply(await run(job, (step, fraction) => reply({ kind: 'progress', step, fraction })));
  } catch (error) {
    reply({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
});
