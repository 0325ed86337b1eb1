import * as webGl from '@celkit/three';
import * as webGpu from '@celkit/three/webgpu';
import { VRMLoaderPlugin } from '@pixiv/three-vrm';
import { Color, DirectionalLight, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { WebGPURenderer } from 'three/webgpu';

export const background = [205, 214, 230];

export function loadGltf(url) {
  return new GLTFLoader()
    .setMeshoptDecoder(MeshoptDecoder)
    .register((parser) => new VRMLoaderPlugin(parser))
    .loadAsync(url);
}

export function toPng(pixels, width) {
  const image = new ImageData(new Uint8ClampedArray(pixels), width);
  const canvas = Object.assign(document.createElement('canvas'), { width, height: image.height });
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas.toDataURL().split(',')[1];
}

export async function createRenderer(backEnd, options = {}) {
  if (backEnd === 'webgl') return new WebGLRenderer(options);
  const renderer = await new WebGPURenderer({ ...options, forceWebGL: backEnd === 'webgl2' }).init();
  if (backEnd === 'webgpu' && !renderer.backend.isWebGPUBackend) throw new Error('WebGPU is not available');
  return renderer;
}

/** RGBA bytes of a canvas that has just been drawn. */
export function readCanvas(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** A scene as a user would set it up. `backEnd` is `webgl` for WebGLRenderer, or one of WebGPURenderer's two. */
export async function createStage(backEnd, width, height, given) {
  const renderer = given ?? (await createRenderer(backEnd));
  renderer.setSize(width, height);
  const scene = new Scene();
  scene.background = new Color(`rgb(${background})`);
  const sun = new DirectionalLight('white', Math.PI);
  sun.position.set(2, 2, 3);
  scene.add(sun);
  const camera = new PerspectiveCamera(22, width / height, 0.1, 50);
  const draw = async (render = () => renderer.render(scene, camera)) => {
    // WebGPURenderer updates skeletons, lights and shadows once an animation frame.
    if (backEnd !== 'webgl') await new Promise(requestAnimationFrame);
    // A render by another renderer gives its canvas.
    return readCanvas(render() ?? renderer.domElement);
  };
  return { ...(backEnd === 'webgl' ? webGl : webGpu), renderer, scene, sun, camera, draw };
}

export function differs(a, b, at, tolerance = 6) {
  return [0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > tolerance);
}

export function isBackground(pixels, at) {
  return background.every((value, channel) => Math.abs(pixels[at + channel] - value) <= 1);
}

/** Of the pixels that are not background in either picture: their number, and the share within 6/255. */
export function compare(a, b) {
  let [covered, alike] = [0, 0];
  for (let at = 0; at < a.length; at += 4) {
    if (isBackground(a, at) && isBackground(b, at)) continue;
    covered++;
    alike += Number(!differs(a, b, at));
  }
  return { covered, alike: alike / covered };
}
