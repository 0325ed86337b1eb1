import type { Camera, Object3D, Scene } from 'three';
import type { Backend, Renderer } from '../draw/backend.ts';
import { beginRender, endRender } from './render.ts';
import { isAnythingShaded } from './tags.ts';

type SceneHook = (renderer: Renderer, scene: Object3D, camera: Camera, ...rest: unknown[]) => void;
type Hooked = Record<'onBeforeRender' | 'onAfterRender', SceneHook>;

/** Ours, and the user's that each one calls. */
const installed = new WeakMap<object, { ours: Partial<Hooked>; theirs: Partial<Hooked>; redraw?: () => void }>();

function install(scene: Object3D, name: keyof Hooked, work: SceneHook): void {
  const hooks = installed.get(scene) ?? { ours: {}, theirs: {} };
  installed.set(scene, hooks);
  const hooked = scene as unknown as Hooked;
  const theirs = hooked[name];
  if (theirs === hooks.ours[name]) return;
  const ours: SceneHook = (...given) => {
    // The user's sees the scene as the user left it. If it wraps an earlier one of ours, that one only passes the call on.
    if (name === 'onBeforeRender') theirs.apply(scene, given);
    if (hooks.ours[name] === ours) work(...given);
    if (name === 'onAfterRender') theirs.apply(scene, given);
  };
  hooked[name] = hooks.ours[name] = ours;
  hooks.theirs[name] = theirs;
}

function uninstall(scene: Object3D): void {
  const { ours = {}, theirs = {} } = installed.get(scene) ?? {};
  const hooked = scene as unknown as Hooked;
  for (const name of ['onBeforeRender', 'onAfterRender'] as const)
    if (hooked[name] === ours[name]) hooked[name] = theirs[name] as SceneHook;
}

/** Has each render of the scene swap shaded meshes for their draws, and back. */
function hookScene(scene: Object3D): void {
  const after: SceneHook = () => {
    endRender(scene);
    const hooks = installed.get(scene);
    const redraw = hooks?.redraw;
    if (hooks) hooks.redraw = undefined;
    redraw?.();
    if (!isAnythingShaded()) uninstall(scene);
  };
  install(scene, 'onAfterRender', after);
  install(scene, 'onBeforeRender', (renderer, drawn, camera) => {
    install(scene, 'onAfterRender', after);
    beginRender(scene, renderer, drawn, camera);
  });
}

function onAdded({ target }: { target: Object3D }): void {
  hookWhenInScene(target);
}

/** Now, and whenever the object or one above it is moved. */
export function hookWhenInScene(object: Object3D): void {
  for (let node: Object3D | null = object; node; node = node.parent) {
    node.addEventListener('added', onAdded);
    if ((node as Scene).isScene && !node.parent) hookScene(node);
  }
}

let isRedrawing = false;

/**
 * For a render that began without our hooks, and so has the model's own materials in it. React rebuilds clones without
 * their listeners, a user may replace a hook, and WebGLRenderer calls none on what is no `Scene`.
 */
export function redrawUnhooked(backend: Backend, renderer: Renderer, scene: Object3D, camera: Camera): void {
  if (isRedrawing || !isAnythingShaded()) return;
  backend.check(renderer);
  const redraw = (): void => {
    isRedrawing = true;
    try {
      renderer.render(scene, camera);
    } finally {
      isRedrawing = false;
    }
  };
  if ((scene as Scene).isScene) {
    hookScene(scene);
    Object.assign(installed.get(scene) ?? {}, { redraw: scene.children.length > 0 ? redraw : undefined });
    return;
  }
  beginRender(scene, renderer, scene, camera);
  redraw();
  endRender(scene);
}
