import { defineParameters } from '@celkit/core';

/** The defaults are Star Rail's table; `rampLayouts` has others. */
export const rampRowParameters = /* @__PURE__ */ defineParameters('rampRow', {
  lowRegions: {
    type: 'vec4',
    default: [7, 6, 5, 4],
    min: 0,
    max: 63,
    help: "The rows of regions 0 to 3, counted from the image's top.",
  },
  highRegions: { type: 'vec4', default: [3, 2, 1, 0], min: 0, max: 63, help: 'The rows of regions 4 to 7.' },
  rowCount: { type: 'float', default: 8, min: 1, max: 64, help: 'How many rows of colour the image has.' },
});

export const rampUvParameters = /* @__PURE__ */ defineParameters('rampUv', {
  offset: { type: 'float', default: 0.75, min: 0, max: 1, help: 'The u at which the ramp is sampled in full shadow.' },
});

export const rampShadowUvParameters = /* @__PURE__ */ defineParameters('rampShadowUv', {
  width: { type: 'float', default: 0.3, min: 0, max: 1, help: 'How far the ramp reaches into the shadow.' },
  night: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: "From 0.5 up, uses the night rows in the image's lower half.",
  },
});

/** For `rampSkinUv` and `rampSkin`. */
export const rampSkinParameters = /* @__PURE__ */ defineParameters('rampSkin', {
  offset: {
    type: 'float',
    default: 0,
    min: -10,
    max: 10,
    help: 'Moves the sample toward the light end, in tenths of the ramp.',
  },
  mixBase: { type: 'float', default: 0.8, min: 0, max: 1, help: 'How much unshaded base colour shows.' },
});

/** The default runs from a cool shadow through a warm edge to white. `gradientFromStops` makes others. */
export const rampGradientParameters = /* @__PURE__ */ defineParameters('rampGradient', {
  lowStops: {
    type: 'mat4',
    default: [0.56, 0.46, 0.62, 0, 0.86, 0.52, 0.52, 0.45, 1, 0.9, 0.84, 0.75, 1, 1, 1, 1],
    min: 0,
    max: 16,
    help: 'Stops 1 to 4, a column each: linear red, green, blue, then position.',
  },
  highStops: {
    type: 'mat4',
    default: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
    min: 0,
    max: 16,
    help: 'Stops 5 to 8; a shorter gradient repeats its last stop.',
  },
});

export const rampTonesParameters = /* @__PURE__ */ defineParameters('rampTones', {
  shadeColor: { type: 'color', space: 'srgb', default: '#c8bcd8', min: 0, max: 1, help: 'The tint of full shadow.' },
  edgeColor: {
    type: 'color',
    space: 'srgb',
    default: '#ecd0dc',
    min: 0,
    max: 1,
    help: 'The tint halfway to the light.',
  },
});

export const rampLocalShadeParameters = /* @__PURE__ */ defineParameters('rampLocalShade', {
  follow: {
    type: 'float',
    default: 0.8,
    min: 0,
    max: 1,
    help: 'Where the tint would make a colour muddy, higher darkens that colour in its own hue instead.',
  },
  chroma: {
    type: 'float',
    default: 1,
    min: 0,
    max: 1,
    help: 'Limits how much saturation the shadow adds; 0.1 suits skin.',
  },
  depth: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: 'Makes the shadow at least this much darker than the lit colour, as displayed.',
  },
});
