import { defineParameters } from '@celkit/core';

/** For `specularBlinn` and `specularToon`. */
export const specularToonParameters = /* @__PURE__ */ defineParameters('specularToon', {
  exponent: { type: 'float', default: 24, min: 1, max: 256, help: 'Higher gives a tighter highlight.' },
  strength: { type: 'float', default: 0.12, min: 0, max: 1, help: 'The strength of the flat highlight on non-metal.' },
  metalStrength: { type: 'float', default: 2, min: 0, max: 10, help: 'The strength of the highlight on metal.' },
  metalAlpha: { type: 'float', default: 0.686, min: 0, max: 1, help: 'The light map alpha that marks metal.' },
  brightness: { type: 'float', default: 1, min: 0, max: 10, help: 'Multiplies both highlights.' },
});

/** For `specularBlinn` and `specularThreshold`. */
export const specularThresholdParameters = /* @__PURE__ */ defineParameters('specularThreshold', {
  exponent: { type: 'float', default: 10, min: 1, max: 256, help: 'Higher gives a tighter highlight.' },
  color: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'The colour of the highlight.' },
  strength: { type: 'float', default: 0.1, min: 0, max: 2, help: 'The strength of the highlight.' },
});

/** For `specularBlinn`, `specularGgx` and `specularHybrid`. A PBR mask replaces the first three. */
export const specularHybridParameters = /* @__PURE__ */ defineParameters('specularHybrid', {
  metallic: { type: 'float', default: 0, min: 0, max: 1, help: 'How metallic the surface is, without a mask.' },
  smoothness: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How smooth the surface is, without a mask.' },
  blend: { type: 'float', default: 1, min: 0, max: 1, help: '0 is Blinn-Phong and 1 is GGX, without a mask.' },
  exponent: { type: 'float', default: 32, min: 1, max: 256, help: 'Higher gives a tighter highlight.' },
  blinnStrength: { type: 'float', default: 0.2, min: 0, max: 2, help: 'Multiplies the Blinn-Phong highlight.' },
  intensity: { type: 'float', default: 1.5, min: 0, max: 10, help: 'Multiplies the GGX highlight.' },
  dimMetal: { type: 'float', default: 0, min: 0, max: 1, help: '1 removes both highlights from metal.' },
});

export const specularNormalMapParameters = /* @__PURE__ */ defineParameters('specularNormalMap', {
  scale: { type: 'float', default: 1, min: 0, max: 4, help: 'The depth of the relief.' },
});

/** For `specularHairStrands`, `specularHairTangent`, `specularHairRing` and `specularHairBand`. */
export const specularHairRingParameters = /* @__PURE__ */ defineParameters('specularHairRing', {
  shift: { type: 'float', default: 0.25, min: -2, max: 2, help: 'Moves the highlight toward the crown.' },
  jitter: { type: 'float', default: 0.14, min: 0, max: 1, help: 'How far noise moves the highlight.' },
  strands: { type: 'float', default: 48, min: 1, max: 128, help: 'How many procedural strands go round the head.' },
  exponent: { type: 'float', default: 300, min: 1, max: 512, help: 'Higher gives a thinner ring.' },
  threshold: {
    type: 'float',
    default: 0.6,
    min: 0,
    max: 1,
    help: 'Where the ring is cut; higher is thinner and shorter.',
  },
  softness: { type: 'float', default: 0.05, min: 0, max: 0.5, help: 'Half the width of the edge; 0 is hard.' },
  color: { type: 'color', space: 'srgb', default: '#fff4e6', min: 0, max: 1, help: 'The colour of the ring.' },
  strength: { type: 'float', default: 0.2, min: 0, max: 2, help: 'Multiplies the ring.' },
});

