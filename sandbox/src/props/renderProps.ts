import { type Clip, type PreparedCharacter, type Track, toBase64 } from '@celkit/character';
import { quat } from 'gl-matrix';
import { createPoser, type Poser } from '../pose/index.ts';
import { capture, defaultLight, Renderer, type Shot } from '../render/index.ts';
import { assemble } from './assemble.ts';
import { type PropScene, unpackScene } from './scene.ts';

const renderers = new Map<boolean, Renderer>();
let last: { key: string; prepared: PreparedCharacter; poser: Poser } | undefined;

function clipOf({ pose = {}, morphWeight = 0 }: PropScene): Clip {
  const track = (property: Track['property'], target: number, values: ArrayLike<number>): Track => {
    return { property, target, times: new Float32Array(1), values: Float32Array.from(values), interpolation: 'step' };
  };
  const tracks = Object.entries(pose).flatMap(([bone, { at = [0, 0, 0], turn = [0, 0, 0], scale = [1, 1, 1] }]) => [
    track('translation', Number(bone), at),
    track('rotation', Number(bone), quat.fromEuler([], turn[0], turn[1], turn[2])),
    track('scale', Number(bone), scale),
  ]);
  return { name: 'pose', duration: 0, tracks: [...tracks, track('weight', 0, [morphWeight])] };
}

/** Puts a scene on stage. A model that was there last stays, and moves into its new pose. */
export function stageProps(scene: PropScene): { renderer: Renderer; shot: Shot; warnings: string[] } {
  const { props, head, game, boneCount, antialias = false } = scene;
  const key = JSON.stringify([props, head, game, boneCount]);
  if (last?.key !== key) {
    const prepared = assemble(scene);
    last = { key, prepared, poser: createPoser(prepared) };
  }
  last.poser.update(clipOf(scene), scene.time ?? 0);
  const renderer = renderers.get(antialias) ?? new Renderer(document.createElement('canvas'), { antialias });
  renderers.set(antialias, renderer);
  const warnings = renderer.stage([{ prepared: last.prepared, pose: last.poser.pose }], scene.styles);
  const fov = (2 * Math.atan(1 / 4) * 180) / Math.PI;
  const shot: Shot = {
    camera: { azimuth: 0, elevation: 0, target: [0, 0, 0], distance: 4, fov, orthographic: true, ...scene.camera },
    light: scene.light ?? defaultLight,
    preset: scene.preset,
    background: scene.background ?? [1, 1, 1, 1],
    pixelRatio: scene.pixelRatio ?? 1,
    split: scene.split,
  };
  return { renderer, shot, warnings };
}

/** Draws a packed scene. Returns straight RGBA, top row first, in base64. */
export function renderProps(packed: string): string {
  const scene = unpackScene(packed);
  const { renderer, shot } = stageProps(scene);
  return toBase64(capture(renderer, shot, scene.width, scene.height, scene.antialias === true).data);
}
