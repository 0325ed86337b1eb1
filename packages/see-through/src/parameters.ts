import { defineParameters } from '@celkit/core';

export const seeThroughFadeParameters = /* @__PURE__ */ defineParameters('seeThroughFade', {
  strength: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How much shows through hair from straight ahead.' },
  fadeStart: {
    type: 'float',
    default: 35,
    min: 0,
    max: 90,
    help: 'The view angle, in degrees from the front, at which the effect starts to fade.',
  },
  fadeEnd: { type: 'float', default: 75, min: 0, max: 90, help: 'The view angle at which the effect is gone.' },
});

/** For `seeThroughDither` and `seeThroughDitherRim`. */
export const seeThroughDitherParameters = /* @__PURE__ */ defineParameters('seeThroughDither', {
  opacity: { type: 'float', default: 1, min: 0, max: 1, help: 'The fraction of pixels that are drawn.' },
});

/** For `seeThroughDissolveNoise`, `seeThroughDissolve` and `seeThroughDissolveGlow`. */
export const seeThroughDissolveParameters = /* @__PURE__ */ defineParameters('seeThroughDissolve', {
  amount: { type: 'float', default: 0, min: 0, max: 1, help: 'How much has dissolved.' },
  frequency: {
    type: 'float',
    default: 20,
    min: 0,
    max: 200,
    help: 'The frequency of the noise, in blotches per metre.',
  },
  heightMix: {
    type: 'float',
    default: 0.7,
    min: 0,
    max: 1,
    help: '0 dissolves by noise alone; 1 dissolves by height alone.',
  },
  width: {
    type: 'float',
    default: 0.03,
    min: 0,
    max: 0.5,
    help: 'The width of the glowing band, in the units of amount.',
  },
  color: { type: 'color', space: 'srgb', default: '#6fd8ff', min: 0, max: 1, help: 'The colour of the band.' },
  intensity: { type: 'float', default: 3, min: 0, max: 20, help: 'The brightness of the band.' },
});
