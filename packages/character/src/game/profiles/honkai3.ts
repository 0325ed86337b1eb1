import type { Layout } from '../profile.ts';
import { commonChannels, eightRows } from './common.ts';

export const honkai3: Layout = {
  channels: {
    ...commonChannels,
    specularStrength: 'light.r',
    shadowBias: 'light.g',
    highlightSize: 'light.b',
    region: 'light.a',
    vertexShadowBias: 'vertex.r',
  },
  vertexChannels: {},
  ramps: eightRows,
  skinRegion: 0,
};
