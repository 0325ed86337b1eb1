import type { Cel } from '@celkit/three';
import { download, fetchLook } from '../download.ts';
import { type Playback, prefersReducedMotion } from '../playback.ts';
import { readSettings, type Settings } from '../settings.ts';
import type { Stage } from '../stage/Stage.ts';
import { Contents } from './Contents.ts';
import { adoptEarlyProperties, reflectAttributes, switchAttributes, textAttributes } from './reflect.ts';

const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

/** The download's share of `totalProgress`. Decoding and shading take the rest. */
const downloadShare = 0.7;

/** `<cel-viewer>`. It holds no three.js, which loads with the first model. */
export class CelViewerElement extends Base {
  static readonly observedAttributes: string[] = [...textAttributes, ...switchAttributes];

  declare src: string | null;
  declare alt: string | null;
  declare poster: string | null;
  declare loading: 'auto' | 'lazy' | 'eager' | null;
  /** A built-in look's name, the URL of a look's file, or a look's JSON. */
  declare look: string | object | null;
  declare light: string | null;
  declare cameraOrbit: string | null;
  declare cameraTarget: string | null;
  declare fieldOfView: string | null;
  declare orientation: string | null;
  declare rotationPerSecond: string | null;
  declare shadowIntensity: string | number | null;
  declare animationName: string | null;
  /** The URL of a VRMA. */
  declare animationSrc: string | null;
  declare cameraControls: boolean;
  declare disableZoom: boolean;
  declare disablePan: boolean;
  declare autoRotate: boolean;
  declare autoplay: boolean;

  readonly #contents = new Contents(this);
  readonly #playback: Playback = { paused: true, time: 0, timeScale: 1 };
  readonly #changed = new Set<string>();
  readonly #warned = new Set<string>();
  #stage?: Stage;
  /** Ends all that belongs to the present model, loaded or not. */
  #model?: AbortController;
  /** Ends all that watches the page. */
  #connection?: AbortController;
  #isNear = false;
  #isOnScreen = false;

  /** The result of `celShade`, from `load` on. What you change through it is drawn. */
  get cel(): Cel | undefined {
    return this.#stage?.cel;
  }

  get loaded(): boolean {
    return this.#stage !== undefined;
  }

  get availableAnimations(): string[] {
    return this.#stage?.motion.names ?? [];
  }

  get duration(): number {
    return this.#stage?.motion.duration ?? 0;
  }

  get paused(): boolean {
    return this.#playback.paused;
  }

  get currentTime(): number {
    return this.#playback.time;
  }

  set currentTime(time: number) {
    this.#play({ time: Number(time) || 0 });
  }

  get timeScale(): number {
    return this.#playback.timeScale;
  }

  set timeScale(timeScale: number) {
    this.#play({ timeScale: Number(timeScale) || 0 });
  }

  play(): void {
    this.#play({ paused: false });
  }

  pause(): void {
    this.#play({ paused: true });
  }

  /** Where the camera is going, in radians and metres. Absent before `load`. */
  getCameraOrbit(): { theta: number; phi: number; radius: number } | undefined {
    return this.#stage?.orbit.describe();
  }

  toDataURL(type?: string, quality?: number): string {
    this.#stage?.draw();
    return this.#contents.canvas.toDataURL(type, quality);
  }

