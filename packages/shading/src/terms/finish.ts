import type { SceneSettings } from '@celkit/look';
import type { Terms } from '../shader/terms.ts';

const fogs = {
  off: 'radiance',
  linear: 'postFogLinear(radiance, depth, ...postFogLinear)',
  exponential: 'postFogExponential(radiance, depth, ...postFogExponential)',
};

const toneMaps = { off: 'fogged', on: 'postToneMap(fogged, ...postToneMap)' };

/** From `radiance`, the linear colour of a surface or a line, to the `displayColor` that is written. */
export function finishTerms({ techniques }: SceneSettings): Terms {
  return `
    vec3 fogged = ${fogs[techniques.fog]};
    vec3 finalColor = ${toneMaps[techniques.toneMap]};
    vec3 displayColor = postSrgbEncode(finalColor);`;
}
