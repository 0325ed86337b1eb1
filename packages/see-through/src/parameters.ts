import { defineParameters } from '@celkit/core';

export const seeThroughFadeParameters = /* @__PURE__ */ defineParameters('seeThroughFade', {
  strength: { type: 'float', default: 0.5, min: 0, max: 1, help: 'How much shows through hair from straight ahead.' },
  fadeStart: {
    type: 'float',
    default: 35,
    min: 0,
    max: 90,
    help: 'Degrees from straight ahead at which it starts to fade.',
  },
  fadeEnd: { type: 'float', default: 75, min: 0, max: 90, help: 'Degrees at which it is gone.' },
});
