import { type Camera, Color, type Object3D, type RenderTarget, Scene } from 'three';
import type { Backend, Renderer } from './backend.ts';

const clearColor = new Color();

/** Draws of our own. They keep their parents and matrices, and the order in which they are given. */
export class Pass {
  private readonly scene = new Scene();

  constructor() {
    this.scene.matrixWorldAutoUpdate = false;
  }

  draw(renderer: Renderer, objects: Object3D[], camera: Camera, target: RenderTarget | null, clear = true): void {
    const { matrixWorldAutoUpdate } = camera;
    camera.matrixWorldAutoUpdate = false;
    renderer.autoClear = clear;
    renderer.setRenderTarget(target);
    this.scene.children = objects;
    renderer.render(this.scene, camera);
    this.scene.children = [];
    camera.matrixWorldAutoUpdate = matrixWorldAutoUpdate;
  }
}

/** Runs renders of our own in the middle of the user's, and leaves the renderer as it was. */
export function aside(backend: Backend, renderer: Renderer, camera: Camera, work: () => void): void {
  const { autoClear, autoClearColor, autoClearDepth, info, xr } = renderer;
  const [autoReset, xrEnabled, alpha] = [info.autoReset, xr.enabled, renderer.getClearAlpha()];
  const [target, face, level] = [
    renderer.getRenderTarget(),
    renderer.getActiveCubeFace(),
    renderer.getActiveMipmapLevel(),
  ];
  const color = renderer.getClearColor(clearColor).clone();
  const resume = backend.interrupt(renderer, camera);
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
    resume();
  }
}
