import { defineParameters } from '@celkit/core';

export const toonHalfLambertParameters = /* @__PURE__ */ defineParameters('toonHalfLambert', {
  scale: {
    type: 'float',
    default: 0.5,
    min: 0,
    max: 0.5,
    help: 'Multiplies N·L before 0.5 is added; Honkai Impact 3rd uses 0.4975.',
  },
});

export const toonBandParameters = /* @__PURE__ */ defineParameters('toonBand', {
  center: { type: 'float', default: 0, min: -1, max: 1, help: 'Moves the edge toward the light, for more shadow.' },
  softness: { type: 'float', default: 0.01, min: 0, max: 1, help: 'Half the width of the edge; 0 is hard.' },
});

/** For `toonSigmoid` and `toonTwoTone`. */
export const toonSigmoidParameters = /* @__PURE__ */ defineParameters('toonSigmoid', {
  offset: {
    type: 'float',
    default: 0,
    min: -1,
    max: 1,
    help: 'Added to the painted offset; -0.5 suits a map whose neutral is mid grey.',
  },
  center: { type: 'float', default: 0, min: -1, max: 1, help: 'Moves the edge toward the light, for more shadow.' },
  sharpness: { type: 'float', default: 1, min: 0, max: 10, help: 'How steep the edge is.' },
  shadowColor: { type: 'color', space: 'srgb', default: '#d2b9cd', min: 0, max: 1, help: 'The tint of the dark tone.' },
  darkGain: { type: 'float', default: 1, min: 0, max: 2, help: 'Multiplies the dark tone.' },
  brightGain: { type: 'float', default: 1, min: 0, max: 2, help: 'Multiplies the bright tone.' },
});

/** For `toonLayers` and `toonLayersTint`. */
export const toonLayersParameters = /* @__PURE__ */ defineParameters('toonLayers', {
  lightArea: {
    type: 'float',
    default: 0.51,
    min: 0,
    max: 1,
    help: 'The threshold of light; higher gives more shadow.',
  },
  secondShadow: {
    type: 'float',
    default: 0.51,
    min: 0,
    max: 1,
    help: 'The threshold inside painted shadows; higher gives more of the second colour.',
  },
  firstColor: {
    type: 'color',
    space: 'srgb',
    default: [0.9, 0.7, 0.75],
    min: 0,
    max: 1,
    help: 'The tint of the first shadow.',
  },
  secondColor: {
    type: 'color',
    space: 'srgb',
    default: [0.75, 0.6, 0.65],
    min: 0,
    max: 1,
    help: 'The tint of the second, deeper shadow.',
  },
});

export const toonThreeToneParameters = /* @__PURE__ */ defineParameters('toonThreeTone', {
  softness: { type: 'float', default: 0.1, min: 0, max: 0.4, help: 'The width of each edge; 0 is hard.' },
  shadowColor: {
    type: 'color',
    space: 'srgb',
    default: '#ada6bf',
    min: 0,
    max: 1,
    help: 'The colour of the deep shadow.',
  },
  shallowColor: {
    type: 'color',
    space: 'srgb',
    default: '#c8c0d4',
    min: 0,
    max: 1,
    help: 'The colour of the shallow shadow, and of cast shadows.',
  },
  shadowFadeTint: {
    type: 'color',
    space: 'srgb',
    default: '#f0f0f8',
    min: 0,
    max: 1,
    help: 'Tints the dark end of the deep shadow.',
  },
  shadowTint: {
    type: 'color',
    space: 'srgb',
    default: '#ffffff',
    min: 0,
    max: 1,
    help: 'Tints the light end of the deep shadow.',
  },
  shallowFadeTint: {
    type: 'color',
    space: 'srgb',
    default: '#f8f8fc',
    min: 0,
    max: 1,
    help: 'Tints the dark end of the shallow shadow.',
  },
  shallowTint: {
    type: 'color',
    space: 'srgb',
    default: '#ffffff',
    min: 0,
    max: 1,
    help: 'Tints the light end of the shallow shadow.',
  },
  scatterTint: {
    type: 'color',
    space: 'srgb',
    default: '#ffece4',
    min: 0,
    max: 1,
    help: 'Tints the band where the lit side begins.',
  },
  frontTint: {
    type: 'color',
    space: 'srgb',
    default: '#fffaf8',
    min: 0,
    max: 1,
    help: 'Tints the lit side next to that band, fading to white.',
  },
});
