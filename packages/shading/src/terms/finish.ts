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
  filmic: `postGrade(mix(
    postToneMap(bloomed, postFilmicExposure, filmicMixShoulder, 0.3),
    postKeepHue(postFilmic(bloomed, ...postFilmic), bloomed, ...postFilmic), filmicMixStrength), ...postGrade)`,
};

/**
 * From `radiance`, the linear colour of a surface or a line, to the `displayColor` that is written. Each fragment is
 * finished by itself, with the glow drawn beforehand, so the picture keeps both its range and its multisampling.
 */
export function finishTerms({ techniques }: SceneSettings): Terms {
  const glows = techniques.bloom === 'scales';
  return `
    vec3 fogged = ${fogs[techniques.fog]};
    vec2 glowUv = screenUv;
    // Lines, lashes and shadows take on a little of the glow's colour, but stay deep.
    float glowShare = min(0.2 + max(fogged.r, max(fogged.g, fogged.b)), 1.0);
    vec3 glow = glowShare * texture2D(glowMap, glowUv).rgb;
    vec3 bloomed = ${glows ? 'postBloom(fogged, glow, ...postBloom)' : 'fogged'};
    vec3 finalColor = ${toneMaps[techniques.toneMap]};
    vec3 displayColor = postSrgbEncode(finalColor);`;
}
