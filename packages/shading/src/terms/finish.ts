import type { SceneSettings } from '@celkit/look';
import type { Terms } from '../shader/terms.ts';

const fogs = {
  off: 'radiance',
  linear: 'postFogLinear(radiance, depth, ...postFogLinear)',
  exponential: 'postFogExponential(radiance, depth, ...postFogExponential)',
};

const toneMaps = {
  off: 'bloomed',
  on: 'postToneMap(bloomed, ...postToneMap)',
  filmic: 'postGrade(postKeepHue(postFilmic(bloomed, ...postFilmic), bloomed, ...postFilmic), ...postGrade)',
};

/**
 * From `radiance`, the linear colour of a surface or a line, to the `displayColor` that is written. Each fragment is
 * finished by itself, with the glow drawn beforehand, so the picture keeps both its range and its multisampling.
 */
export function finishTerms({ techniques }: SceneSettings): Terms {
  const glows = techniques.bloom === 'scales';
  return `
    vec3 fogged = ${fogs[techniques.fog]};
    vec3 bloomed = ${glows ? 'postBloom(fogged, texture2D(glowMap, screenUv).rgb, ...postBloom)' : 'fogged'};
    vec3 finalColor = ${toneMaps[techniques.toneMap]};
    vec3 displayColor = postSrgbEncode(finalColor);`;
}
