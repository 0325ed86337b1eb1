import { type Image, runThrough, type Steps } from '@celkit/character';
import { builtInLooks } from '@celkit/look';
import { onChunksChanged, type Style } from '@celkit/shading';
import { messageOf } from '../../load/errors.ts';
import { createPoser } from '../../pose/index.ts';
import {
  type Camera,
  capture,
  frameCamera,
  largestCapture,
  type Performer,
  Renderer,
  ShaderError,
  type Shot,
} from '../../render/index.ts';
import { ChangeDetector } from '../state/ChangeDetector.ts';
import { wrapDegrees } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { channelsOf } from '../ui/color.ts';
import { el } from '../ui/dom.ts';
import { FrameClock } from './FrameClock.ts';
import { pixelRatioFor } from './pixelRatio.ts';

const lightDegreesPerSecond = 36;
/** CSS pixels kept clear under the feet, for the bar of looks. */
const barHeight = 52;
const margin = 1.04;
/** Milliseconds of each frame that go to uploading a new model and compiling its shaders. */
const uploadSlice = 30;

export interface Fault {
  title: string;
  detail: string;
}

/** Keeps the canvas showing the session, and draws only when that changes. */
export class Viewport {
  readonly canvas = el('canvas');
  readonly clock = new FrameClock();
  /** Why the picture is missing or out of date. */
  fault?: Fault;
  renderer?: Renderer;
  /** Holds the picture still, to leave the GPU to other work. */
  suspended = false;
  /** Called after each frame. It must not allocate. */
  onFrame?: () => void;

  private readonly shot: Shot;
  private readonly staged = new ChangeDetector();
  private readonly stood = new ChangeDetector();
  private readonly framed = new ChangeDetector();
  private readonly shown = new ChangeDetector();
  private performer?: Performer;
  /** What the camera frames: the character as it stands, so that a reload shows the same view, until the user frames a pose. */
  private subject?: Performer;
  /** A new model goes to the GPU over several frames. The last picture stays meanwhile. */
  private upload?: Steps;
  private stagings = 0;
  private width = 1;
  private height = 1;
  private requested = false;
  private stale = true;

