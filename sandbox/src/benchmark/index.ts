import type { PreparedCharacter } from '@celkit/character';
import { createPoser } from '../pose/index.ts';
import { defaultBackground, defaultLight, frameCamera, type Performer, type Shot } from '../render/index.ts';
import { createCanvas, createOurs, frameSize, race, type Timing } from './contender.ts';
import { createPeer } from './peers.ts';
import { fullStyle, plainStyle } from './styles.ts';

export interface FrameResult {
  work: string;
  measure: string;
  ratio: number;
  target?: { atMost: number };
  detail: string;
}

export function benchmarkShot(performer: Performer, subject: 'body' | 'face' = 'body'): Shot {
  const camera = frameCamera(performer, subject, frameSize.width / frameSize.height);
  return { camera, light: defaultLight, background: defaultBackground, pixelRatio: 1 };
}

export interface FrameBenchmarkOptions {
  /** About the longest that a race may take. */
  seconds: number;
  onProgress?: (text: string) => void;
  /** Gets each contender's canvas while it holds a frame. */
  onPicture?: (name: string, canvas: HTMLCanvasElement) => void;
}

/** Our frame beside three.js's. */
export async function runFrameBenchmark(
  prepared: PreparedCharacter,
  { seconds, onProgress, onPicture }: FrameBenchmarkOptions,
): Promise<FrameResult[]> {
  const performer = { prepared, pose: createPoser(prepared).pose };
  const shot = benchmarkShot(performer);
  const matches = [
    { work: 'band, ramp and outline', style: plainStyle, peer: 'toon', name: 'MeshToonMaterial', atMost: 0.8 },
    { work: 'star-rail without shadow map or bloom', style: fullStyle, peer: 'mtoon', name: 'MToon', atMost: 0.9 },
  ] as const;
  const results: FrameResult[] = [];
  for (const { work, style, peer, name, atMost } of matches) {
    onProgress?.(`Timing ${work} beside ${name}`);
    await new Promise((resolve) => setTimeout(resolve));
    const contenders = [createOurs([performer], style, shot), createPeer(peer, performer, shot, createCanvas())];
    try {
      const compare = ([ours, theirs]: Timing[], key: keyof Timing, what: string, limit?: number): FrameResult => ({
        work,
        measure: `our ${what} over ${name}'s`,
        // A browser's coarse clock can read 0.
        ratio: ours[key] / Math.max(theirs[key], 0.001),
        target: limit ? { atMost: limit } : undefined,
        detail: `${ours[key].toFixed(2)} ms against ${theirs[key].toFixed(2)} ms`,
      });
      const timings = await race(contenders, { rounds: 360, seconds });
      results.push(compare(timings, 'frame', 'frame time', atMost));
      for (const [index, { gl, submit }] of contenders.entries()) {
        submit();
        onPicture?.(`${peer}-${index ? 'peer' : 'ours'}`, gl.canvas as HTMLCanvasElement);
      }
      if (peer === 'mtoon') results.push(compare(timings, 'submit', 'time to submit'));
    } finally {
      for (const contender of contenders) contender.dispose();
    }
  }
  return results;
}
