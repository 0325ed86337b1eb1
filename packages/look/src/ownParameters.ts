import { defineParameters } from '@celkit/core';

const color = { type: 'color', space: 'srgb', min: 0, max: 1 } as const;
const share = { type: 'float', min: 0, max: 1 } as const;

export const sunParameters = defineParameters('sun', {
  color: { ...color, default: '#ffffff', help: 'The colour of the main light.' },
  intensity: { type: 'float', default: 1, min: 0, max: 4, help: 'With the ambient light, 1 shows colours as painted.' },
});

export const worldParameters = defineParameters('world', {
  color: { ...share, default: 0.6, help: "How much of the colour of the world's light she takes." },
  darkness: {
    ...share,
    default: 0.7,
    help: 'How far she darkens with the world: at 0 she is as bright by night as by day.',
  },
  ambient: { type: 'float', default: 1, min: 0, max: 4, help: "Multiplies the world's ambient light on her." },
});

export const environmentParameters = defineParameters('environment', {
  sky: { ...color, default: '#f0f4ff', help: 'Ambient light from above.' },
  horizon: { ...color, default: '#ffffff', help: 'Ambient light from the side.' },
  ground: { ...color, default: '#fff0e8', help: 'Ambient light from below.' },
});

export const surfaceParameters = defineParameters('surface', {
  tint: { ...color, default: '#ffffff', help: "Multiplies the material's colour." },
  shadowBias: { ...share, default: 0.5, help: 'Stands in for the painted shadow bias: less is more shadow.' },
  highlightSize: { ...share, default: 0, help: 'Stands in for the painted highlight size: 0 never shines.' },
  hairHue: { ...share, default: 0, help: "How far the hair's ring takes the hair's own hue." },
  screen: {
    ...share,
    default: 0,
    help: 'How far highlights and the rim fill only the room that is left below white, so pale colours do not burn out.',
  },
});

export const shadeParameters = defineParameters('shade', {
  warmColor: { ...color, default: '#c8bcd8', help: 'The shadow under a high light, where no ramp is painted.' },
  coolColor: { ...color, default: '#b4b4dc', help: 'The shadow under a low light, where no ramp is painted.' },
  edgeColor: { ...color, default: '#ecd0dc', help: 'The thin band between shadow and light.' },
  modelShare: { ...share, default: 0.5, help: "How far the model's own shade colour, if it has one, replaces these." },
});

export const localShadeParameters = defineParameters('localShade', {
  amount: {
    ...share,
    default: 1,
    help: "At 1 the shade is fitted to the painted colour, and a model's own shade hue stands. At 0 `shade` is used as it is.",
  },
});

export const gameGradeParameters = defineParameters('gameGrade', {
  exposure: { type: 'float', default: 1.15, min: 0, max: 4, help: "A factor on the colour, before the games' curve." },
  curve: { ...share, default: 1, help: "The curve's share. It lifts shadows and pales what is bright." },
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
  strength: { ...share, default: 1, help: "The curve's share. At 0, colours below the shoulder stay as they are." },
  shoulder: { ...share, default: 0.9, help: 'Where the rest of the mix starts to compress.' },
});

export const bloomSourceParameters = defineParameters('bloomSource', {
  factor: { type: 'float', default: 1, min: 0, max: 4, help: "This material's share of the bloom." },
  ceiling: {
    type: 'float',
    default: 4,
    min: 0,
    max: 4,
    help: 'Under `scales`, a brighter surface blooms as if it were this bright, so pale skin does not burn out.',
  },
});

export const imageLineParameters = defineParameters('imageLine', {
  color: { ...color, default: '#2b2030', help: 'The colour of the lines.' },
});

export const emissionMaskParameters = defineParameters('emissionMask', {
  threshold: {
    ...share,
    default: 0,
    help: "Where the base map's alpha marks what glows, the alpha at which it starts.",
  },
});
