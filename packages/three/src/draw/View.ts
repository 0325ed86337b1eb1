import {
  type Camera,
  DepthTexture,
  NearestFilter,
  NoToneMapping,
  RenderTarget,
  Vector4,
  WebGLCoordinateSystem,
} from 'three';
import type { Lighting } from '../light/Lighting.ts';
import type { Backend, Renderer } from './backend.ts';
import { idOf } from './programs.ts';

/** One camera's part in one render. */
export class View {
  readonly target: RenderTarget | null;
  readonly viewport = new Vector4();
  /** Pixels to a CSS pixel, in which lines have their widths. */
  readonly pixelRatio: number;
  readonly lowestClipDepth: number;
  /** The picture holds linear light while it is drawn. */
  readonly linear: boolean;
  /** That of the renderer's tone mapping. */
  readonly exposure: number;
  prepass?: RenderTarget;
  private elsewhere?: View;

  constructor(
    private readonly backend: Backend,
    private readonly renderer: Renderer,
    readonly camera: Camera,
    readonly lighting: Lighting,
  ) {
    const { viewport } = this;
    this.target = renderer.getRenderTarget();
    backend.viewport(renderer, camera, viewport);
    viewport.z = Math.max(viewport.z, 1);
    viewport.w = Math.max(viewport.w, 1);
    this.pixelRatio = renderer.getPixelRatio();
    this.lowestClipDepth = camera.coordinateSystem === WebGLCoordinateSystem && !camera.reversedDepth ? -1 : 0;
    this.exposure = renderer.toneMapping === NoToneMapping ? 1 : renderer.toneMappingExposure;
    this.linear = backend.isLinear(renderer);
  }

  /** Itself, unless the renderer is drawing into a target of its own, as it does for what lies behind glass. */
  asDrawn(): View {
    const target = this.renderer.getRenderTarget();
    if (target === this.target) return this;
    if (this.elsewhere?.target !== target) {
      this.elsewhere = new View(this.backend, this.renderer, this.camera, this.lighting);
      this.elsewhere.prepass = this.prepass;
    }
    return this.elsewhere as View;
  }
}

/** The views of each render that has begun and not ended. A mirror's begins in the middle of the picture's. */
export const openViews: View[][] = [];

/** A light's camera has none of its own, and takes that of the picture. */
export function viewOf(camera: Camera): View | undefined {
  const views = openViews[openViews.length - 1];
  return views?.length > 1 ? (views.find((view) => view.camera === camera) ?? views[0]) : views?.[0];
}

/** A target that so many prepasses in a row have not used is freed. */
const keptFor = 120;
const targets = new Map<string, { target: RenderTarget; lastUse: number }>();
let uses = 0;

function createPrepassTarget(): RenderTarget {
  return new RenderTarget(1, 1, {
    minFilter: NearestFilter,
    magFilter: NearestFilter,
    depthTexture: new DepthTexture(1, 1),
  });
}

/** Never drawn into: node materials are built from textures of the right kind, before any view has begun. */
export const noPrepass = /* @__PURE__ */ createPrepassTarget();

/** One for each place that is drawn into, since a mirror is drawn in the middle of the picture that shows it. */
export function prepassTarget(renderer: Renderer, { target: picture, viewport }: View): RenderTarget {
  const key = `${idOf(renderer)} ${picture?.texture.id} ${viewport.x} ${viewport.y}`;
  const target = targets.get(key)?.target ?? createPrepassTarget();
  target.setSize(viewport.z, viewport.w);
  targets.set(key, { target, lastUse: ++uses });
  freeTargets(uses - keptFor);
  return target;
}

export function freePrepasses(): void {
  noPrepass.texture.dispose();
  noPrepass.depthTexture?.dispose();
  freeTargets(Infinity);
}

function freeTargets(usedBefore: number): void {
  for (const [key, { target, lastUse }] of targets) {
    if (lastUse >= usedBefore) continue;
    target.dispose();
    targets.delete(key);
  }
}
