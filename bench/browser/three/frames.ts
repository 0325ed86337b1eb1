import { Box3, type Camera, Color, DirectionalLight, type Object3D, PerspectiveCamera, Scene } from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { frameSize } from '../../../sandbox/src/benchmark/contender.ts';
import { median } from '../../../sandbox/src/benchmark/median.ts';
import type { Row } from '../../measure.ts';
import { download, load, type Shade } from './loading.ts';
import { dressInMToon, type MToon } from './mtoon.ts';

/** What differs between the renderers. */
export interface Track {
  renderer: { domElement: HTMLCanvasElement; render(scene: Scene, camera: Camera): void };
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
}

const withoutDepth = { version: 1, defaults: { techniques: { rim: 'off', fringeShadow: 'off' } } };

function sceneOf(...models: Object3D[]): Scene {
  const sun = new DirectionalLight('white', Math.PI);
  sun.position.set(2, 2, 3);
  for (const model of models) model.traverse((node) => Object.assign(node, { frustumCulled: false }));
  return Object.assign(new Scene().add(sun, ...models), { background: new Color('#cdd6e6') });
}

/** Median milliseconds of each scene. They take turns, and every bone moves on every frame. */
async function race(track: Track, camera: Camera, scenes: Scene[], least: number, seconds: number): Promise<Timing[]> {
  const samples = scenes.map((): Timing[] => []);
  let deadline = Infinity;
  for (let round = -2; round < least || (round < 200 && performance.now() < deadline); round++) {
    if (round === 0) deadline = performance.now() + 1000 * seconds;
    const turns = [...scenes.entries()];
    for (const [at, scene] of round % 2 ? turns : turns.reverse()) {
      scene.traverse((node) => 'isBone' in node && node.rotateZ(round % 2 ? 0.002 : -0.002));
      await track.next();
      const start = performance.now();
      track.renderer.render(scene, camera);
      const submit = performance.now() - start;
      await track.finish();
      if (round >= 0) samples[at].push({ submit, frame: performance.now() - start });
    }
  }
  return samples.map((own) => ({
    submit: median(own.map(({ submit }) => submit)),
    frame: median(own.map(({ frame }) => frame)),
  }));
}

function row(work: string, measure: string, ours: number, theirs: number, atMost?: number): Row {
  const detail = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`;
  return { work, measure, ratio: ours / theirs, target: atMost ? { atMost } : undefined, detail };
}

export async function timeFrames(
  track: Track,
  url: string,
): Promise<{ rows: Row[]; pictures: Record<string, string> }> {
  const bytes = await download(url);
  const [whole, shallow, peer] = await Promise.all([bytes, bytes, bytes].map(load));
  const cels = [
    await track.celShade(whole, { look: 'star-rail' }),
    await track.celShade(shallow, { look: withoutDepth }),
  ];
  dressInMToon(peer, cels[0].parts, track.MToon);
  const height = new Box3().setFromObject(peer).max.y;
  const camera = new PerspectiveCamera(22, frameSize.width / frameSize.height, height / 5, 20 * height);
  camera.position.set(0, height / 2, 2.9 * height);
  const crowd = Array.from({ length: 10 }, (_, at) => {
    const copy = clone(whole);
    copy.position.x = 0.17 * height * (at - 4.5);
    return copy;
  });

  const scenes = { ours: sceneOf(whole), shallow: sceneOf(shallow), mtoon: sceneOf(peer), ten: sceneOf(...crowd) };
  const [ours, simpler, mtoon] = await race(track, camera, [scenes.ours, scenes.shallow, scenes.mtoon], 9, 8);
  const [one, ten] = await race(track, camera, [scenes.ours, scenes.ten], 3, 0);
  const pictures: Record<string, string> = {};
  for (const [name, scene] of Object.entries(scenes)) {
    await track.next();
    track.renderer.render(scene, camera);
    pictures[name] = track.renderer.domElement.toDataURL();
  }
  for (const cel of cels) cel.dispose();
  const rows = [
    row('star-rail', "frame time over MToon's", ours.frame, mtoon.frame, 1),
    row('star-rail', "CPU time over MToon's", ours.submit, mtoon.submit),
    row('without depth effects', "frame time over MToon's", simpler.frame, mtoon.frame, 0.8),
    row('without depth effects', "CPU time over MToon's", simpler.submit, mtoon.submit),
    row('ten characters', 'frame time over that of one', ten.frame, one.frame, 10),
  ];
  return { rows, pictures };
}
