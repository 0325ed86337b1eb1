// Runs in the browser.

import { prepareCharacter, toBase64 } from '@celkit/character';
import { exportCode } from '@celkit/shading';
import { createMascot } from '../../src/mascot/index.ts';
import { createPoser } from '../../src/pose/index.ts';
import { assemble } from '../../src/props/assemble.ts';
import { stageProps } from '../../src/props/renderProps.ts';
import { unpackScene } from '../../src/props/scene.ts';
import { defaultBackground, frameCamera, Renderer } from '../../src/render/index.ts';

export { renderProps } from '../../src/props/renderProps.ts';
export { renderStill } from '../../src/still/renderStill.ts';
export { runPasted } from './pasted.ts';

let kit = null;
function preparedKit() {
  kit ??= prepareCharacter(createMascot());
  return kit;
}

function drawOnCanvas(packed) {
  const scene = unpackScene(packed);
  const staged = stageProps(scene);
  Object.assign(staged.renderer.canvas, { width: scene.width, height: scene.height });
  staged.renderer.draw(staged.shot);
  return staged;
}

/** The picture as one frame on one canvas, with no tiles. */
export function renderWhole(packed) {
  const { gl, canvas } = drawOnCanvas(packed).renderer;
  const rows = new Uint8Array(canvas.width * canvas.height * 4);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, rows);
  const flipped = new Uint8Array(rows.length);
  const stride = canvas.width * 4;
  for (let at = 0; at < rows.length; at += stride)
    flipped.set(rows.subarray(at, at + stride), rows.length - stride - at);
  return toBase64(flipped);
}

export function pick({ packed, places }) {
  const { renderer } = drawOnCanvas(packed);
  return places.map(([x, y]) => renderer.pick(x, y) ?? null);
}

/** One frame's statistics and warnings, the text of the shaders that it ran, and how many WebGL compiled for it. */
export function inspect(packed) {
  const { prototype } = WebGLRenderingContext;
  const { compileShader, drawElements } = prototype;
  const shaders = new Set();
  let compiles = 0;
  prototype.compileShader = function (shader) {
    compiles++;
    compileShader.call(this, shader);
  };
  prototype.drawElements = function (...args) {
    const program = this.getParameter(this.CURRENT_PROGRAM);
    for (const shader of this.getAttachedShaders(program)) shaders.add(this.getShaderSource(shader));
    drawElements.apply(this, args);
  };
  try {
    const { renderer, warnings } = drawOnCanvas(packed);
    return { ...renderer.stats, warnings, compiles, text: [...shaders].join('\n') };
  } finally {
    Object.assign(prototype, { compileShader, drawElements });
  }
}

/** Every part's code, of packed props or else of Kit. */
export function exportAll({ packed, look, target }) {
  const prepared = packed ? assemble(unpackScene(packed)) : preparedKit();
  return prepared.parts.map((_, index) => exportCode(prepared, index, { look }, target));
}

let playing = null;
const webgl = WebGLRenderingContext.prototype;
const webglMembers = Object.getOwnPropertyDescriptors(webgl);

/** Stages Kit in motion under a moving light and camera. WebGL then does nothing, since only scripts are measured. */
export function startPlaying(look) {
  Object.defineProperties(webgl, webglMembers);
  const prepared = preparedKit();
  const poser = createPoser(prepared);
  const performer = { prepared, pose: poser.pose };
  const renderer = new Renderer(Object.assign(document.createElement('canvas'), { width: 16, height: 16 }));
  renderer.stage([performer], [{ look }]);
  const light = { azimuth: 0.5, elevation: 30 };
  const shot = { camera: frameCamera(performer, 'body', 1), light, background: defaultBackground, pixelRatio: 1 };
  renderer.draw(shot);
  for (const [name, { value }] of Object.entries(webglMembers)) {
    if (typeof value === 'function' && !/^(get|is|check|constructor)/.test(name)) webgl[name] = () => {};
  }
  playing = { poser, renderer, shot, clip: prepared.character.clips[0] };
}

/** Returns the draw calls of the last frame. */
export function play(frames) {
  const { poser, renderer, shot, clip } = playing;
  for (let frame = 0; frame < frames; frame++) {
    poser.update(clip, (frame / 60) % clip.duration);
    shot.light.azimuth += 0.25;
    shot.camera.azimuth += 0.125;
    renderer.draw(shot);
  }
  return renderer.stats.drawCalls;
}

/** Allocates, so that a test can see that the profiler notices. */
export function litter(count) {
  for (let index = 0; index < count; index++) playing.litter = [index];
}

/** Stages props on a GPU that has one fault, and returns the error. */
export function stageOnFaultyGpu({ packed, fault }) {
  const scene = unpackScene(packed);
  const prepared = assemble(scene);
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl');
  const [getParameter, getProgramParameter] = [gl.getParameter.bind(gl), gl.getProgramParameter.bind(gl)];
  if (fault === 'units') gl.getParameter = (name) => (name === gl.MAX_TEXTURE_IMAGE_UNITS ? 1 : getParameter(name));
  const renderer = new Renderer(canvas);
  if (fault === 'link') {
    gl.getProgramParameter = (program, name) => name !== gl.LINK_STATUS && getProgramParameter(program, name);
    gl.getProgramInfoLog = () => 'Too many varyings\n';
  }
  try {
    return renderer.stage([{ prepared, pose: createPoser(prepared).pose }], scene.styles).join();
  } catch (error) {
    return error.message;
  } finally {
    renderer.destroy();
  }
}
