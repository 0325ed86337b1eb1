import { celShade } from '@celkit/three/webgpu';
import { MToonNodeMaterial } from '@pixiv/three-vrm/nodes';
import { WebGPURenderer } from 'three/webgpu';
import { createCanvas } from '../../../sandbox/src/benchmark/contender.ts';
import { type Track, timeFrames } from './frames.ts';
import type { Urls } from './loading.ts';

export async function measure(urls: Urls): ReturnType<typeof timeFrames> {
  const renderer = await new WebGPURenderer({ canvas: createCanvas(), antialias: true }).init();
  const { device } = renderer.backend as { device?: GPUDevice };
  if (!device) throw new Error('WebGPU is not available');
  const track: Track = {
    renderer,
    celShade,
    MToon: MToonNodeMaterial,
    finish: () => device.queue.onSubmittedWorkDone(),
    next: () => new Promise(requestAnimationFrame),
  };
  const result = await timeFrames(track, urls.plain);
  renderer.dispose();
  return result;
}
