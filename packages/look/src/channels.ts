import { layouts, type MapLayout, mapLayouts } from '@celkit/character';

/** What a single channel of a map, or of the vertex colours, can mean. */
export const quantities = {
  occlusion: 'Darkens the ambient light; 1 is no occlusion.',
  shadowBias: 'Moves the shadow edge; 0 is always in shadow, and 0.5 is neutral.',
  vertexShadowBias: 'Multiplies the shadow bias; 1 is neutral.',
  rampOffset: 'Higher gives more light, in the sigmoid and the skin ramp.',
  rampWidth: 'Multiplies the width of a shadow-side ramp; 0.5 is neutral.',
  region: "Chooses the ramp's row, and marks metal.",
  highlightSize: 'The size of the highlight; 0 is none.',
  specularStrength: 'Multiplies highlights.',
  metallic: 'How metallic the surface is, for the GGX highlights.',
  smoothness: 'How smooth the surface is, for the GGX highlights.',
  specularOcclusion: 'Darkens the GGX highlight; 1 is no occlusion.',
  ggxBlend: 'From Blinn-Phong at 0 to GGX at 1.',
  matcapStrength: "Where the region's matcap shows.",
  faceThreshold: "The light angle at which the texel goes dark, for light from the character's left.",
  faceThresholdLow: 'The low byte of a 16-bit threshold.',
  faceThresholdRight: 'The threshold for light from the right, in a two-channel map.',
  faceThresholdRightLow: 'The low byte of the threshold for light from the right.',
  faceSharpness: "Above 0.5, narrows a soft face map's edge.",
  faceMapWeight: '1 where the face map applies, and 0 where the face is shaded by its normals.',
  faceShadowBias: 'Under 0.25, the face is always in shadow.',
  faceFeatureMask: 'Marks the eyes and mouth.',
  faceOcclusion: 'The light in the eyes and mouth.',
  noseLine: "Marks the nose's line.",
  noseMask: "0 marks the nose's line.",
  stockingsCoverage: 'Where the fabric is; 0 is bare skin.',
  stockingsPattern: 'A pattern in the fabric; 1 is drawn in the light colour.',
  stockingsWeaveMask: 'The weave, which is tiled.',
  outlineWidth: "Multiplies the outline's width.",
  outlineDepthBias: "Masks the view-space outline's bias; 0 applies all of it.",
  lineId: 'Image-space lines are drawn where it changes.',
} as const;
export type Quantity = keyof typeof quantities;

const channelSources = ['base', 'light', 'face', 'pbr', 'normal', 'stockings', 'outlineWidth', 'vertex'] as const;
export type ChannelSource = (typeof channelSources)[number];
export type Channel = `${ChannelSource}.${'r' | 'g' | 'b' | 'a'}`;
export type Channels = Partial<Record<Quantity, Channel | 'none'>>;

export const channelNames = channelSources.flatMap((source) => [...'rgba'].map((c) => `${source}.${c}` as Channel));

export const layoutChannels = Object.fromEntries(
  mapLayouts.map((layout) => [layout, layouts[layout].channels]),
) as Record<MapLayout, Channels>;
