import { defineParameters } from '@celkit/core';

/** Lays a colour over a character, lines and all. */
export const flash = {
  at: 'radiance',
  parameters: defineParameters('flash', {
    amount: { type: 'float', default: 0, min: 0, max: 1, help: 'How much of the colour shows.' },
    color: { type: 'color', space: 'srgb', default: '#ffffff', min: 0, max: 1, help: 'The colour.' },
  }),
  glsl: 'vec3 flash(vec3 radiance, vec3 color, float amount) { return mix(radiance, color, amount); }',
};
