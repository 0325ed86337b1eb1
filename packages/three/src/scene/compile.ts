import type { Camera, Mesh, Object3D, Scene } from 'three';
import type { Backend, Renderer } from '../draw/backend.ts';
import { hookWhenInScene } from './hooks.ts';
import { beginRender, compiling, endRender } from './render.ts';

/** Only a real render compiles the very programs of its shadow maps and prepass. Most are begun before it, in parallel. */
export async function compileAhead(
  backend: Backend,
  renderer: Renderer,
  scene: Scene,
  camera: Camera,
  meshes: readonly Mesh[],
): Promise<void> {
  if (!scene?.isScene || !camera?.isCamera) throw new Error('compile: give it the renderer, the scene and a camera');
  backend.check(renderer);
  await backend.compile(renderer, [], scene, camera);
  hookWhenInScene(scene);
  const withEveryVariant = (work: () => void): void => {
    compiling.meshes = meshes;
    // A mirror that is out of sight now will draw her later.
    const culled: Object3D[] = [];
    scene.traverse((object) => object.frustumCulled && culled.push(Object.assign(object, { frustumCulled: false })));
    try {
      work();
    } finally {
      for (const object of culled) object.frustumCulled = true;
      compiling.meshes = [];
      compiling.onBegun = undefined;
    }
  };
  let started: Promise<unknown> | undefined;
  if (renderer.isWebGLRenderer) {
    compiling.onBegun = (objects) => {
      started = backend.compile(renderer, objects, scene, camera);
    };
    withEveryVariant(() => beginRender(scene, renderer, scene, camera));
    endRender(scene);
  }
  await started;
  // WebGPURenderer draws shadow maps once an animation frame.
  if (!renderer.isWebGLRenderer) await new Promise((resolve) => setTimeout(resolve, 20));
  withEveryVariant(() => renderer.render(scene, camera));
  await compiling.measuring;
  renderer.render(scene, camera);
}
