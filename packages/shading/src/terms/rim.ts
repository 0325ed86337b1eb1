import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { fourWays, sceneDepth } from './camera.ts';
import { colorOf } from './maps.ts';

const colored: Terms = 'vec3 rimLight = rimColor(rim, clothed, sunlight, ...rimColor);';

const rims = {
  off: 'float rimEdge = 0.0; vec3 rimLight = vec3(0.0);',
  oneTap: `
    vec2 rimAt = rimOneTapUv(screenUv, viewNormal, depth, clipFromView, ...rimOneTap);
    float rimEdge = rimOneTap(depth, ${sceneDepth('rimAt')}, ...rimOneTap);
    ${colored}`,
  fourTap: `
    ${fourWays((way, at) => `vec2 rimAt${at} = rimFourTapUv(screenUv, ${way}, depth, clipFromView, ...rimFourTap);`, '')}
    float rimEdge = rimFourTap(depth, vec4(${fourWays((_, at) => sceneDepth(`rimAt${at}`))}), ...rimFourTap);
    vec3 rimLight = rimFourTapColor(rim, base, ...rimFourTap);`,
  gradient: `
    float lightSide = 2.0 * step(0.0, (viewFromWorld * vec4(toLight, 0.0)).x) - 1.0;
    vec2 rimBeside = rimGradientUv(screenUv, vec2(lightSide, 0.0), clipFromView, ...rimGradient);
    vec2 rimAbove = rimGradientUv(screenUv, vec2(0.0, screenAxes.y), clipFromView, ...rimGradient);
    float rimEdge = rimGradient(depth, vec2(${sceneDepth('rimBeside')}, ${sceneDepth('rimAbove')}), ...rimGradient);
    ${colored}`,
  glow: `
    vec2 rimAt = rimOneTapUv(screenUv, viewNormal, depth, clipFromView, ...rimOneTap);
    float rimEdge = rimGlow(normal, toLight, toEye, ...rimGlow) * rimOneTap(depth, ${sceneDepth('rimAt')}, ...rimOneTap);
    ${colored}`,
  fresnel: `
    float rimEdge = rimFresnel(normal, toEye, halfLambert, ...rimFresnel);
    ${colored}`,
};

/** `roundness`, which multiplies the colour, and `rimLights`, which is added to it. */
export function rimTerms(plan: MaterialPlan): Terms {
  const { rim, rimMask, rimShadow, fade } = plan.techniques;
  const hasOwn = rim !== 'off' && plan.material.rim !== undefined;
  return `
    vec3 viewNormal = (viewFromWorld * vec4(normal, 0.0)).xyz;
    vec3 viewToEye = (viewFromWorld * vec4(toEye, 0.0)).xyz;
    vec3 roundness = ${rimShadow === 'on' ? 'rimShadow(viewNormal, viewToEye, ...rimShadow)' : 'vec3(1.0)'};

    ${rims[rim]}
    float rimByDepth = ${rims[rim].includes('depthMap') ? '1.0' : '0.0'};
    float maskedRim = ${rimMask === 'on' ? 'rimMask(rimEdge, lit, occlusion, ...rimMask)' : 'rimEdge'};
    float rim = ${fade === 'on' && rim !== 'fresnel' ? 'seeThroughDitherRim(maskedRim, ...seeThroughDither)' : 'maskedRim'};
    // MToon's own rim: power, lift, and how far the light colours it.
    float fileRimEdge = pow(clamp(1.0 - dot(reliefNormal, toEye) + fileRim.y, 1e-6, 1.0), max(fileRim.x, 1e-5));
    vec3 fileRimLight = fileRimEdge * fileRimColor * ${colorOf(plan, 'rimMask')} * mix(vec3(1.0), sunlight, fileRim.z);
    vec3 rimLights = rimLight ${hasOwn ? '+ fileRimLight' : ''};`;
}
