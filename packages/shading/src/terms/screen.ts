import type { SceneSettings } from '@celkit/look';
import type { Terms } from '../shader/terms.ts';
import { cameraTerms, fourWays, sceneDepth } from './camera.ts';
import { castShadowTerms } from './castShadow.ts';
import { finishTerms } from './finish.ts';

// These draw one large triangle, whose corners are `meshCorner`.

export const fullScreenTerms: Terms = `
  ${cameraTerms}
  vec4 clipPosition = vec4(meshCorner, 0.0, 1.0);
  varying vec2 uv = meshCorner * 0.5 + 0.5;`;

/** The shadow on an unseen floor. */
export const groundGraph: Terms = `
  ${cameraTerms}
  ${castShadowTerms}
  varying vec3 ground = feet + vec3(meshCorner.x, 0.0, -meshCorner.y) * shadowGroundFadeDistance;
  vec3 viewPosition = (viewFromWorld * vec4(ground, 1.0)).xyz;
  varying vec3 shadowAt = shadowPosition(
    ground, vec3(0.0, 1.0, 0.0), toLight, lightFromWorld, clipOrigin, shadowMapSize, 0.0, 0.0);
  vec4 shade = shadowGround(castLit, ground - feet, toLight, ...shadowGround);
  vec4 pixel = vec4(postSrgbEncode(shade.rgb), shade.a);`;

/** Lines over the picture, where the prepass's depth, normal or id changes. */
export function imageLineGraph(scene: SceneSettings): Terms {
  const surface = (at: string): string =>
    `texture2D(surfaceMap, ${at}) * vec4(2.0, 2.0, 2.0, 1.0) - vec4(1.0, 1.0, 1.0, 0.0)`;
  return `
    ${fullScreenTerms}
    ${fourWays((way, at) => `vec2 tap${at} = outlineImageUv(screenUv, ${way}, viewSize, ...outlineImage);`, '')}
    float ownDepth = ${sceneDepth('screenUv')};
    vec4 ownSurface = ${surface('screenUv')};
    vec4 tapDepths = vec4(${fourWays((_, at) => sceneDepth(`tap${at}`))});
    mat4 tapSurfaces = mat4(${fourWays((_, at) => surface(`tap${at}`))});
    float line = outlineImage(ownDepth, tapDepths, ownSurface, tapSurfaces, clipFromView, ...outlineImage);

    // A line belongs to the nearest surface that it touches, and takes that one's fog.
    float depth = min(ownDepth, min(min(tapDepths.x, tapDepths.y), min(tapDepths.z, tapDepths.w)));
    vec3 radiance = imageLineColor;
    ${finishTerms(scene)}
    vec3 bloomed = fogged;
    vec4 pixel = vec4(displayColor, line);`;
}
