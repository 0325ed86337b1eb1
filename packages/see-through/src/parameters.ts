import { defineParameters } from '@celkit/core';

export const seeThroughFadeParameters = /* @__PURE__ */ defineParameters('seeThroughFade', {
  strength: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How much shows through hair from straight ahead.' },
  fadeStart: {
    type: 'float',
    default: 35,
    min: 0,
    max: 90,
    help: 'Degrees from straight ahead at which it starts to fade.',
  },
  fadeEnd: { type: 'float', default: 75, min: 0, max: 90, help: 'Degrees at which it is gone.' },
});

/** For `seeThroughDither` and `seeThroughDitherRim`. */
export const seeThroughDitherParameters = /* @__PURE__ */ defineParameters('seeThroughDither', {
  opacity: { type: 'float', default: 1, min: 0, max: 1, help: 'The share of pixels that are drawn.' },
});

/** For `seeThroughDissolveNoise`, `seeThroughDissolve` and `seeThroughDissolveGlow`. */
export const seeThroughDissolveParameters = /* @__PURE__ */ defineParameters('seeThroughDissolve', {
  amount: { type: 'float', default: 0, min: 0, max: 1, help: 'How much has dissolved.' },
  frequency: { type: 'float', default: 20, min: 0, max: 200, help: 'About how many blots there are to a metre.' },
  heightMix: { type: 'float', default: 0.7, min: 0, max: 1, help: 'From noise alone to height alone.' },
  width: {
    type: 'float',
    default: 0.03,
    min: 0,
    max: 0.5,
    help: 'The width of the glowing band, in the units of amount.',
  },
  color: { type: 'color', space: 'srgb', default: '#6fd8ff', min: 0, max: 1, help: 'The colour of the band.' },
  intensity: { type: 'float', default: 3, min: 0, max: 20, help: 'A factor on the band.' },
});
