import { defineParameters } from '@celkit/core';

export const rimOneTapParameters = /* @__PURE__ */ defineParameters('rimOneTap', {
  width: {
    type: 'float',
    default: 1.4,
    min: 0,
    max: 10,
    help: 'Width in hundredths of the height of the screen, divided by 1 + depth.',
  },
  threshold: {
    type: 'float',
    default: 0.05,
    min: 0,
    max: 1,
    help: 'The least step in depth, in metres, that makes a rim.',
  },
  fadeout: {
    type: 'float',
    default: 0.2,
    min: 0,
    max: 2,
    help: 'Metres beyond the threshold at which the rim is full.',
  },
});

export const rimColorParameters = /* @__PURE__ */ defineParameters('rimColor', {
  tint: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 1, help: 'Colour of the rim.' },
  brightness: { type: 'float', default: 0.5, min: 0, max: 4, help: 'A factor on the rim.' },
  mixAlbedo: { type: 'float', default: 0.75, min: 0, max: 1, help: 'How much of the shaded colour the rim takes on.' },
});

export const rimFourTapParameters = /* @__PURE__ */ defineParameters('rimFourTap', {
  offset: {
    type: 'float',
    default: 0.008,
    min: 0,
    max: 0.05,
    help: 'Width in heights of the screen, at a depth of one metre.',
  },
  threshold: {
    type: 'float',
    default: 0.08,
    min: 0,
    max: 1,
    help: 'The least step in depth, in metres, that makes a rim.',
  },
  tint: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 4, help: 'Colour of the rim.' },
});

export const rimGradientParameters = /* @__PURE__ */ defineParameters('rimGradient', {
  width: { type: 'float', default: 0.35, min: 0, max: 2, help: 'Width in hundredths of the height of the screen.' },
  threshold: {
    type: 'float',
    default: 0.08,
    min: 0,
    max: 1,
    help: 'The least step in depth, in metres, that makes a rim.',
  },
});

export const rimFresnelParameters = /* @__PURE__ */ defineParameters('rimFresnel', {
  power: { type: 'float', default: 4, min: 0.5, max: 16, help: 'Higher is narrower.' },
  lightMask: { type: 'float', default: 0.8, min: 0, max: 1, help: 'How far the rim keeps to the lit side.' },
});
