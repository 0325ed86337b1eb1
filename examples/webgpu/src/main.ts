import { loadParts } from './model.ts';
import { createRenderer } from './renderer.ts';
import { watchScene } from './scene.ts';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const status = document.querySelector('aside') as HTMLElement;

function say(message: string): void {
  status.textContent = message;
}

async function start(): Promise<void> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) throw new Error('WebGPU is not available. It needs a recent browser, and HTTPS or localhost.');
  const device = await adapter.requestDevice();
  device.onuncapturederror = ({ error }) => say(error.message);
  device.lost.then(() => say('The GPU was lost. Reload the page.'));

  const sampleCount = new URLSearchParams(location.search).get('antialias') === 'off' ? 1 : 4;
  const draw = createRenderer(device, canvas, await loadParts(device, 'kit.glb'), sampleCount);
  const sceneAt = watchScene(canvas);
  requestAnimationFrame(function frame(milliseconds: number): void {
    const width = Math.max(Math.round(canvas.clientWidth * devicePixelRatio), 1);
    const height = Math.max(Math.round(canvas.clientHeight * devicePixelRatio), 1);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    draw(sceneAt(milliseconds / 1000));
    requestAnimationFrame(frame);
  });
  say('Drag to turn, and scroll to zoom.');
}

start().catch((error: Error) => say(error.message));
