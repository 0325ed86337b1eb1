import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { fourWays, sceneDepth } from './camera.ts';

const colored: Terms = 'vec3 rimLight = rimColor(rim, clothed, sunlight, ...rimColor);';

const rims = {
  off: 'vec3 rimLight = vec3(0.0);',
  oneTap: `
    vec3 viewNormal = (viewFromWorld * vec4(normal, 0.0)).xyz;
    vec2 rimAt = rimOneTapUv(screenUv, viewNormal, depth, clipFromView, ...rimOneTap);
    float rim = rimOneTap(depth, ${sceneDepth('rimAt')}, ...rimOneTap);
    ${colored}`,
  fourTap: `
    ${fourWays((way, at) => `vec2 rimAt${at} = rimFourTapUv(screenUv, ${way}, depth, clipFromView, ...rimFourTap);`, '')}
    float rim = rimFourTap(depth, vec4(${fourWays((_, at) => sceneDepth(`rimAt${at}`))}), ...rimFourTap);
    vec3 rimLight = rimFourTapColor(rim, base, ...rimFourTap);`,
  gradient: `
    float lightSide = 2.0 * step(0.0, (viewFromWorld * vec4(toLight, 0.0)).x) - 1.0;
    vec2 rimBeside = rimGradientUv(screenUv, vec2(lightSide, 0.0), clipFromView, ...rimGradient);
    vec2 rimAbove = rimGradientUv(screenUv, vec2(0.0, screenAxes.y), clipFromView, ...rimGradient);
    float rim = rimGradient(depth, vec2(${sceneDepth('rimBeside')}, ${sceneDepth('rimAbove')}), ...rimGradient);
    ${colored}`,
  fresnel: `
    float rim = rimFresnel(normal, toEye, halfLambert, ...rimFresnel);
    ${colored}`,
};

/** `rimLight`. */
export function rimTerms({ techniques }: MaterialPlan): Terms {
  return rims[techniques.rim];
}
