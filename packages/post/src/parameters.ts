import { defineParameters } from '@celkit/core';

export const postFogLinearParameters = /* @__PURE__ */ defineParameters('postFogLinear', {
  tint: { type: 'color', default: '#c9d6ea', space: 'srgb', min: 0, max: 1, help: 'Colour of the fog.' },
  start: { type: 'float', default: 2, min: 0, max: 100, help: 'Metres at which the fog begins.' },
  end: { type: 'float', default: 15, min: 0, max: 100, help: 'Metres at which it hides everything.' },
});

export const postFogExponentialParameters = /* @__PURE__ */ defineParameters('postFogExponential', {
  tint: { type: 'color', default: '#c9d6ea', space: 'srgb', min: 0, max: 1, help: 'Colour of the fog.' },
  density: { type: 'float', default: 0.05, min: 0, max: 2, help: 'Thickness of the fog, a metre.' },
});

export const postBloomParameters = /* @__PURE__ */ defineParameters('postBloom', {
  threshold: { type: 'float', default: 0.9, min: 0, max: 4, help: 'Brightness above which a colour blooms.' },
  knee: { type: 'float', default: 0.3, min: 0, max: 1, help: 'Rounds the onset on each side of the threshold.' },
  radius: { type: 'float', default: 1, min: 0, max: 2, help: 'Spread of the blur, in texels of each level.' },
  tint: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 1, help: 'Colour of the glow.' },
  intensity: { type: 'float', default: 0.4, min: 0, max: 4, help: 'A factor on the glow.' },
});

export const postToneMapParameters = /* @__PURE__ */ defineParameters('postToneMap', {
  exposure: { type: 'float', default: 1, min: 0, max: 4, help: 'A factor on the colour, applied first.' },
  shoulder: { type: 'float', default: 0.9, min: 0, max: 1, help: 'Colours below this are left alone.' },
  desaturate: { type: 'float', default: 0.3, min: 0, max: 1, help: 'How far very bright colours turn white.' },
});

export const postFilmicParameters = /* @__PURE__ */ defineParameters('postFilmic', {
  exposure: { type: 'float', default: 1.05, min: 0, max: 4, help: 'A factor on the colour, applied first.' },
  keepHue: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: 'How far hues stay as painted; at 0 orange turns yellow.',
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
    help: 'The share of each blur, from the finest to the widest.',
  },
});
