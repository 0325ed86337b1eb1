import { celShade } from '@celkit/three';
import { MToonMaterial } from '@pixiv/three-vrm';
import { WebGLRenderer } from 'three';
import { createCanvas, finishFrame } from '../../../sandbox/src/benchmark/contender.ts';
import { type Track, timeFrames } from './frames.ts';
import { timeLoading, type Urls } from './loading.ts';

export async function measure(urls: Urls): ReturnType<typeof timeFrames> {
  const loading = await timeLoading(celShade, urls);
  const renderer = new WebGLRenderer({ canvas: createCanvas(), antialias: true });
  const track: Track = {
    renderer,
    celShade,
    MToon: MToonMaterial,
    finish: async () => finishFrame(renderer.getContext()),
    next: () => new Promise((resolve) => setTimeout(resolve)),
  };
  const { rows, pictures } = await timeFrames(track, urls.plain);
  renderer.dispose();
  return { rows: [...rows, ...loading], pictures };
}
