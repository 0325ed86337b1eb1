// Runs in the browser.
import { mat4 } from 'gl-matrix';
import { createPoser } from '../../src/pose/index.ts';
import { assemble } from '../../src/props/assemble.ts';
import { unpackScene } from '../../src/props/scene.ts';
import { Renderer } from '../../src/render/index.ts';

let world = null;
let renderers = null;
let usualRenderers = null;

function rendererWithout(extension) {
  const canvas = document.createElement('canvas');
  canvas.getContext = (...values) => {
    const gl = HTMLCanvasElement.prototype.getContext.apply(canvas, values);
    gl.getExtension = (name) =>
      name.toLowerCase() === extension.toLowerCase()
        ? null
        : WebGLRenderingContext.prototype.getExtension.call(gl, name);
    return gl;
  };
  return new Renderer(canvas);
}

/** Stages one scene in two renderers, and lets the first settle into replaying it. */
export function stageTwice({ packed, missingExtension }) {
  const scene = unpackScene(packed);
  const prepared = assemble(scene);
  prepared.character.morphs[0].materials = [{ material: 0 }];
  const { pose } = createPoser({ ...prepared, character: assemble(scene).character });
  usualRenderers ??= [0, 1].map(() => new Renderer(document.createElement('canvas')));
  renderers = missingExtension ? usualRenderers.with(0, rendererWithout(missingExtension)) : usualRenderers;
  const camera = { azimuth: 10, elevation: 5, target: [0, 0, 0], distance: 4, fov: 25, orthographic: false };
  const shot = { camera, light: { azimuth: 40, elevation: 30 }, background: [0.8, 0.8, 0.8, 1], pixelRatio: 1 };
  world = { pose, shot, performers: [{ prepared, pose }], styles: scene.styles };
  resize(scene.width, scene.height);
  renderers[0].stage(world.performers, world.styles);
  for (let frame = 0; frame < 5; frame++) renderers[0].draw(shot);
}

function resize(width, height) {
  for (const { canvas } of renderers) Object.assign(canvas, { width, height });
}

function changePose(change) {
  change(world.pose);
  world.pose.revision++;
}

const methodsOf = (gl) =>
  Object.keys(WebGLRenderingContext.prototype).filter(
    (name) => typeof gl[name] === 'function' && name !== 'createProgram',
  );

const changes = {
  nothing() {},
  bones: () => changePose(({ jointMatrices }) => mat4.rotateY(jointMatrices, jointMatrices, 0.15)),
  shape: () =>
    changePose((pose) => {
      for (let at = 0; at < pose.positions.length; at += 3) pose.positions[at] += 0.02;
      pose.shapeRevision++;
    }),
  uvs: () =>
    changePose((pose) => {
      pose.uvs.set(pose.uvs.map((value) => value * 0.9));
      pose.uvRevision++;
    }),
  azimuth: () => (world.shot.camera.azimuth += 5),
  elevation: () => (world.shot.camera.elevation += 3),
  distance: () => (world.shot.camera.distance *= 1.02),
  fov: () => (world.shot.camera.fov += 0.5),
  target: () => (world.shot.camera.target[1] += 0.02),
  projection: () => (world.shot.camera.orthographic = !world.shot.camera.orthographic),
  pixelRatio: () => (world.shot.pixelRatio *= 1.3),
  lightAzimuth: () => (world.shot.light.azimuth += 10),
  lightElevation: () => (world.shot.light.elevation += 4),
  background: () => (world.shot.background = [0.2, 0.4, 0.6, 1]),
  clearBackground: () => (world.shot.background = [0, 0, 0, 0]),
  size: () => resize(72, 40),
  tile: () => (world.tile = { width: 80, height: 80, x: 10, y: 20 }),
  split: () => (world.shot.split = 0.3),
  color: () => changePose(({ baseColors }) => baseColors.set([1, 0, 0])),
  hiding: () => changePose(({ baseColors }) => baseColors.fill(0, 3, 4)),
  mirror: () => changePose(({ jointMatrices }) => mat4.scale(jointMatrices, jointMatrices, [-1, 1, 1])),
  picking: () => renderers[0].pick(0.5, 0.5),
  attachDebugger() {
    const { gl } = renderers[0];
    for (const name of methodsOf(gl)) gl[name] = gl[name].bind(gl);
  },
  detachDebugger() {
    const { gl } = renderers[0];
    for (const name of methodsOf(gl)) delete gl[name];
  },
  look() {
    world.styles = world.styles.toReversed();
    renderers[0].stage(world.performers, world.styles);
  },
};

function picture(renderer) {
  const { gl, canvas } = renderer;
  const pixels = new Uint8Array(canvas.width * canvas.height * 4);
  renderer.draw(world.shot, world.tile);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

const differing = (a, b) => a.filter((byte, at) => byte !== b[at]).length;

/** Draws a frame after each list of changes, and says how it compares with one for which nothing was kept. */
export function playTwice(frames) {
  const [replaying, fresh] = renderers;
  return frames.map((names) => {
    for (const name of names) changes[name]();
    const shown = picture(replaying);
    fresh.stage(world.performers, world.styles);
    fresh.draw({ ...world.shot, pixelRatio: 99 });
    const changed = differing(shown, world.shown ?? shown) > 0;
    world.shown = shown;
    const { replayed, drawCalls } = replaying.stats;
    return { replayed, drawCalls, changed, wrong: differing(shown, picture(fresh)), error: replaying.gl.getError() };
  });
}
