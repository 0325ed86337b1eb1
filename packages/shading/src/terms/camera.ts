import type { Terms } from '../shader/terms.ts';

export const cameraTerms: Terms = `
  vec3 viewPosition = (viewFromWorld * vec4(worldPosition, 1.0)).xyz;
  vec4 clipPosition = clipFromView * vec4(viewPosition, 1.0);
  varying float depth = -viewPosition.z;
  // The eye is a point under perspective, and a direction, with w = 0, in an orthographic view.
  vec3 toEye = normalize(eye.xyz - worldPosition * eye.w);
  vec2 pictureCoord = fragCoord.xy;
  vec2 screenUv = pictureCoord / bufferSize;
  float minClipDepth = -1.0;
  vec2 clipOrigin = vec2(-1.0);
  vec3 depthSlope = vec3(0.0);
  float deepest = 1.0;
  vec3 screenAxes = vec3(1.0);`;

/** The linear depth that the prepass saw at a place on screen. */
export function sceneDepth(at: string): string {
  return `rimLinearDepth(min(texture2D(depthMap, ${at}).r - dot(depthSlope, vec3(${at}, 1.0)), deepest), clipFromView, minClipDepth)`;
}

/** An expression at each of the four neighbours, in the order left, right, down, up. */
export function fourWays(code: (direction: string, index: number) => string, separator = ', '): string {
  return ['vec2(-1.0, 0.0)', 'vec2(1.0, 0.0)', 'vec2(0.0, -1.0)', 'vec2(0.0, 1.0)'].map(code).join(separator);
}