  connectedCallback(): void {
    adoptEarlyProperties(this);
    if (this.#connection) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const watch = (rootMargin: string, tell: (isInside: boolean) => void): void => {
      const observer = new IntersectionObserver((all) => tell(all[all.length - 1].isIntersecting), { rootMargin });
      observer.observe(this);
      signal.addEventListener('abort', () => observer.disconnect());
    };
    watch('0px', (isOnScreen) => {
      this.#isOnScreen = isOnScreen;
      this.#stage?.show(isOnScreen);
    });
    watch('50%', (isNear) => {
      this.#isNear = isNear;
      this.#schedule('loading');
    });
    const motion = prefersReducedMotion();
    motion.addEventListener('change', () => this.#schedule('autoplay'), { signal });
    this.#schedule('loading');
  }

  disconnectedCallback(): void {
    // An element that only moves in the page keeps its model.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#connection?.abort();
      this.#connection = undefined;
      this.#isNear = false;
      this.#unload();
    });
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    // Setting the camera to the same text brings it back after a drag.
    if (before !== after || name.startsWith('camera-')) this.#schedule(name);
  }

  /** Attributes that change together take effect together. */
  #schedule(name: string): void {
    if (this.#changed.size === 0) queueMicrotask(() => this.#update());
    this.#changed.add(name);
  }

  #update(): void {
    const changed = new Set(this.#changed);
    this.#changed.clear();
    // Only a new shading finds the model's own look again, and only a new load mends a failed one.
    const needsLoad =
      (changed.has('look') && !this.look) || (!this.#stage && (changed.has('look') || changed.has('animation-src')));
    if (changed.has('src') || needsLoad) this.#unload();
    if (changed.has('autoplay')) this.#play({ paused: !this.autoplay || prefersReducedMotion().matches });
    this.#contents.describe(this.alt, this.cameraControls);
    this.#contents.showPoster(this.#stage ? null : this.poster);

    const stage = this.#stage;
    const signal = this.#model?.signal;
    if (!stage || !signal) {
      if (!signal && this.src && this.#connection && (this.#isNear || this.loading === 'eager')) this.#load(this.src);
      return;
    }
    stage.configure(this.#settings(), changed);
    if (changed.has('look')) this.#attempt(signal, () => this.#restyle(stage, signal));
    if (changed.has('animation-src')) this.#attempt(signal, () => this.#animate(stage, signal));
    else if (changed.has('animation-name')) this.#play({ time: 0 });
    if (changed.has('animation-name') || changed.has('autoplay')) this.#chooseClip(stage);
  }

  #load(url: string): void {
    this.#model = new AbortController();
    const { signal } = this.#model;
    const progress = (totalProgress: number): void => {
      if (signal.aborted) return;
      this.#contents.showProgress(totalProgress < 1 ? totalProgress : undefined);
      this.#emit('progress', { totalProgress });
    };
    this.#attempt(signal, async () => {
      progress(0);
      const [{ Stage }, file, look] = await Promise.all([
        import('../stage/Stage.ts'),
        download(url, signal, (share) => progress(share * downloadShare)),
        fetchLook(this.getAttribute('look'), signal),
      ]);
      const onCameraChange = (): void => this.#emit('camera-change', { source: 'user-interaction' });
      const { canvas } = this.#contents;
      const stage = await Stage.open({
        url,
        file,
        look,
        signal,
        canvas,
        host: this,
        playback: this.#playback,
        onCameraChange,
        onProgress: (share) => progress(downloadShare + 0.95 * share * (1 - downloadShare)),
      });
      // A bad motion is told, and the model is still shown.
      await this.#attempt(signal, () => this.#animate(stage, signal));
      signal.throwIfAborted();
      this.#chooseClip(stage);
      stage.configure(this.#settings());
      stage.show(this.#isOnScreen);
      if (this.#isOnScreen) stage.draw();
      this.#stage = stage;
      this.#contents.showPoster(null);
      progress(1);
      this.#emit('load', { url });
    });
  }

  #unload(): void {
    // A time that was set for the first model holds; a later model starts at 0.
    if (this.#stage) this.#playback.time = 0;
    this.#model?.abort();
    this.#model = undefined;
    this.#stage = undefined;
    this.#contents.showProgress(undefined);
    this.#contents.showMessage(undefined);
  }

  async #restyle(stage: Stage, signal: AbortSignal): Promise<void> {
    const asked = this.getAttribute('look');
    const look = await fetchLook(asked, signal);
    if (look && asked === this.look && !signal.aborted) await stage.cel.setLook(look);
  }

  async #animate(stage: Stage, signal: AbortSignal): Promise<void> {
    const url = this.animationSrc;
    const clips = url ? await stage.readClips(url, await download(url, signal)) : [];
    if (url !== this.animationSrc || signal.aborted) return;
    stage.motion.replaceAdded(clips);
    if (this.#stage) this.#chooseClip(stage);
  }

  #chooseClip(stage: Stage): void {
    const name = this.animationName;
    const { names } = stage.motion;
    const isKnown = name !== null && names.includes(name);
    if (name && !isKnown) this.#warn(`there is no animation "${name}". The model has ${names.join(', ') || 'none'}`);
    const wantsOne = this.autoplay || !this.paused || this.animationSrc;
    stage.motion.choose(isKnown ? name : wantsOne ? names[0] : undefined);
    stage.wake();
  }

  #play(changes: Partial<Playback>): void {
    const wasPaused = this.paused;
    Object.assign(this.#playback, changes);
    if (this.#stage && !this.paused) this.#chooseClip(this.#stage);
    this.#stage?.wake();
    if (wasPaused !== this.paused) this.#emit(this.paused ? 'pause' : 'play');
  }

  #settings(): Settings {
    return readSettings(
      (name) => this.getAttribute(name),
      (message) => this.#warn(message),
    );
  }

  async #attempt(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    this.#contents.showMessage(undefined);
    try {
      await work();
    } catch (sourceError) {
      if (signal.aborted) return;
      this.#contents.showProgress(undefined);
      this.#contents.showMessage((sourceError as Error).message);
      this.#emit('error', { type: 'loadfailure', sourceError });
    }
  }

  #warn(message: string): void {
    if (!this.#warned.has(message)) console.warn(`<cel-viewer>: ${message}`);
    this.#warned.add(message);
  }

  #emit(type: string, detail?: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

reflectAttributes(CelViewerElement.prototype);
