import type { Terms } from '../shader/terms.ts';

const grid = (side: number, code: (x: number, y: number) => string): string[] =>
  Array.from({ length: side * side }, (_, at) => code(at % side, Math.floor(at / side)));

const taps = grid(3, (x, y) => {
  const at = `shadowTapUv(shadowAt + shadowStep.yyz, vec2(${x}.0, ${y}.0), shadowMapSize)`;
  return `float tap${x}${y} = texture2D(shadowMap, ${at}).r;`;
});

const comparisons = grid(2, (x, y) => {
  const around = grid(2, (right, up) => `tap${x + right}${y + up}`).join(', ');
  return `shadowCompare(shadowAt + shadowStep.${'yx'[x]}${'yx'[y]}z, vec4(${around}), shadowMapSize)`;
});

/** `castLit` from the shadow map. Four comparisons, half a texel off each way, round off the texels' corners. */
export const castShadowTerms: Terms = `
  vec3 receiver = worldPosition;
  vec3 shadowAt = shadowPosition(
    receiver, normal, toLight, lightFromWorld, clipOrigin, shadowMapSize, ...shadowPosition);
  vec3 shadowStep = vec3(0.5, -0.5, 0.0) / shadowMapSize;
  ${taps.join('\n')}
  float visibility = 0.25 * (${comparisons.join(' + ')});
  float castLit = shadowEdge(visibility, fwidth(visibility), ...shadowEdge);`;
