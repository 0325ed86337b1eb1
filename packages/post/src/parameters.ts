import { defineParameters } from '@celkit/core';

export const postFogLinearParameters = /* @__PURE__ */ defineParameters('postFogLinear', {
  tint: { type: 'color', default: '#c9d6ea', space: 'srgb', min: 0, max: 1, help: 'Colour of the fog.' },
  start: { type: 'float', default: 2, min: 0, max: 100, help: 'The distance, in metres, at which the fog begins.' },
  end: {
    type: 'float',
    default: 15,
    min: 0,
    max: 100,
    help: 'The distance, in metres, at which the fog hides everything.',
  },
});

export const postFogExponentialParameters = /* @__PURE__ */ defineParameters('postFogExponential', {
  tint: { type: 'color', default: '#c9d6ea', space: 'srgb', min: 0, max: 1, help: 'Colour of the fog.' },
  density: { type: 'float', default: 0.05, min: 0, max: 2, help: 'The density of the fog, per metre.' },
});

export const postBloomParameters = /* @__PURE__ */ defineParameters('postBloom', {
  threshold: { type: 'float', default: 0.9, min: 0, max: 4, help: 'Brightness above which a colour blooms.' },
  knee: { type: 'float', default: 0.3, min: 0, max: 1, help: 'Softens the threshold by this much on each side.' },
  radius: { type: 'float', default: 1, min: 0, max: 2, help: 'Spread of the blur, in texels of each level.' },
  tint: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 1, help: 'Colour of the glow.' },
  intensity: { type: 'float', default: 0.4, min: 0, max: 4, help: 'The strength of the glow.' },
});

export const postToneMapParameters = /* @__PURE__ */ defineParameters('postToneMap', {
  exposure: { type: 'float', default: 1, min: 0, max: 4, help: 'Multiplies the colour before the curve.' },
  shoulder: { type: 'float', default: 0.9, min: 0, max: 1, help: 'Colours below this are left alone.' },
  desaturate: { type: 'float', default: 0.3, min: 0, max: 1, help: 'How far very bright colours turn white.' },
});

export const postFilmicParameters = /* @__PURE__ */ defineParameters('postFilmic', {
  exposure: { type: 'float', default: 1.05, min: 0, max: 4, help: 'Multiplies the colour before the curve.' },
  keepHue: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: '1 keeps hues as painted; at 0, orange shifts toward yellow.',
  },
});

export const postGradeParameters = /* @__PURE__ */ defineParameters('postGrade', {
  contrast: { type: 'float', default: 1, min: 0.5, max: 2, help: 'Above 1 darkens darks and lightens lights.' },
  saturation: { type: 'float', default: 1, min: 0, max: 2, help: '0 is grey; above 1 is more vivid.' },
});

export const postBloomScalesParameters = /* @__PURE__ */ defineParameters('postBloomScales', {
  weights: {
    type: 'vec4',
    default: [0.1, 0.2, 0.3, 0.4],
    min: 0,
    max: 1,
    help: 'The weight of each blur, from the finest to the widest.',
  },
});
