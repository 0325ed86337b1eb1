import type { SceneSettings } from '@celkit/look';
import type { Host } from '../host.ts';
import type { Terms } from '../shader/terms.ts';
import { fullScreenTerms } from '../terms/screen.ts';
import { occludes, solidDraw } from './depth.ts';
import { type Draw, type Piece, type ScreenDraw, screenDraw } from './draw.ts';

/** The first is this tall, whatever the picture, so that a glow is as wide in a thumbnail as in a poster. */
export const bloomLevels = { count: 5, height: 512 };

export interface BloomPasses {
  /** Into level 0. Each further level has half the size. */
  source: Draw[];
  /** Down the levels and back up. `sourceMap` is the level `from`, and `sourceTexel` the size of its texels. */
  blur: { from: number; to: number; draw: ScreenDraw }[];
  /** Over the picture, with level 1 as `sourceMap` and a copy of the picture as `pictureMap`. */
  composite: ScreenDraw;
}

const sources = {
  off: 'vec3(0.0)',
  emission: 'postBloomBright(emitted, bloomSourceFactor, 0.0, 0.0)',
  bright: 'postBloomBright(radiance, bloomSourceFactor, ...postBloom)',
};

function blurGraph(tapCount: number, tap: (index: string) => string): Terms {
  const taps = Array.from({ length: tapCount }, (_, index) => index);
  return `
    ${fullScreenTerms}
    ${taps.map((at) => `vec3 tap${at} = ${tap(`${at}.0`)};`).join('')}
    vec4 pixel = vec4(${taps.map((at) => `texture2D(sourceMap, tap${at}.xy).rgb * tap${at}.z`).join(' + ')}, 0.6);`;
}

const down = blurGraph(5, (index) => `postBloomDownTap(uv, ${index}, sourceTexel)`);
const up = blurGraph(9, (index) => `postBloomUpTap(uv, ${index}, sourceTexel, ...postBloom)`);

const composite: Terms = `
  ${fullScreenTerms}
  vec2 pictureUv = screenUv;
  vec4 picture = texture2D(pictureMap, pictureUv);
  vec3 under = postSrgbDecode(picture.rgb);
  // The picture is tone-mapped already, so the glow fills the room that is left and never clips.
  vec3 glow = texture2D(sourceMap, screenUv).rgb * (1.0 - under);
  vec3 over = postSrgbEncode(postBloom(under, glow, ...postBloom));
  vec4 pixel = vec4(over, max(picture.a, max(over.r, max(over.g, over.b))));`;

/** Absent when nothing blooms. */
export function bloomPasses(host: Host, pieces: readonly Piece[], scene: SceneSettings): BloomPasses | undefined {
  const glows = ({ plan }: Piece): boolean => plan.techniques.bloomSource !== 'off';
  if (scene.techniques.bloom === 'off' || !pieces.some(glows)) return undefined;
  const source = pieces
    .filter((piece) => glows(piece) || occludes(piece))
    .map((piece) => {
      const outputs = `
        varying vec4 onScreen = clipPosition;
        vec2 screenUv = onScreen.xy / onScreen.w * 0.5 * screenAxes.xy + 0.5;
        vec4 pixel = vec4(${sources[piece.plan.techniques.bloomSource]}, 1.0);`;
      return solidDraw(host, piece, outputs, { depthTest: 'lequal' });
    });

  // On the way up each level keeps a share of its own, so the glow has a bright core and a wide skirt.
  const mix = ['src-alpha', 'one-minus-src-alpha'] as const;
  const blur: BloomPasses['blur'] = [];
  for (let to = 1; to < bloomLevels.count; to++) blur.push({ from: to - 1, to, draw: screenDraw(host, scene, down) });
  for (let to = bloomLevels.count - 2; to > 0; to--) {
    blur.push({ from: to + 1, to, draw: screenDraw(host, scene, up, { blend: { color: mix, alpha: mix } }) });
  }
  return { source, blur, composite: screenDraw(host, scene, composite) };
}
