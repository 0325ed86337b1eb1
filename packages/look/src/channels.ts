import { layouts, type MapLayout, mapLayouts } from '@celkit/character';

/** What a single channel of a map, or of the vertex colours, can mean. */
export const quantities = {
  occlusion: 'Darkens the ambient light; 1 is open.',
  shadowBias: '0 is always in shadow, 0.5 is neutral.',
  vertexShadowBias: 'Multiplies the shadow bias; 1 is neutral.',
  rampOffset: 'Brings the light sooner, for the sigmoid and the skin ramp.',
  rampWidth: 'Multiplies the width of a shadow-side ramp; 0.5 is neutral.',
  region: "Chooses the ramp's row, and marks metal.",
  highlightSize: '0 never shines.',
  specularStrength: 'Multiplies highlights.',
  metallic: 'For the hybrid highlight.',
  smoothness: 'For the hybrid highlight.',
  specularOcclusion: 'Darkens the GGX highlight; 1 is open.',
  ggxBlend: 'From Blinn-Phong at 0 to GGX at 1.',
  matcapStrength: "Where the region's matcap shows.",
  faceThreshold: "Where the face goes dark, for light from the character's left.",
  faceThresholdLow: 'The low byte of a 16-bit threshold.',
  faceThresholdRight: 'The threshold for light from the right, in a two-channel map.',
  faceThresholdRightLow: 'Its low byte.',
  faceSharpness: "Above 0.5, narrows a soft face map's edge.",
  faceMapWeight: "1 where the face map applies, and 0 where the form's shading does.",
  faceShadowBias: 'Under 0.25, the face is always in shadow.',
  faceFeatureMask: 'Marks the eyes and mouth.',
  faceOcclusion: 'The light in the eyes and mouth.',
  noseLine: "Marks the nose's line.",
  noseMask: "0 marks the nose's line.",
  stockingsCoverage: '0 is bare.',
  stockingsPattern: '1 takes the light colour.',
  stockingsWeaveMask: 'The weave, sampled tiled.',
  outlineWidth: "Multiplies the outline's width.",
  outlineDepthBias: "0 takes the whole of the view-space outline's bias.",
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
