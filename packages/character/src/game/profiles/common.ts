import type { ChannelTable, Layout, Ramps } from '../profile.ts';

export const commonChannels: ChannelTable = {
  metallic: 'pbr.r',
  smoothness: 'pbr.g',
  specularOcclusion: 'pbr.b',
  ggxBlend: 'pbr.a',
  stockingsCoverage: 'stockings.r',
  stockingsPattern: 'stockings.g',
  stockingsWeaveMask: 'stockings.b',
  outlineDepthBias: 'vertex.b',
  outlineWidth: 'vertex.a',
  faceThreshold: 'face.a',
};

/** Region 0, skin, is the bottom row. */
export const eightRows: Ramps = { rows: [7, 6, 5, 4, 3, 2, 1, 0], rowCount: 8 };

/** The toon and PBR hybrid is a layout, but no game. */
export const hybrid: Layout = {
  channels: { ...commonChannels, rampOffset: 'light.r', occlusion: 'light.g', specularStrength: 'light.b' },
  vertexChannels: { vertexShadowBias: 'vertex.r' },
  ramps: eightRows,
  skinRegion: 0,
};
