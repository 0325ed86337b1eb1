import { Matrix4, Vector3 } from 'three';
import { renderStill } from '../../../../sandbox/src/still/renderStill.ts';
import { compare, createStage, loadGltf } from './stage.ts';

const radians = Math.PI / 180;
const direction = ({ azimuth, elevation }) =>
  new Vector3().setFromSphericalCoords(1, (90 - elevation) * radians, azimuth * radians);
const opened = new Map();
const references = new Map();

/** The sandbox's picture without post and shadow maps, and this package's of the same file from the same place. */
export async function drawBoth({
  url,
  name,
  backEnd,
  look: extended,
  width,
  height,
  camera: given,
  antialias = false,
  load = loadGltf,
  files,
  maps,
}) {
  const look = {
    version: 1,
    extends: extended,
    scene: { techniques: { groundShadow: 'off' } },
    defaults: { techniques: { selfShadow: 'off' } },
  };
  const light = { azimuth: 55, elevation: 25 };
  const lens = { azimuth: 15, elevation: 4, fov: 22, ...given };
  const request = {
    files: files ?? [{ path: name, content: { url } }],
    look,
    off: ['post'],
    width,
    height,
    light,
    camera: lens,
    antialias,
  };
  const still = references.get(JSON.stringify(request)) ?? (await renderStill(request));
  references.set(JSON.stringify(request), still);
  const reference = Uint8Array.from(atob(still.pixels), (byte) => byte.charCodeAt(0));

  const key = `${url} ${backEnd} ${antialias}`;
  if (!opened.has(key)) {
    const stage = await createStage(backEnd, width, height, { antialias });
    const { scene } = await load(url);
    stage.scene.add(scene);
    opened.set(key, { stage, root: scene, cel: await stage.celShade(scene, { look, maps }) });
  }
  const { stage, cel, root } = opened.get(key);
  await cel.setLook(look);
  // The sandbox's camera is in the prepared character's space.
  const toScene = new Matrix4()
    .fromArray(cel.prepared.placement)
    .multiply(cel.model.rig.fromRoot)
    .invert()
    .premultiply(root.matrixWorld);
  const { camera, sun } = stage;
  const target = new Vector3(...lens.target);
  camera.position.copy(direction(lens)).multiplyScalar(lens.distance).add(target).applyMatrix4(toScene);
  camera.lookAt(target.applyMatrix4(toScene));
  const distance = camera.position.distanceTo(target);
  Object.assign(camera, { near: distance / 20, far: distance * 20 }).updateProjectionMatrix();
  sun.position.copy(direction(light)).transformDirection(toScene);
  const ours = await stage.draw();
  return { reference, ours, ...compare(reference, ours), parts: cel.parts, warnings: cel.warnings, still };
}
