import type { SceneSettings } from '@celkit/look';
import type { Host } from '../host.ts';
import { backdropGraph, downGraph, overlayGraph, scalesGraph, upGraph } from '../terms/bloom.ts';
import { finishTerms } from '../terms/finish.ts';
import { fullScreenTerms } from '../terms/screen.ts';
import { occludes, solidDraw } from './depth.ts';
import { type Draw, type Piece, type ScreenDraw, screenDraw } from './draw.ts';

/** A draw into the target `to`. `reads` has the target behind each sampler; `sourceTexel` is that of `sourceMap`. */
export interface BloomStep {
  to: number;
  reads: { sourceMap: number } & Record<string, number>;
  draw: ScreenDraw;
}

export interface Blur {
  /** Of each target, with the picture's aspect. Fixed, so that a glow is as wide in a thumbnail as in a poster. */
  heights: number[];
  steps: BloomStep[];
  /** The target that is then `glowMap`. */
  result: number;
}

export interface BloomPasses extends Blur {
  /** Into target 0, before the steps. */
  source: Draw[];
  /** The first draw of the picture, over the frame's `background`. */
  backdrop?: ScreenDraw;
  /** The last, with a copy of the picture as `pictureMap`. */
  overlay?: ScreenDraw;
}

function blurOf(host: Host, scene: SceneSettings): Blur {
  const steps: BloomStep[] = [1, 2, 3, 4].map((to) => ({
    to,
    reads: { sourceMap: to - 1 },
    draw: screenDraw(host, scene, downGraph),
  }));
  if (scene.techniques.bloom === 'scales') {
    const reads = { sourceMap: 1, mediumMap: 2, wideMap: 3, widestMap: 4 };
    steps.push({ to: 5, reads, draw: screenDraw(host, scene, scalesGraph) });
    return { heights: [256, 128, 64, 32, 16, 128], steps, result: 5 };
  }
  const mix = ['src-alpha', 'one-minus-src-alpha'] as const;
  const up = screenDraw(host, scene, upGraph, { blend: { color: mix, alpha: mix } });
  steps.push(...[3, 2, 1].map((to) => ({ to, reads: { sourceMap: to + 1 }, draw: up })));
  return { heights: [512, 256, 128, 64, 32], steps, result: 1 };
}

const sources = {
  off: 'vec3(0.0)',
  emission: 'postBloomBright(emitted + dissolveGlow, bloomSourceFactor, 0.0, 0.0)',
  bright: 'postBloomBright(capped, bloomSourceFactor, ...postBloom)',
};

/** What is finer than the blur, or costs many fetches, is left out of a source that is as small as this one. */
const coarse = { selfShadow: 'off', fringeShadow: 'off', rim: 'off', normalMap: 'off', innerLines: 'off' } as const;

function sourceDraw(host: Host, piece: Piece, scales: boolean): Draw {
  const plan = scales ? { ...piece.plan, techniques: { ...piece.plan.techniques, ...coarse } } : piece.plan;
  const { bloomSource } = plan.techniques;
  const outputs = `
    varying vec4 onScreen = clipPosition;
    vec2 screenUv = onScreen.xy / onScreen.w * 0.5 * screenAxes.xy + 0.5;
    float peak = max(max(radiance.r, radiance.g), max(radiance.b, 1e-4));
    vec3 capped = radiance ${scales ? '* min(bloomSourceCeiling / peak, 1.0)' : ''};
    vec4 pixel = vec4(${sources[bloomSource]} ${scales && bloomSource === 'bright' ? `+ ${sources.emission}` : ''}, 1.0);`;
  return solidDraw(host, { ...piece, plan }, outputs, { depthTest: 'lequal' });
}

/** Absent when nothing blooms. */
export function bloomPasses(host: Host, pieces: readonly Piece[], scene: SceneSettings): BloomPasses | undefined {
  const { bloom } = scene.techniques;
  const glows = ({ plan }: Piece): boolean => plan.techniques.bloomSource !== 'off';
  // Under `scales` every surface reads the glow, so it must be there.
  if (bloom === 'off' || (bloom === 'on' && !pieces.some(glows))) return undefined;
  const shines = (piece: Piece): boolean => piece.plan.techniques.emission === 'on' || (bloom === 'on' && glows(piece));
  return {
    ...blurOf(host, scene),
    source: pieces
      .filter((piece) => occludes(piece) || (shines(piece) && glows(piece) && !piece.plan.part.helper))
      .map((piece) => sourceDraw(host, piece, bloom === 'scales')),
    ...(bloom === 'scales'
      ? { backdrop: screenDraw(host, scene, backdropGraph) }
      : { overlay: screenDraw(host, scene, overlayGraph) }),
  };
}

/**
 * For a host that draws its whole scene, unfinished and linear, into `pictureMap`. `bright` goes into target 0 before
 * the blur, and `finish` writes the picture.
 */
export function postPasses(scene: SceneSettings, host: Host): { bright?: ScreenDraw; blur?: Blur; finish: ScreenDraw } {
  const blooms = scene.techniques.bloom !== 'off';
  const flat = { ...scene, techniques: { ...scene.techniques, fog: 'off', bloom: blooms ? 'scales' : 'off' } } as const;
  const reading = `${fullScreenTerms} vec4 picture = texture2D(pictureMap, screenUv); vec3 radiance = picture.rgb;`;
  const bright = `${reading} vec4 pixel = vec4(postBloomBright(radiance, 1.0, ...postBloom), 1.0);`;
  const finish = `
    ${reading}
    ${finishTerms(flat)}
    // The picture holds the background too, which takes the whole glow.
    float glowShare = 1.0;
    vec3 veil = bloomed - radiance;
    vec4 pixel = vec4(displayColor, clamp(max(veil.r, max(veil.g, veil.b)), picture.a, 1.0));`;
  return {
    ...(blooms && { bright: screenDraw(host, scene, bright), blur: blurOf(host, scene) }),
    finish: screenDraw(host, scene, finish),
  };
}
