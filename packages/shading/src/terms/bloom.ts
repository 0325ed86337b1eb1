import type { Terms } from '../shader/terms.ts';
import { fullScreenTerms } from './screen.ts';

/** Terms for a weighted sum of taps of one map, called `name`. */
function sum(name: string, map: string, count: number, tap: (index: string) => string): Terms {
  const taps = Array.from({ length: count }, (_, index) => `${name}Tap${index}`);
  return `
    ${taps.map((one, index) => `vec3 ${one} = ${tap(`${index}.0`)};`).join('')}
    vec3 ${name} = ${taps.map((one) => `texture2D(${map}, ${one}.xy).rgb * ${one}.z`).join(' + ')};`;
}

const tent = (name: string, map: string, scale: number): Terms =>
  sum(name, map, 9, (index) => `postBloomUpTap(uv, ${index}, ${scale}.0 * sourceTexel, ...postBloom)`);

export const downGraph: Terms = `
  ${fullScreenTerms}
  ${sum('halved', 'sourceMap', 5, (index) => `postBloomDownTap(uv, ${index}, sourceTexel)`)}
  vec4 pixel = vec4(halved, 1.0);`;

/** Blended over a level, which keeps a share of its own, so the glow has a bright core and a wide skirt. */
export const upGraph: Terms = `
  ${fullScreenTerms}
  ${tent('wider', 'sourceMap', 1)}
  vec4 pixel = vec4(wider, 0.6);`;

export const scalesGraph: Terms = `
  ${fullScreenTerms}
  ${tent('medium', 'mediumMap', 2) + tent('wide', 'wideMap', 4) + tent('widest', 'widestMap', 8)}
  vec4 pixel = vec4(postBloomScales(texture2D(sourceMap, uv).rgb, medium, wide, widest, ...postBloomScales), 1.0);`;

/** The glow over a copy of the finished picture. It fills the room that is left, and so never clips. */
export const overlayGraph: Terms = `
  ${fullScreenTerms}
  vec2 pictureUv = screenUv;
  vec4 picture = texture2D(pictureMap, pictureUv);
  vec3 under = postSrgbDecode(picture.rgb);
  vec3 glow = texture2D(glowMap, screenUv).rgb * (1.0 - under);
  vec3 over = postSrgbEncode(postBloom(under, glow, ...postBloom));
  vec4 pixel = vec4(over, max(picture.a, max(over.r, max(over.g, over.b))));`;

/** The glow on the background, which no tone curve touches. On a clear one it is a veil as faint as its light. */
export const backdropGraph: Terms = `
  ${fullScreenTerms}
  varying vec3 under = postSrgbDecode(background.rgb);
  vec3 glow = min(postBloom(vec3(0.0), texture2D(glowMap, screenUv).rgb, ...postBloom), vec3(1.0));
  vec4 veil = vec4(glow, max(glow.r, max(glow.g, glow.b)));
  vec4 pixel = mix(veil, vec4(postSrgbEncode(under + glow * (1.0 - under)), 1.0), background.a);`;
