import type { Style } from '@celkit/shading';
import { type Performer, Renderer, type Shot } from '../render/index.ts';
import { median } from './median.ts';

/** A renderer with its own canvas, ready to draw the frame under test. */
export interface Contender {
  gl: WebGLRenderingContext | WebGL2RenderingContext;
  submit(): void;
  dispose(): void;
}

/** Milliseconds: until the calls are made, and until the frame is finished. */
export interface Timing {
  submit: number;
  frame: number;
}

export const frameSize = { width: 1280, height: 720 };

export function createCanvas(): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), frameSize);
}

export function createOurs(performers: readonly Performer[], style: Style, shot: Shot): Contender {
  const renderer = new Renderer(createCanvas());
  renderer.stage(performers, [style]);
  return {
    gl: renderer.gl,
    submit(): void {
      // As in an animation: nothing may be kept from the last frame's pose.
      for (const { pose } of performers) pose.revision++;
      renderer.draw(shot);
    },
    dispose(): void {
      renderer.destroy();
      renderer.gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}

const pixel = new Uint8Array(4);

/** Browsers do not wait in `finish`, but they must to read a pixel. */
export function finishFrame(gl: Contender['gl']): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

export interface RaceOptions {
  rounds: number;
  /** A slow GPU gets fewer rounds, so that the race takes about this long. */
  seconds?: number;
}

/** Enough for shaders to compile. */
const fewestRounds = 6;

/** Median timings. The contenders take turns, after some rounds to warm up. */
export async function race(contenders: readonly Contender[], options: RaceOptions): Promise<Timing[]> {
  const { rounds, seconds = Infinity } = options;
  await takeTurns(contenders, { ...options, rounds: rounds / 3, seconds: seconds / 4 });
  return (await takeTurns(contenders, options)).map((timings) => ({
    submit: median(timings.map(({ submit }) => submit)),
    frame: median(timings.map(({ frame }) => frame)),
  }));
}

async function takeTurns(contenders: readonly Contender[], options: RaceOptions): Promise<Timing[][]> {
  const { rounds, seconds = Infinity } = options;
  const samples = contenders.map((): Timing[] => []);
  const deadline = performance.now() + 1000 * seconds;
  for (let round = 0; round < fewestRounds || (round < rounds && performance.now() < deadline); round++) {
    // Whoever goes first finds the processor coldest.
    const turns = [...contenders.entries()];
    for (const [index, { gl, submit }] of round % 2 ? turns : turns.reverse()) {
      const start = performance.now();
      submit();
      const submitted = performance.now();
      finishFrame(gl);
      samples[index].push({ submit: submitted - start, frame: performance.now() - start });
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  return samples;
}
