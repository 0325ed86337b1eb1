import {
  type Camera,
  DepthTexture,
  type Light,
  NearestFilter,
  type Object3D,
  RenderTarget,
  type Scene,
  Vector4,
  WebGLCoordinateSystem,
} from 'three';
import { aside, Pass } from './aside.ts';
import type { Backend, Renderer } from './backend.ts';
import { isDirect } from './keyLight.ts';

/** One render of one scene by one camera. */
export interface View {
  camera: Camera;
  viewport: Vector4;
  /** Pixels to a CSS pixel, in which lines have their widths. */
  pixelRatio: number;
  lowestClipDepth: number;
  /** The picture holds linear light while it is drawn. */
  linear: boolean;
  lights: Light[];
  /** The strength of the scene's environment map, which cel shading cannot use. */
  environment: number;
  prepass?: RenderTarget;
}

/** A shaded character, as a view sees it. */
export interface Viewed extends Object3D {
  isCelActor: true;
  backend: Backend;
  passes: Record<'pose' | 'prepass', Object3D[]>;
  posed?: RenderTarget;
  follow(view: View): void;
}

/** A target that so many prepasses in a row have not used is freed. */
const keptFor = 120;
const passes = { prepass: new Pass(), pose: new Pass() };
const targets = new Map<string, { target: RenderTarget; lastUse: number }>();
const rendererIds = new WeakMap<Renderer, number>();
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
function prepassTarget(renderer: Renderer, { x, y, width, height }: Vector4): RenderTarget {
  rendererIds.set(renderer, rendererIds.get(renderer) ?? uses);
  const key = `${rendererIds.get(renderer)} ${renderer.getRenderTarget()?.texture.id} ${x} ${y}`;

  const target = targets.get(key)?.target ?? createPrepassTarget();
  target.setSize(width, height);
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

function findActors(backend: Backend, scene: Object3D, visit: (object: Object3D) => void): Viewed[] {
  const actors: Viewed[] = [];
  const walk = (object: Object3D): void => {
    if (!object.visible) return;
    visit(object);
    if (!(object as Viewed).isCelActor) for (const child of object.children) walk(child);
    else if ((object as Viewed).backend === backend) actors.push(object as Viewed);
  };
  walk(scene);
  return actors;
}

/** Brings every character in the scene up to date for this camera, and draws the passes that their picture reads. */
export function beginView(backend: Backend, renderer: Renderer, scene: Object3D, camera: Camera): void {
  if (backend.refuses(camera)) return;
  const lights: Light[] = [];
  const actors = findActors(backend, scene, (object) => {
    const light = object as Light;
    if (light.isLight && isDirect(light) && light.layers.test(camera.layers)) lights.push(light);
  });
  const viewport = backend.viewport(renderer, camera, new Vector4());
  viewport.z = Math.max(viewport.z, 1);
  viewport.w = Math.max(viewport.w, 1);
  const { environment, environmentIntensity } = scene as Scene;
  const prepass = actors.flatMap(({ passes }) => passes.prepass);
  const view: View = {
    camera,
    viewport,
    pixelRatio: renderer.getPixelRatio(),
    lowestClipDepth: camera.coordinateSystem === WebGLCoordinateSystem && !camera.reversedDepth ? -1 : 0,
    linear: !renderer.isWebGLRenderer || renderer.getRenderTarget() !== null,
    lights,
    environment: environment ? environmentIntensity : 0,
    prepass: prepass.length > 0 ? prepassTarget(renderer, viewport) : undefined,
  };
  for (const actor of actors) actor.follow(view);
  if (!view.prepass && !actors.some(({ posed }) => posed)) return;
  aside(backend, renderer, camera, () => {
    for (const { posed, passes: own } of actors) if (posed) passes.pose.draw(renderer, own.pose, camera, posed);
    if (view.prepass) passes.prepass.draw(renderer, prepass, camera, view.prepass);
  });
}