  constructor(private readonly session: Session) {
    const { canvas } = this;
    this.shot = { camera: session.camera, light: session.light, background: [0, 0, 0, 1], pixelRatio: 1, split: 0.5 };
    session.subscribe(() => {
      if (this.renderer && session.performer !== this.performer) canvas.ariaBusy = 'true';
      this.wake();
    });
    new ResizeObserver(this.wake).observe(canvas);
    this.watchPixelRatio();
    onChunksChanged(() => {
      this.staged.forget();
      this.wake();
    });
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores it.
      event.preventDefault();
      this.renderer?.destroy();
      this.renderer = this.upload = undefined;
      canvas.ariaBusy = null;
      this.report({ title: 'The GPU context was lost', detail: 'The picture returns when the browser restores it.' });
    });
    canvas.addEventListener('webglcontextrestored', () => this.start());
    this.start();
  }

  get largestPicture(): number {
    return this.renderer ? largestCapture(this.renderer) : 1;
  }

  /** The part at a point of the window. */
  pick(clientX: number, clientY: number): number | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    if (!this.performer || this.upload) return undefined;
    return this.renderer?.pick((clientX - left) / width, (clientY - top) / height);
  }

  /** What is on screen at another size, with lines as thick in proportion. */
  capture(width: number, height: number, transparent: boolean): Image {
    if (!this.renderer) throw new Error(this.fault?.detail);
    if (this.upload) runThrough(this.upload);
    runThrough(this.follow());
    const [red, green, blue] = this.shot.background;
    const camera = { ...this.session.camera, ...this.framing(width / height, 0) };
    const shot: Shot = { ...this.shot, camera, pixelRatio: height / this.height };
    try {
      return capture(this.renderer, { ...shot, background: [red, green, blue, transparent ? 0 : 1] }, width, height);
    } finally {
      this.shown.forget();
      this.wake();
    }
  }

  /** Frames the subject again, as it is posed now. */
  reframe(frame: 'body' | 'face'): void {
    this.subject = this.performer;
    this.framed.forget();
    this.session.set({ frame });
  }

  readonly wake = (): void => {
    this.stale = true;
    this.request();
  };

  private request(): void {
    if (!this.requested) requestAnimationFrame(this.tick);
    this.requested = true;
  }

  private start(): void {
    try {
      this.renderer = new Renderer(this.canvas);
      this.staged.forget();
      this.report(undefined);
    } catch (error) {
      this.report({ title: 'This browser cannot draw the character', detail: messageOf(error) });
    }
  }

  private report(fault: Fault | undefined): void {
    if (fault === this.fault) return;
    this.fault = fault;
    this.session.changed();
  }

  /** Moving the window to another screen resizes nothing. */
  private watchPixelRatio(): void {
    const again = (): void => {
      this.wake();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', again, { once: true });
  }

  /** `clear` is the share of the height to leave empty below a whole body. */
  private framing(aspect: number, clear: number): Partial<Camera> {
    const { frame, camera } = this.session;
    if (!frame || !this.subject) return {};
    const { target, distance, fov } = frameCamera(this.subject, frame, aspect);
    const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 360);
    const share = frame === 'body' ? Math.min(clear, 0.25) : 0;
    const halfHeight = (margin * distance * slope(fov)) / (1 - share);
    return { target: [target[0], target[1] - share * halfHeight, target[2]], distance: halfHeight / slope(camera.fov) };
  }

  /** Catches up with the session. A frame in which only time has passed skips this. */
  private *follow(): Steps {
    const { session, canvas, shot } = this;
    const { performer, style, compare, camera, frame, player } = session;
    const isNew = performer !== this.performer;
    this.stale = false;
    if (this.stood.differs(performer, player.standing) && performer) {
      const poser = createPoser(performer.prepared);
      poser.update(player.standing, 0);
      this.subject = { ...performer, pose: poser.pose };
    }
    this.performer = performer;
    this.width = Math.max(canvas.clientWidth, 1);
    this.height = Math.max(canvas.clientHeight, 1);
    shot.background = [...channelsOf(session.background), 1];
    shot.split = session.split;
    shot.preset = session.preset;
    shot.pixelRatio = pixelRatioFor(canvas);
    player.update();
    if (this.framed.differs(this.subject, frame, this.width, this.height, camera.fov)) {
      Object.assign(camera, this.framing(this.width / this.height, barHeight / this.height));
    }
    if (this.staged.differs(performer, session.outfit, style.look, style.off, style.view, compare)) {
      const staging = this.stage(compare ? [style, { ...style, look: builtInLooks[compare] }] : [style]);
      if (isNew) yield* staging;
      else runThrough(staging);
    }
    const [width, height] = [Math.round(this.width * shot.pixelRatio), Math.round(this.height * shot.pixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }

  private *stage(styles: Style[]): Steps {
    const { session, renderer, performer } = this;
    if (!renderer) return;
    try {
      yield;
      const { shadersCompiled } = renderer.stats;
      const warnings = yield* renderer.stageInSteps(performer ? [performer] : [], styles);
      if (renderer.stats.shadersCompiled > shadersCompiled) this.clock.skipCompilation();
      this.stagings++;
      if (warnings.join() !== session.lookWarnings.join()) session.set({ lookWarnings: warnings });
      this.report(undefined);
    } catch (error) {
      const title = error instanceof ShaderError ? 'A shader did not compile' : 'The change could not be drawn';
      this.report({ title, detail: messageOf(error) });
    }
  }

  /** Returns whether the renderer has caught up with the session. If not, it goes on in the next frame. */
  private catchUp(): boolean {
    const steps = this.upload ?? this.follow();
    const end = performance.now() + uploadSlice;
    this.upload = undefined;
    while (!this.upload && !steps.next().done) if (performance.now() > end) this.upload = steps;
    if (this.upload || this.session.performer !== this.performer) {
      this.clock.skipCompilation();
      this.request();
      return false;
    }
    this.canvas.ariaBusy = null;
    return true;
  }

  private looksDifferent(): boolean {
    const { camera, light, preset, background, split, pixelRatio } = this.shot;
    const shot = [...Object.values(camera).flat(), ...Object.values(light), preset, ...background, split, pixelRatio];
    return this.shown.differs(this.stagings, this.performer?.pose.revision, this.width, this.height, ...shot);
  }

  private readonly tick = (now: number): void => {
    const { session, clock, renderer, shot } = this;
    const { player, light } = session;
    this.requested = false;
    const seconds = clock.begin(now);
    if (!renderer || this.suspended) return;
    if (player.autoplaying && player.playing && clock.isStruggling) {
      // Nobody asked for the motion, and it is making the controls sluggish.
      player.playing = false;
      session.changed();
    }
    if (session.circling) light.azimuth = wrapDegrees(light.azimuth + seconds * lightDegreesPerSecond);
    player.advance(seconds);
    const stale = this.stale || this.upload !== undefined;
    if (stale && !this.catchUp()) return;
    if (!stale && player.moving) player.update();

    if (player.moving || session.circling) this.shown.forget();
    else if (!stale || !this.looksDifferent()) return;
    const start = performance.now();
    renderer.draw(shot);
    clock.drew(now, performance.now() - start);
    this.onFrame?.();
    // Even a still picture takes one more tick, which tells the clock that the run of frames is over.
    this.request();
  };
}
