import type { Regl } from 'regl';
import { Watcher } from '../watcher.ts';
import { isWrapped, recordCalls } from './record.ts';
import { type LiveArrays, Recording } from './recording.ts';
import { stepsOf } from './steps.ts';

/** Recording costs several frames' time, so it waits until this many in a row have been alike. */
const steadyAfter = 3;

/**
 * What a render bundle is to WebGPU. Once frames differ only in what their arrays hold, as they do while a character,
 * the camera or the light moves, the WebGL calls that regl makes for one are kept and made again without it.
 */
export class Replayer {
  /** Before each frame, show it everything that decides which calls the frame makes. */
  readonly structure = new Watcher();
  live: LiveArrays = { view: [], pose: [] };
  private readonly extension: OES_vertex_array_object | null;
  private framesAlike = 0;
  private recording?: Recording;

  constructor(private readonly regl: Regl) {
    this.extension = regl._gl.getExtension('OES_vertex_array_object');
  }

  get replaying(): boolean {
    return this.recording !== undefined;
  }

  /**
   * Makes the frame's calls: by `drawWithRegl`, or as it last made them.
   * `poseOnly` says that the view's arrays are as they were, and that regl has uploaded no texture since the last frame.
   */
  draw(drawWithRegl: () => void, poseOnly: boolean): void {
    if (this.structure.changed() || isWrapped(this.regl._gl)) this.stop();
    if (this.recording) this.recording.play(poseOnly);
    else if (!this.extension || ++this.framesAlike <= steadyAfter) drawWithRegl();
    else this.record(drawWithRegl, this.extension);
  }

  /** Gives the context back to regl. Call it before any other use of regl than an upload. */
  stop(): void {
    this.framesAlike = 0;
    if (!this.recording) return;
    this.recording.destroy();
    this.recording = undefined;
    this.regl._refresh();
  }

  private record(drawWithRegl: () => void, extension: OES_vertex_array_object): void {
    const { regl } = this;
    const calls = recordCalls(regl._gl, () => {
      regl._refresh();
      drawWithRegl();
    });
    this.recording = new Recording(
      regl._gl,
      extension,
      regl.limits.maxCombinedTextureUnits,
      stepsOf(regl._gl, calls),
      this.live,
    );
  }
}
