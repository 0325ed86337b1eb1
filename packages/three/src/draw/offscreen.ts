import { type Camera, Color, type Object3D, type RenderTarget, Scene } from 'three';
import type { Backend, Renderer } from './backend.ts';

const clearColor = new Color();

const scenes = new WeakMap<Renderer, Scene>();

/** Draws objects of our own, with the matrices that they and the camera have already. */
export function drawPass(
  renderer: Renderer,
  objects: readonly Object3D[],
  camera: Camera,
  target: RenderTarget | null,
  clear = true,
): void {
  const scene = scenes.get(renderer) ?? Object.assign(new Scene(), { matrixWorldAutoUpdate: false });
  scenes.set(renderer, scene);
  const { matrixWorldAutoUpdate } = camera;
  camera.matrixWorldAutoUpdate = false;
  renderer.autoClear = clear;
  renderer.setRenderTarget(target);
  for (const object of objects) scene.add(object);
  try {
    renderer.render(scene, camera);
  } finally {
    scene.clear();
    camera.matrixWorldAutoUpdate = matrixWorldAutoUpdate;
  }
}

/** Runs renders of our own before or after the user's, and leaves the renderer as it was. */
export function renderOffscreen(backend: Backend, renderer: Renderer, work: () => void): void {
  const { autoClear, autoClearColor, autoClearDepth, info, xr } = renderer;
  const [autoReset, xrEnabled, alpha] = [info.autoReset, xr.enabled, renderer.getClearAlpha()];
  const [target, face, level] = [
    renderer.getRenderTarget(),
    renderer.getActiveCubeFace(),
    renderer.getActiveMipmapLevel(),
  ];
  const color = renderer.getClearColor(clearColor).clone();
  const restore = backend.saveState(renderer);
  info.autoReset = xr.enabled = false;
  renderer.autoClearColor = renderer.autoClearDepth = true;
  renderer.setClearColor(0, 0);
  try {
    work();
  } finally {
    Object.assign(renderer, { autoClear, autoClearColor, autoClearDepth });
    info.autoReset = autoReset;
    xr.enabled = xrEnabled;
    renderer.setClearColor(color, alpha);
    renderer.setRenderTarget(target, face, level);
    restore();
  }
}