/** For `specularHairStrands`, `specularHairTangent` and `specularHairSheen`. */
export const specularHairSheenParameters = /* @__PURE__ */ defineParameters('specularHairSheen', {
  shift: { type: 'float', default: -1.5, min: -2, max: 2, help: 'Moves the sheen toward the crown.' },
  jitter: { type: 'float', default: 0.6, min: 0, max: 1, help: 'How far noise moves the highlight.' },
  strands: { type: 'float', default: 48, min: 1, max: 128, help: 'How many procedural strands go round the head.' },
  exponent: { type: 'float', default: 8, min: 1, max: 64, help: 'Higher gives a tighter sheen.' },
  color: { type: 'color', space: 'srgb', default: '#fff4e6', min: 0, max: 1, help: 'The colour of the sheen.' },
  strength: { type: 'float', default: 0.3, min: 0, max: 4, help: 'Multiplies the sheen.' },
});

export const specularMatcapParameters = /* @__PURE__ */ defineParameters('specularMatcap', {
  multiply: { type: 'float', default: 0, min: 0, max: 1, help: 'How much the matcap multiplies the colour.' },
  add: { type: 'float', default: 1, min: 0, max: 4, help: 'How much of the matcap is added.' },
});

/** For `specularBlinn` and `specularRegion`. */
export const specularRegionParameters = /* @__PURE__ */ defineParameters('specularRegion', {
  exponent: { type: 'float', default: 10, min: 1, max: 256, help: 'Higher gives a tighter highlight.' },
  color: {
    type: 'color',
    space: 'srgb',
    default: '#ffffff',
    min: 0,
    max: 1,
    help: 'The colour of the highlight; black is none.',
  },
  roughness: { type: 'float', default: 0.02, min: 0, max: 1, help: 'Half the width of the edge; 0 is hard.' },
  intensity: { type: 'float', default: 1, min: 0, max: 100, help: 'The strength of the highlight.' },
});

/** For `specularBlinn`, `specularMetal` and the chunks whose names start with it. */
export const specularMetalParameters = /* @__PURE__ */ defineParameters('specularMetal', {
  threshold: {
    type: 'float',
    default: 0.9,
    min: 0,
    max: 1,
    help: "A texel is metal where the light map's red is above this.",
  },
  darkColor: {
    type: 'color',
    space: 'srgb',
    default: '#9a7358',
    min: 0,
    max: 1,
    help: 'The tint where the matcap is black.',
  },
  lightColor: {
    type: 'color',
    space: 'srgb',
    default: '#ffffff',
    min: 0,
    max: 4,
    help: 'The tint where the matcap is bright.',
  },
  brightness: { type: 'float', default: 3, min: 0, max: 10, help: 'Multiplies the matcap.' },
  exponent: { type: 'float', default: 90, min: 1, max: 256, help: 'Higher gives a tighter highlight.' },
  scale: { type: 'float', default: 15, min: 0, max: 100, help: 'Higher gives a larger, flatter highlight.' },
  color: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'The colour of the highlight.' },
  strength: { type: 'float', default: 1, min: 0, max: 10, help: 'The strength of the highlight.' },
  shadowStrength: { type: 'float', default: 0.2, min: 0, max: 1, help: 'How much of the highlight is left in shadow.' },
});

/** For `specularShaped` and the chunks whose names start with it. */
export const specularShapedParameters = /* @__PURE__ */ defineParameters('specularShaped', {
  shape: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: '0 draws a masked GGX highlight; 1 draws the shape painted in the mask.',
  },
  softness: { type: 'float', default: 0.1, min: 0, max: 1, help: "The width of the painted shape's edge." },
  color: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'The colour of the highlight.' },
  strength: { type: 'float', default: 4, min: 0, max: 20, help: 'The strength of the highlight.' },
  metalDiffuse: { type: 'float', default: 0, min: 0, max: 1, help: 'How much of its diffuse light metal keeps.' },
});

export const specularMatcapBlendParameters = /* @__PURE__ */ defineParameters('specularMatcapBlend', {
  tint: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'Multiplies the matcap.' },
  mode: { type: 'float', default: 0, min: 0, max: 2, help: '0 to mix, 1 to add, 2 to overlay.' },
  strength: { type: 'float', default: 1, min: 0, max: 1, help: 'How much of the matcap shows.' },
});
