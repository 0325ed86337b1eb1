import { renderStill } from '../../../../sandbox/src/still/renderStill.ts';
import { compare, createStage, loadGltf } from './stage.ts';

const [width, height] = [120, 240];
const drawn = new Map();
let stage = null;

const hosts = {
  async inThree(url) {
    stage ??= await createStage('webgl', width, height);
    const { scene, camera, celShade, draw } = stage;
    const { scene: model } = await loadGltf(url);
    const progress = [];
    const cel = await celShade(model, { onProgress: (fraction) => progress.push(fraction) });
    camera.position.set(0, 0.82, 4.6);
    scene.add(model);
    const pixels = await draw();
    // It is not disposed of, so that the next model finds its shaders compiled.
    scene.remove(model);
    return { pixels, warnings: cel.warnings, progress };
  },
  async inSandbox(url) {
    const files = [{ path: `${url.split('/').pop()}.glb`, content: { url } }];
    const camera = { target: [0, 0.82, 0], distance: 4.6 };
    const { pixels, warnings } = await renderStill({ files, width, height, camera, antialias: false });
    return { pixels: Uint8Array.from(atob(pixels), (byte) => byte.charCodeAt(0)), warnings };
  },
};

/** How like the first file the second is drawn, and the warnings that only the second has. */
export async function compareFiles({ host, urls: [first, second] }) {
  const before = drawn.get(host + first) ?? (await hosts[host](first));
  drawn.set(host + first, before);
  const { pixels, warnings, progress } = await hosts[host](second);
  return {
    ...compare(before.pixels, pixels),
    progress,
    warnings: warnings.filter((each) => !before.warnings.includes(each)),
  };
}
