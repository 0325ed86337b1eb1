import { defineParameters } from '@celkit/core';

export const outlineWorldParameters = /* @__PURE__ */ defineParameters('outlineWorld', {
  width: { type: 'float', default: 2.5, min: 0, max: 20, help: 'Width in millimetres.' },
});

export const outlineFovParameters = /* @__PURE__ */ defineParameters('outlineFov', {
  width: { type: 'float', default: 1.6, min: 0, max: 10, help: 'Width of the line.' },
});

export const outlineTangentParameters = /* @__PURE__ */ defineParameters('outlineTangent', {
  width: { type: 'float', default: 3.5, min: 0, max: 20, help: 'Width in millimetres, at most.' },
});

export const outlineSquareRootParameters = /* @__PURE__ */ defineParameters('outlineSquareRoot', {
  width: {
    type: 'float',
    default: 0.003,
    min: 0,
    max: 0.02,
    help: 'Width in metres where the view is two metres tall.',
  },
});

export const outlineViewSpaceParameters = /* @__PURE__ */ defineParameters('outlineViewSpace', {
  width: { type: 'float', default: 2.5, min: 0, max: 20, help: 'Width in millimetres.' },
  bias: { type: 'float', default: -1, min: -10, max: 10, help: 'Moves the line toward the eye, in widths.' },
});

export const outlinePixelsParameters = /* @__PURE__ */ defineParameters('outlinePixels', {
  width: { type: 'float', default: 1.5, min: 0, max: 16, help: 'Width in CSS pixels.' },
  thinBelow: {
    type: 'float',
    default: 200,
    min: 0,
    max: 2000,
    help: 'Thins the line once a metre covers fewer pixels than this.',
  },
});

export const outlineDepthOffsetParameters = /* @__PURE__ */ defineParameters('outlineDepthOffset', {
  offset: { type: 'float', default: 0.002, min: -0.1, max: 0.1, help: 'Moves the line away from the eye, in metres.' },
});

export const outlineNearFadeParameters = /* @__PURE__ */ defineParameters('outlineNearFade', {
  offset: { type: 'float', default: 1, min: 0, max: 5, help: 'Metres from the near plane to where the line starts.' },
  fadeDistance: { type: 'float', default: 0.5, min: 0, max: 5, help: 'Metres over which the line fades in.' },
});

export const outlineFlatParameters = /* @__PURE__ */ defineParameters('outlineFlat', {
  color: { type: 'color', default: '#2b2030', space: 'srgb', min: 0, max: 1, help: 'Colour of the line.' },
});

export const outlineRampColorParameters = /* @__PURE__ */ defineParameters('outlineRampColor', {
  gamma: { type: 'float', default: 3, min: 0.1, max: 32, help: 'Darkens the line.' },
});

export const outlineBaseColorParameters = /* @__PURE__ */ defineParameters('outlineBaseColor', {
  tint: {
    type: 'color',
    default: '#b8a8b4',
    space: 'srgb',
    min: 0,
    max: 1,
    help: 'Multiplies the colour of the line.',
  },
});

export const outlineFacingParameters = /* @__PURE__ */ defineParameters('outlineFacing', {
  threshold: { type: 'float', default: 0.25, min: 0, max: 1, help: 'Widens the line.' },
  softness: { type: 'float', default: 0.02, min: 0, max: 1, help: 'Softens the line.' },
});

export const outlineImageParameters = /* @__PURE__ */ defineParameters('outlineImage', {
  width: { type: 'float', default: 2, min: 0, max: 16, help: 'Width in CSS pixels.' },
  depthThreshold: {
    type: 'float',
    default: 0.015,
    min: 0,
    max: 1,
    help: 'The step in depth, in metres, that makes a line.',
  },
  creaseAngle: { type: 'float', default: 50, min: 0, max: 180, help: 'Degrees between normals that make a crease.' },
});

export const outlineInnerParameters = /* @__PURE__ */ defineParameters('outlineInner', {
  softness: { type: 'float', default: 1, min: 0, max: 4, help: 'Width of a texel edge in pixels.' },
});

export const edgeClassifyParameters = /* @__PURE__ */ defineParameters('edgeClassify', {
  creaseAngle: { type: 'float', default: 70, min: 0, max: 180, help: 'Degrees between normals that make a crease.' },
  silhouette: { type: 'float', default: 1, min: 0, max: 2, help: 'Weight of silhouettes.' },
  boundary: { type: 'float', default: 0.7, min: 0, max: 2, help: 'Weight of open edges.' },
  crease: { type: 'float', default: 0.5, min: 0, max: 2, help: 'Weight of creases.' },
  material: { type: 'float', default: 0.5, min: 0, max: 2, help: 'Weight of edges between materials.' },
});

export const edgeStrokeParameters = /* @__PURE__ */ defineParameters('edgeStroke', {
  width: { type: 'float', default: 4, min: 0, max: 16, help: 'Width in CSS pixels.' },
  thinBelow: {
    type: 'float',
    default: 800,
    min: 0,
    max: 2000,
    help: 'Thins the line once a metre covers fewer pixels than this.',
  },
  lift: { type: 'float', default: 1.5, min: 0, max: 8, help: 'Moves the line toward the eye, in half widths.' },
  taper: { type: 'float', default: 0.7, min: 0, max: 1, help: 'Thins the line where the pressure is low.' },
  brush: { type: 'float', default: 0.4, min: 0, max: 1, help: 'Dryness of the brush.' },
  frequency: { type: 'float', default: 6, min: 0, max: 40, help: 'How often the pressure rises and falls, per metre.' },
});

export const outlineDistantParameters = /* @__PURE__ */ defineParameters('outlineDistant', {
  hold: {
    type: 'float',
    default: 0,
    min: 0,
    max: 1,
    help: 'At 0 the line thins as the character shrinks; at 1 it keeps its width.',
  },
  gap: {
    type: 'float',
    default: 0,
    min: 0,
    max: 16,
    help: 'Hides the line of a shape that is less than this many pixels in front of another.',
  },
});

export const outlineLitColorParameters = /* @__PURE__ */ defineParameters('outlineLitColor', {
  color: {
    type: 'color',
    space: 'srgb',
    default: '#b0a8b8',
    min: 0,
    max: 1,
    help: 'Darkens the colour of the line; white is the palest.',
  },
});
