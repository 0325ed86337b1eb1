import { Box3, type Camera, Color, DirectionalLight, type Object3D, PerspectiveCamera, Scene } from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { frameSize } from '../../../sandbox/src/benchmark/contender.ts';
import { median } from '../../../sandbox/src/benchmark/median.ts';
import type { Row } from '../../measure.ts';
import { download, load, type Shade } from './loading.ts';
import { dressInMToon, type MToon } from './mtoon.ts';

interface Info {
  autoReset: boolean;
  reset(): void;
  render: { calls: number; drawCalls?: number };
}

/** What differs between the renderers. */
export interface Track {
  renderer: { domElement: HTMLCanvasElement; render(scene: Scene, camera: Camera): void; info: Info };
  celShade: Shade;
  MToon: MToon;
  /** Resolves once the frame is drawn, and another may begin. */
  finish(): Promise<unknown>;
  /** Resolves when the renderer counts a new frame. */
  next(): Promise<unknown>;
}

interface Timing {
  submit: number;
  frame: number;
  draws: number;
}

function sceneOf(...models: Object3D[]): Scene {
  const sun = new DirectionalLight('white', Math.PI);
  sun.position.set(2, 2, 3);
  for (const model of models) model.traverse((node) => Object.assign(node, { frustumCulled: false }));
  return Object.assign(new Scene().add(sun, ...models), { background: new Color('#cdd6e6') });
}

/** Median milliseconds of each scene. They take turns, and every bone moves on every frame. */
async function race(track: Track, camera: Camera, scenes: Scene[], least: number, seconds: number): Promise<Timing[]> {
  const samples = scenes.map((): Timing[] => []);
  const { info } = track.renderer;
  info.autoReset = false;
  let deadline = Infinity;
  for (let round = -2; round < least || (round < 200 && performance.now() < deadline); round++) {
    if (round === 0) deadline = performance.now() + 1000 * seconds;
    const turns = [...scenes.entries()];
    for (const [at, scene] of round % 2 ? turns : turns.reverse()) {
      scene.traverse((node) => 'isBone' in node && node.rotateZ(round % 2 ? 0.002 : -0.002));
      await track.next();
      info.reset();
      const start = performance.now();
      track.renderer.render(scene, camera);
      const submit = performance.now() - start;
      const draws = info.render.drawCalls ?? info.render.calls;
      await track.finish();
      if (round >= 0) samples[at].push({ submit, draws, frame: performance.now() - start });
    }
  }
  return samples.map((own) => ({
    submit: median(own.map(({ submit }) => submit)),
    frame: median(own.map(({ frame }) => frame)),
    draws: own[0].draws,
  }));
}

function compare(work: string, ours: Timing, theirs: Timing, mostCpu: number): Row[] {
  const row = (measure: string, key: keyof Timing, atMost?: number): Row => {
    const [a, b] = [ours, theirs].map(({ [key]: value }) => (key === 'draws' ? value : `${value.toFixed(2)} ms`));
    return {
      work,
      measure,
      ratio: ours[key] / theirs[key],
      target: atMost ? { atMost } : undefined,
      detail: `${a} against ${b}`,
    };
  };
  return [
    row("frame time over MToon's", 'frame', 1),
    row("CPU time over MToon's", 'submit', mostCpu),
    row("draws over MToon's", 'draws'),
  ];
}

/** A hundred clones in a wedge, evenly from 2 to 30 of their heights away. */
function crowdOf(model: Object3D, height: number): Object3D[] {
  return Array.from({ length: 100 }, (_, at) => {
    const distance = height * (2 + 0.28 * at);
    const copy = clone(model);
    copy.position.set(0.55 * distance * (((at * 0.618) % 1) * 2 - 1), 0, -distance);
    return copy;
  });
}

export async function timeFrames(
  track: Track,
  url: string,
): Promise<{ rows: Row[]; pictures: Record<string, string> }> {
  const bytes = await download(url);
  const [model, peer] = await Promise.all([bytes, bytes].map(load));
  const cel = await track.celShade(model, { look: 'star-rail' });
  dressInMToon(peer, cel.parts, track.MToon);
  const height = new Box3().setFromObject(peer).max.y;
  const aspect = frameSize.width / frameSize.height;
  const near = new PerspectiveCamera(22, aspect, height / 5, 20 * height);
  near.position.set(0, height / 2, 2.9 * height);
  const wide = new PerspectiveCamera(40, aspect, height / 5, 40 * height);
  wide.position.set(0, 1.6 * height, 0);
  wide.lookAt(0, 0, -7 * height);

  const races = [
    { work: 'one character', camera: near, scenes: [sceneOf(model), sceneOf(peer)], least: 15, mostCpu: 2 },
    {
      work: 'a crowd',
      camera: wide,
      scenes: [model, peer].map((own) => sceneOf(...crowdOf(own, height))),
      least: 3,
      mostCpu: 1.3,
    },
  ];
  const rows: Row[] = [];
  const pictures: Record<string, string> = {};
  for (const { work, camera, scenes, least, mostCpu } of races) {
    const [ours, theirs] = await race(track, camera, scenes, least, 10);
    rows.push(...compare(work, ours, theirs, mostCpu));
    for (const [at, side] of ['ours', 'mtoon'].entries()) {
      await track.next();
      track.renderer.render(scenes[at], camera);
      pictures[`${work.split(' ')[1]}-${side}`] = track.renderer.domElement.toDataURL();
    }
  }
  cel.dispose();
  return { rows, pictures };
}
