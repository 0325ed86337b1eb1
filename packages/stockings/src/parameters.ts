import { defineParameters } from '@celkit/core';

export const stockingsTintParameters = /* @__PURE__ */ defineParameters('stockingsTint', {
  power: { type: 'float', default: 1, min: 0.1, max: 8, help: 'Higher widens the dark edge.' },
  hardness: { type: 'float', default: 0.4, min: 0, max: 1, help: 'The contrast from edge to middle.' },
  weaveUsage: { type: 'float', default: 0.1, min: 0, max: 1, help: 'How much the weave shows.' },
  threshold: {
    type: 'float',
    default: 0.5,
    min: 0,
    max: 1,
    help: 'Where the transition colour lies between the other two.',
  },
  darkColor: {
    type: 'color',
    space: 'linear',
    default: [0, 0, 0],
    min: 0,
    max: 4,
    help: 'Multiplies the colour at the silhouette.',
  },
  transitionColor: {
    type: 'color',
    space: 'linear',
    default: [0.360381, 0.242986, 0.358131],
    min: 0,
    max: 4,
    help: 'Multiplies the colour between edge and middle.',
  },
  lightColor: {
    type: 'color',
    space: 'linear',
    default: [1.8, 1.48299, 0.856821],
    min: 0,
    max: 4,
    help: 'Multiplies the colour where the fabric faces the eye.',
  },
});

/** For `stockingsWeaveUv` and `stockingsWeave`. */
export const stockingsWeaveParameters = /* @__PURE__ */ defineParameters('stockingsWeave', {
  tiling: { type: 'float', default: 20, min: 1, max: 100, help: 'How many times the weave repeats per unit of UV.' },
  threads: { type: 'float', default: 8, min: 1, max: 32, help: 'Threads per tile of the procedural weave.' },
});
