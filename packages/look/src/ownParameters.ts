import { defineParameters } from '@celkit/core';

const color = { type: 'color', space: 'srgb', min: 0, max: 1 } as const;
const share = { type: 'float', min: 0, max: 1 } as const;

export const sunParameters = defineParameters('sun', {
  color: { ...color, default: '#ffffff', help: 'The colour of the main light.' },
  intensity: {
    type: 'float',
    default: 1,
    min: 0,
    max: 4,
    help: 'The brightness of the main light. At 1, with ambient light, colours appear as painted.',
  },
});

export const worldParameters = defineParameters('world', {
  color: { ...share, default: 0.6, help: "How much the colour of the scene's lights tints the character." },
  darkness: {
    ...share,
    default: 0.7,
    help: 'How much the character darkens in a dark scene. At 0 it is as bright at night as by day.',
  },
  ambient: {
    type: 'float',
    default: 1,
    min: 0,
    max: 4,
    help: "Multiplies the scene's ambient light on the character.",
  },
});

export const environmentParameters = defineParameters('environment', {
  sky: { ...color, default: '#f0f4ff', help: 'Ambient light from above.' },
  horizon: { ...color, default: '#ffffff', help: 'Ambient light from the side.' },
  ground: { ...color, default: '#fff0e8', help: 'Ambient light from below.' },
});

export const surfaceParameters = defineParameters('surface', {
  tint: { ...color, default: '#ffffff', help: "Multiplies the material's colour." },
  shadowBias: { ...share, default: 0.5, help: 'The shadow bias where no map has one; lower gives more shadow.' },
  highlightSize: { ...share, default: 0, help: 'The highlight size where no map has one; 0 gives no highlight.' },
  hairHue: { ...share, default: 0, help: "How much the hair's highlight ring takes on the hair's colour." },
  screen: {
    ...share,
    default: 0,
    help: 'At 0 highlights and the rim are added. At 1 they are screen blended, so pale colours do not clip.',
  },
});

export const shadeParameters = defineParameters('shade', {
  warmColor: { ...color, default: '#c8bcd8', help: 'The shadow colour under a high light, where no ramp is painted.' },
  coolColor: { ...color, default: '#b4b4dc', help: 'The shadow colour under a low light, where no ramp is painted.' },
  edgeColor: { ...color, default: '#ecd0dc', help: 'The colour of the thin band between shadow and light.' },
  modelShare: {
    ...share,
    default: 0.5,
    help: "How much of the model's own shade colour, if it has one, is mixed into these.",
  },
});

export const localShadeParameters = defineParameters('localShade', {
  amount: {
    ...share,
    default: 1,
    help: "At 1 the shadow colour adapts to the texture, and a model's own shade hue is kept. At 0 `shade` is used unchanged.",
  },
});

export const gameGradeParameters = defineParameters('gameGrade', {
  exposure: {
    type: 'float',
    default: 1.15,
    min: 0,
    max: 4,
    help: "Multiplies the colour before the games' tone curve.",
  },
  curve: {
    ...share,
    default: 1,
    help: 'The strength of the curve, which lifts shadows and desaturates bright colours.',
  },
  contrast: { type: 'float', default: 1, min: 0.5, max: 2, help: 'Above 1 darkens darks and lightens lights.' },
  saturation: {
    type: 'float',
    default: 1,
    min: 0,
    max: 2,
    help: 'Above 1 is more vivid. Pure colours stay as they are.',
  },
  tint: { ...color, default: '#ffffff', help: 'Multiplies the graded colour.' },
});

export const filmicMixParameters = defineParameters('filmicMix', {
  strength: { ...share, default: 1, help: 'Blends from plain tone mapping at 0 to the filmic curve at 1.' },
  shoulder: { ...share, default: 0.9, help: 'The plain tone mapping leaves colours below this unchanged.' },
});

export const bloomSourceParameters = defineParameters('bloomSource', {
  factor: { type: 'float', default: 1, min: 0, max: 4, help: 'How strongly this material blooms.' },
  ceiling: {
    type: 'float',
    default: 4,
    min: 0,
    max: 4,
    help: 'With the `scales` bloom, limits the brightness that blooms, so pale skin does not clip.',
  },
});

export const imageLineParameters = defineParameters('imageLine', {
  color: { ...color, default: '#2b2030', help: 'The colour of the lines.' },
});

export const emissionMaskParameters = defineParameters('emissionMask', {
  threshold: {
    ...share,
    default: 0,
    help: "If the base map's alpha is an emission mask, only alpha above this glows.",
  },
});
