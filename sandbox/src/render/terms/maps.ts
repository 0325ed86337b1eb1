import type { ChannelSource, Quantity } from '@celkit/look';
import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/link.ts';

/** The value of a quantity that nothing paints. */
const standIns: Record<Quantity, string> = {
  occlusion: '1.0',
  shadowBias: 'surfaceShadowBias',
  vertexShadowBias: '1.0',
  rampOffset: '0.0',
  region: 'regionStandIn',
  highlightSize: 'surfaceHighlightSize',
  specularStrength: '1.0',
  metallic: 'specularHybridMetallic',
  smoothness: 'specularHybridSmoothness',
  specularOcclusion: '1.0',
  ggxBlend: 'specularHybridBlend',
  faceThreshold: '0.0',
  faceThresholdLow: '0.0',
  faceThresholdRight: '0.0',
  faceFeatureMask: '0.0',
  faceOcclusion: '1.0',
  noseLine: '0.0',
  stockingsCoverage: '1.0',
  stockingsPattern: '0.0',
  stockingsWeaveMask: '0.5',
  outlineWidth: '1.0',
  outlineDepthBias: '1.0',
  lineId: '0.0',
};

function hasSource(plan: MaterialPlan, source: ChannelSource): boolean {
  return source === 'vertex' ? plan.vertexColors === 'data' : plan.maps[source] !== undefined;
}

/** The source and component that hold a quantity, if the material has them. */
export function paintedIn(plan: MaterialPlan, quantity: Quantity): [ChannelSource, string] | undefined {
  const channel = plan.channels[quantity];
  if (!channel || channel === 'none') return undefined;
  const [source, component] = channel.split('.') as [ChannelSource, string];
  return hasSource(plan, source) ? [source, component] : undefined;
}

/** A quantity, sampled at other coordinates than its map's usual ones. */
export function sampledAt(plan: MaterialPlan, quantity: Quantity, at: string): string | undefined {
  const [source, component] = paintedIn(plan, quantity) ?? [];
  if (!source) return undefined;
  return source === 'vertex' ? `vertexColor.${component}` : `texture2D(${source}Map, ${at}).${component}`;
}

/** The base colour, each map's texel, and each painted quantity. */
export function mapTerms(plan: MaterialPlan): Terms {
  const { maps, techniques } = plan;
  const texel = (source: ChannelSource, at: string): string =>
    hasSource(plan, source) ? `texture2D(${source}Map, ${at})` : 'vec4(0.0)';
  const tinted = plan.vertexColors === 'tint';
  const terms: Terms = {
    'vec2 baseUv':
      techniques.innerLines === 'on' ? 'outlineInnerUv(uv, fwidth(uv), baseMapSize, outlineInnerSoftness)' : 'uv',
    'vec4 baseTexel': maps.base ? 'texture2D(baseMap, baseUv)' : 'vec4(1.0)',
    'vec4 lightTexel': texel('light', 'uv'),
    'vec4 faceTexel': texel('face', 'faceUv'),
    'vec4 pbrTexel': texel('pbr', 'uv'),
    'vec4 stockingsTexel': texel('stockings', 'uv'),
    'vec4 outlineWidthTexel': texel('outlineWidth', 'uv'),
    'vec4 vertexTexel': plan.vertexColors === 'none' ? 'vec4(0.0)' : 'vertexColor',
    'vec2 faceUv': plan.bakedFaceMap ? 'faceCoord.xy' : 'uv',
    'vec3 mapColor': maps.base ? 'postSrgbDecode(baseTexel.rgb)' : 'vec3(1.0)',
    'vec3 paintedColor': tinted ? 'mapColor * vertexColor.rgb' : 'mapColor',
    'vec3 base': `paintedColor * ${plan.colorMorphs ? 'baseColor.rgb * surfaceTint' : 'tintedColor'}`,
    'vec3 sunlitBase': plan.colorMorphs ? 'base * sunlight' : 'paintedColor * sunlitColor',
    'float opacity': `baseTexel.a * baseColor.a${tinted ? ' * vertexColor.a' : ''}`,
    'float regionIndex': 'rampRegion(region)',
  };
  for (const [quantity, standIn] of Object.entries(standIns) as [Quantity, string][]) {
    terms[`float ${quantity}`] = paintedIn(plan, quantity)?.join('Texel.') ?? standIn;
  }
  const [source, component] = paintedIn(plan, 'region') ?? [];
  if (source === 'light') terms['float region'] = `texture2D(regionMap, uv).${component}`;
  return terms;
}
