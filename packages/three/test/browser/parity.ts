import { AnimationMixer, Vector3 } from 'three';
import { renderStill } from '../../../../sandbox/src/still/renderStill.ts';
import { compare, createStage, loadGltf } from './stage.ts';

const references = new Map();
let opened = null;

async function drawReference(request) {
  const key = JSON.stringify(request);
  if (!references.has(key)) references.set(key, await renderStill(request));
  return references.get(key);
}

/** Loads and shades a model once for all the looks that follow on one back end. */
async function open([model], backEnd, look) {
  const key = `${model.content.url} ${backEnd}`;
  if (opened?.key === key) return opened;
  opened?.cel.dispose();
  opened?.renderer.dispose();
  const stage = await createStage(backEnd, 1, 1);
  const { scene, animations } = await loadGltf(model.content.url);
  stage.scene.add(scene);
  opened = { ...stage, key, model: scene, animations, cel: await stage.celShade(scene, { look }) };
  return opened;
}

/** The sandbox's picture without bloom and shadow maps, and this package's from the same place. */
export async function drawBoth({ files, builtIn, backEnd, look: name, width, height, frame }) {
  const look = {
    version: 1,
    extends: name,
    scene: { techniques: { groundShadow: 'off', bloom: 'off' } },
    defaults: { techniques: { selfShadow: 'off' } },
  };
  const aim = { light: { azimuth: 55, elevation: 25 }, bearing: { azimuth: 15, elevation: 4 }, frame };
  const still = await drawReference({
    files: builtIn ? undefined : files,
    look,
    width,
    height,
    antialias: false,
    ...aim,
  });
  const reference = Uint8Array.from(atob(still.pixels), (byte) => byte.charCodeAt(0));

  const { cel, model, animations, camera, sun, renderer, draw } = await open(files, backEnd, look);
  await cel.setLook(look);
  // The sandbox shows the built-in character at the start of her clip.
  if (builtIn) new AnimationMixer(model).clipAction(animations[0]).play().getMixer().update(0);
  const { eye, target, fov, toLight } = still.view;
  const distance = camera.position.set(...eye).distanceTo(new Vector3(...target));
  camera.lookAt(...target);
  Object.assign(camera, { fov, aspect: width / height, near: distance / 20, far: distance * 20 });
  camera.updateProjectionMatrix();
  sun.position.set(...toLight);
  renderer.setSize(width, height);
  const ours = await draw();
  return {
    ...compare(reference, ours),
    parts: cel.parts,
    sandboxParts: still.parts,
  };
}
