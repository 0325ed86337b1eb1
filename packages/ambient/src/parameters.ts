import { defineParameters } from '@celkit/core';

/** The default environment is a pale blue sky over warm ground. */
export const ambientHarmonicsParameters = /* @__PURE__ */ defineParameters('ambientHarmonics', {
  red: {
    type: 'mat3',
    default: [0.8, -0.02, 0, 0, 0, 0, 0, 0, 0],
    min: -1000,
    max: 1000,
    help: "The environment's nine coefficients for red.",
  },
  green: {
    type: 'mat3',
    default: [0.8, 0.08, 0, 0, 0, 0, 0, 0, 0],
    min: -1000,
    max: 1000,
    help: "The environment's nine coefficients for green.",
  },
  blue: {
    type: 'mat3',
    default: [0.86, 0.16, 0, 0, 0, 0, 0, 0, 0],
    min: -1000,
    max: 1000,
    help: "The environment's nine coefficients for blue.",
  },
  flatten: {
    type: 'float',
    default: 0.7,
    min: 0,
    max: 1,
    help: 'Evens the light out; 1 gives the mean colour in every direction.',
  },
  strength: { type: 'float', default: 0.2, min: 0, max: 4, help: 'The strength of the ambient light.' },
});

export const ambientOccludedParameters = /* @__PURE__ */ defineParameters('ambientOccluded', {
  usage: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How much of the painted occlusion applies.' },
  mixBase: { type: 'float', default: 1, min: 0, max: 1, help: 'How much the base colour tints the light.' },
});

export const ambientEmissionParameters = /* @__PURE__ */ defineParameters('ambientEmission', {
  mixBase: { type: 'float', default: 1, min: 0, max: 1, help: 'How much the base colour tints the glow.' },
  tint: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'The colour of the glow.' },
  intensity: { type: 'float', default: 1, min: 0, max: 16, help: 'The strength of the glow.' },
});
