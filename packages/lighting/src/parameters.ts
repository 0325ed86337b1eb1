import { defineParameters } from '@celkit/core';

export const shadowPositionParameters = /* @__PURE__ */ defineParameters('shadowPosition', {
  normalOffset: {
    type: 'float',
    default: 2,
    min: 0,
    max: 8,
    help: 'Offset along the normal, in texels; raise it to remove shadow acne.',
  },
  depthBias: {
    type: 'float',
    default: 1.5,
    min: 0,
    max: 8,
    help: 'Offset toward the light, in texels; too much loses contact shadows.',
  },
});

export const shadowEdgeParameters = /* @__PURE__ */ defineParameters('shadowEdge', {
  softness: { type: 'float', default: 0.1, min: 0, max: 0.5, help: 'Half the width of the edge; 0 is hard.' },
  strength: { type: 'float', default: 1, min: 0, max: 1, help: 'The strength of cast shadows; 0 turns them off.' },
});

export const shadowGroundParameters = /* @__PURE__ */ defineParameters('shadowGround', {
  tint: {
    type: 'color',
    default: '#2a2848',
    space: 'srgb',
    min: 0,
    max: 1,
    help: 'Colour of the shadow on the ground.',
  },
  opacity: { type: 'float', default: 0.35, min: 0, max: 1, help: "The shadow's opacity at the feet." },
  fadeDistance: {
    type: 'float',
    default: 3,
    min: 0,
    max: 20,
    help: 'The shadow fades out this many metres from the feet.',
  },
});

export const lightPointParameters = /* @__PURE__ */ defineParameters('lightPoint', {
  source: { type: 'vec3', default: [-0.9, 1.3, 0.6], min: -20, max: 20, help: 'Position of the light, in metres.' },
  range: { type: 'float', default: 4, min: 0, max: 20, help: 'How far the light reaches, in metres.' },
  color: { type: 'color', default: '#ffb070', space: 'srgb', min: 0, max: 1, help: 'Colour of the light.' },
  intensity: { type: 'float', default: 1.5, min: 0, max: 8, help: 'The brightness of the light.' },
});

export const lightSpotParameters = /* @__PURE__ */ defineParameters('lightSpot', {
  source: { type: 'vec3', default: [1.2, 2.2, -0.6], min: -20, max: 20, help: 'Position of the light, in metres.' },
  range: { type: 'float', default: 4, min: 0, max: 20, help: 'How far the light reaches, in metres.' },
  color: { type: 'color', default: '#70b0ff', space: 'srgb', min: 0, max: 1, help: 'Colour of the light.' },
  intensity: { type: 'float', default: 1.5, min: 0, max: 8, help: 'The brightness of the light.' },
  axis: {
    type: 'vec3',
    default: [-0.7, -0.6, 0.35],
    min: -1,
    max: 1,
    help: 'The direction in which the light points.',
  },
  innerAngle: {
    type: 'float',
    default: 18,
    min: 0,
    max: 90,
    help: 'Degrees from the axis at which the cone starts to fade.',
  },
  outerAngle: { type: 'float', default: 28, min: 0, max: 90, help: 'Degrees from the axis at which the cone ends.' },
});

export const lightBandsParameters = /* @__PURE__ */ defineParameters('lightBands', {
  count: { type: 'float', default: 2, min: 1, max: 8, help: 'The number of lit bands.' },
  softness: {
    type: 'float',
    default: 0.02,
    min: 0,
    max: 1,
    help: "The width of a band's edge, as a fraction of the band.",
  },
});

export const lightLimitParameters = /* @__PURE__ */ defineParameters('lightLimit', {
  ceiling: {
    type: 'float',
    default: 1.5,
    min: 1,
    max: 4,
    help: 'Extra lights brighten a surface to at most this many times its base colour.',
  },
});
