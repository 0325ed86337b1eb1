import { defineParameters } from '@celkit/core';

export const toonBandParameters = /* @__PURE__ */ defineParameters('toonBand', {
  center: { type: 'float', default: 0, min: -1, max: 1, help: 'Moves the edge toward the light, for more shadow.' },
  softness: { type: 'float', default: 0.01, min: 0, max: 1, help: 'Half the width of the edge; 0 is hard.' },
});
