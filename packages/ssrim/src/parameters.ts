import { defineParameters } from '@celkit/core';

export const rimOneTapParameters = /* @__PURE__ */ defineParameters('rimOneTap', {
  width: {
    type: 'float',
    default: 1.4,
    min: 0,
    max: 10,
    help: 'Width as a percentage of the screen height, divided by 1 + depth.',
  },
  threshold: {
    type: 'float',
    default: 0.05,
    min: 0,
    max: 1,
    help: 'The smallest step in depth, in metres, that makes a rim.',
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
  brightness: { type: 'float', default: 0.5, min: 0, max: 4, help: 'The brightness of the rim.' },
  mixAlbedo: { type: 'float', default: 0.75, min: 0, max: 1, help: 'How much of the shaded colour the rim takes on.' },
});

export const rimFourTapParameters = /* @__PURE__ */ defineParameters('rimFourTap', {
  offset: {
    type: 'float',
    default: 0.008,
    min: 0,
    max: 0.05,
    help: 'Width as a fraction of the screen height, at a depth of one metre.',
  },
  threshold: {
    type: 'float',
    default: 0.08,
    min: 0,
    max: 1,
    help: 'The smallest step in depth, in metres, that makes a rim.',
  },
  tint: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 4, help: 'Colour of the rim.' },
});

export const rimGradientParameters = /* @__PURE__ */ defineParameters('rimGradient', {
  width: { type: 'float', default: 0.35, min: 0, max: 2, help: 'Width as a percentage of the screen height.' },
  threshold: {
    type: 'float',
    default: 0.08,
    min: 0,
    max: 1,
    help: 'The smallest step in depth, in metres, that makes a rim.',
  },
});

export const rimFresnelParameters = /* @__PURE__ */ defineParameters('rimFresnel', {
  power: { type: 'float', default: 4, min: 0.5, max: 16, help: 'Higher is narrower.' },
  lightMask: {
    type: 'float',
    default: 0.8,
    min: 0,
    max: 1,
    help: 'At 1 the rim fades out on the side away from the light.',
  },
});

export const rimShadowParameters = /* @__PURE__ */ defineParameters('rimShadow', {
  tint: { type: 'color', space: 'srgb', default: '#c4bcd8', min: 0, max: 1, help: 'The tint at the silhouette.' },
  width: { type: 'float', default: 1.3, min: 0, max: 4, help: 'How far in the tint reaches; 0 is none.' },
  feather: { type: 'float', default: 0.5, min: 0, max: 1, help: 'Where the tint starts; lower is softer.' },
  power: { type: 'float', default: 1, min: 0.1, max: 16, help: 'Higher is narrower.' },
  offset: {
    type: 'vec3',
    default: [0, 0, 0],
    min: -1,
    max: 1,
    help: 'Shifts the tint toward one side, in view space.',
  },
  strength: { type: 'float', default: 1, min: 0, max: 4, help: 'The strength of the tint.' },
});

export const rimMaskParameters = /* @__PURE__ */ defineParameters('rimMask', {
  shadowStrength: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How much of the rim is left in shadow.' },
  maskStrength: { type: 'float', default: 1, min: 0, max: 1, help: "How far the light map's red masks the rim." },
});

export const rimGlowParameters = /* @__PURE__ */ defineParameters('rimGlow', {
  start: {
    type: 'float',
    default: 0.65,
    min: 0,
    max: 1,
    help: 'The value of 1 − N·V at which the rim begins.',
  },
  width: { type: 'float', default: 0.3, min: 0, max: 1, help: 'The range of 1 − N·V over which the rim fades in.' },
});
