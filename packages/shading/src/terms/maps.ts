import type { ChannelSource, Quantity } from '@celkit/look';
import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';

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
  const { maps, techniques, colorMorphs } = plan;
  const texel = (source: ChannelSource, at = 'uv'): string =>
    hasSource(plan, source) ? `texture2D(${source}Map, ${at})` : 'vec4(0.0)';
  const tinted = plan.vertexColors === 'tint';
  const quantities = (Object.keys(standIns) as Quantity[]).map(
    (quantity) => `float ${quantity} = ${paintedIn(plan, quantity)?.join('Texel.') ?? standIns[quantity]};`,
  );
  const [regionSource, regionChannel] = paintedIn(plan, 'region') ?? [];
  return `
    varying vec2 uv = meshUv;
    varying vec4 vertexColor = meshColor;
    varying vec3 faceCoord = meshFace;
    vec2 crispUv = outlineInnerUv(uv, fwidth(uv), baseMapSize, ...outlineInner);
    vec2 faceUv = ${plan.bakedFaceMap ? 'faceCoord.xy' : 'uv'};

    vec4 baseTexel = ${maps.base ? texel('base', techniques.innerLines === 'on' ? 'crispUv' : 'uv') : 'vec4(1.0)'};
    vec4 lightTexel = ${texel('light')};
    vec4 faceTexel = ${texel('face', 'faceUv')};
    vec4 pbrTexel = ${texel('pbr')};
    vec4 stockingsTexel = ${texel('stockings')};
    vec4 outlineWidthTexel = ${texel('outlineWidth')};
    vec4 vertexTexel = ${plan.vertexColors === 'none' ? 'vec4(0.0)' : 'vertexColor'};

    vec3 mapColor = ${maps.base ? 'postSrgbDecode(baseTexel.rgb)' : 'vec3(1.0)'};
    vec3 paintedColor = mapColor ${tinted ? '* vertexColor.rgb' : ''};
    vec3 base = paintedColor * ${colorMorphs ? 'baseColor.rgb * surfaceTint' : 'tintedColor'};
    vec3 sunlitBase = ${colorMorphs ? 'base * sunlight' : 'paintedColor * sunlitColor'};
    float opacity = baseTexel.a * baseColor.a ${tinted ? '* vertexColor.a' : ''};

    ${quantities.join('\n')}
    ${regionSource === 'light' ? `float region = texture2D(regionMap, uv).${regionChannel};` : ''}
    float regionIndex = rampRegion(region);`;
}
