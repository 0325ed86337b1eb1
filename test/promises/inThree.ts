import { celShade } from '@celkit/three';
import { VRMLoaderPlugin } from '@pixiv/three-vrm';
import { DirectionalLight, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

const renderer = new WebGLRenderer();
renderer.setSize(1, 1);

/** A program written against the release. A probe is x and y on the model, in metres, and the light's azimuth. */
export async function open({ url, look, probes }) {
  const gltf = await new GLTFLoader().register((parser) => new VRMLoaderPlugin(parser)).loadAsync(url);
  const cel = await celShade(gltf.scene, look ? { look } : undefined);
  const sun = new DirectionalLight('white', Math.PI);
  const scene = new Scene().add(gltf.scene, sun);
  const camera = new OrthographicCamera(-0.001, 0.001, 0.001, -0.001, 0.1, 10);
  const gl = renderer.getContext();
  const colors = Object.entries(probes).map(([name, [x, y, azimuth]]) => {
    camera.position.set(x, y, 3);
    sun.position.setFromSphericalCoords(5, Math.PI / 2, (azimuth * Math.PI) / 180);
    renderer.render(scene, camera);
    const pixel = new Uint8Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return [name, [...pixel.subarray(0, 3)]];
  });
  const { parts, report, warnings } = cel;
  const result = structuredClone({ parts, report, warnings, colors: Object.fromEntries(colors) });
  cel.dispose();
  return result;
}
