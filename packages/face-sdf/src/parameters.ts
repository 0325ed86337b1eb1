import { defineParameters } from '@celkit/core';

/** For `faceMirrorUv` and `faceShadow`. */
export const faceShadowParameters = /* @__PURE__ */ defineParameters('faceShadow', {
  axis: {
    type: 'float',
    default: 0.5,
    min: 0,
    max: 1,
    help: "The u of the face's middle, about which the map is mirrored.",
  },
  offset: { type: 'float', default: 0, min: -1, max: 1, help: 'Added to the map, for more light.' },
  softness: { type: 'float', default: 0.005, min: 0, max: 0.5, help: 'Half the width of the edge; 0 is hard.' },
});

export const faceNeckFadeParameters = /* @__PURE__ */ defineParameters('faceNeckFade', {
  start: {
    type: 'float',
    default: 1.1,
    min: 0,
    max: 3,
    help: "How far below the head's centre the fade starts, in head radii.",
  },
  fade: { type: 'float', default: 0.3, min: 0, max: 2, help: 'The length of the fade, in head radii.' },
});

export const faceNoseLineParameters = /* @__PURE__ */ defineParameters('faceNoseLine', {
  exponent: { type: 'float', default: 10, min: 1, max: 50, help: 'Higher hides the line sooner as the head turns.' },
});

export const faceSphereNormalParameters = /* @__PURE__ */ defineParameters('faceSphereNormal', {
  radii: {
    type: 'vec3',
    default: [1, 2, 1],
    min: 0.25,
    max: 4,
    help: "The ellipsoid's proportions: across, up and forward. A tall one keeps the chin lit.",
  },
  amount: { type: 'float', default: 1, min: 0, max: 1, help: "How far the normal bends toward the ellipsoid's." },
});

/** For `faceHairShadowUv` and `faceHairShadow`. Lengths are in view units; the defaults suit metres. */
export const faceHairShadowParameters = /* @__PURE__ */ defineParameters('faceHairShadow', {
  reach: { type: 'float', default: 0.008, min: 0, max: 0.1, help: 'How far the shadow moves away from the light.' },
  drop: {
    type: 'float',
    default: 0.006,
    min: 0,
    max: 0.1,
    help: 'How far the shadow falls down the face under any light.',
  },
  minGap: {
    type: 'float',
    default: 0.002,
    min: -0.1,
    max: 0.1,
    help: 'Hair must be this far in front of the face to cast a shadow; below 0 suits a depth map of hair alone.',
  },
  maxGap: {
    type: 'float',
    default: 0.15,
    min: 0,
    max: 1,
    help: 'Hair further than this in front of the face casts no shadow.',
  },
  strength: { type: 'float', default: 1, min: 0, max: 1, help: 'How dark the shadow is.' },
});

export const faceExpressionParameters = /* @__PURE__ */ defineParameters('faceExpression', {
  cheekColor: { type: 'color', space: 'srgb', default: '#fab0b0', min: 0, max: 1, help: 'The tint of the cheeks.' },
  cheek: { type: 'float', default: 0, min: 0, max: 1, help: 'How flushed the cheeks are.' },
  blushColor: { type: 'color', space: 'srgb', default: '#ffc4c4', min: 0, max: 1, help: 'The tint of a full blush.' },
  blush: { type: 'float', default: 0, min: 0, max: 1, help: 'The strength of the blush.' },
  gloomColor: {
    type: 'color',
    space: 'srgb',
    default: '#4a4f96',
    min: 0,
    max: 1,
    help: 'The tint of gloom across the brow.',
  },
  gloom: { type: 'float', default: 0, min: 0, max: 1, help: 'The strength of the gloom.' },
});

export const faceBlushParameters = /* @__PURE__ */ defineParameters('faceBlush', {
  color: { type: 'color', space: 'srgb', default: '#ffa8a0', min: 0, max: 1, help: 'The tint of the blush.' },
  amount: { type: 'float', default: 0, min: 0, max: 1, help: 'The strength of the blush.' },
});

export const faceAlwaysLitParameters = /* @__PURE__ */ defineParameters('faceAlwaysLit', {
  strength: { type: 'float', default: 1, min: 0, max: 1, help: 'How far marked parts are kept out of the shadow.' },
});

export const faceSoftShadowParameters = /* @__PURE__ */ defineParameters('faceSoftShadow', {
  softness: {
    type: 'float',
    default: 0.1,
    min: 0,
    max: 0.4,
    help: 'The width of the edge, as an angle of the light; 1 would be 180°.',
  },
});

/** For `faceAtlasUv`. */
export const atlasParameters = /* @__PURE__ */ defineParameters('atlas', {
  columns: { type: 'float', default: 4, min: 1, max: 16, help: 'Cells across the atlas.' },
  rows: { type: 'float', default: 4, min: 1, max: 16, help: 'Cells down the atlas.' },
  cell: { type: 'float', default: 0, min: 0, max: 255, help: 'The expression, counted row by row from the top left.' },
});
