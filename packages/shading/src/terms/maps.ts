import type { MapSlot, Wrap } from '@celkit/character';
import type { ChannelSource, Quantity } from '@celkit/look';
import type { MaterialPlan } from '../plan/plan.ts';
import { inputs } from '../shader/inputs.ts';
import type { Terms } from '../shader/terms.ts';

/** The value of a quantity that nothing paints. */
const standIns: Record<Quantity, string> = {
  occlusion: '1.0',
  shadowBias: 'surfaceShadowBias',
  vertexShadowBias: '1.0',
  rampOffset: '0.0',
  rampWidth: '0.5',
  region: 'regionStandIn',
  highlightSize: 'surfaceHighlightSize',
  specularStrength: '1.0',
  metallic: 'specularHybridMetallic',
  smoothness: 'specularHybridSmoothness',
  specularOcclusion: '1.0',
  ggxBlend: 'specularHybridBlend',
  matcapStrength: '1.0',
  faceThreshold: '0.0',
  faceThresholdLow: '0.0',
  faceThresholdRight: '0.0',
  faceThresholdRightLow: '0.0',
  faceSharpness: '0.5',
  faceMapWeight: '1.0',
  faceShadowBias: '1.0',
  faceFeatureMask: '0.0',
  faceOcclusion: '1.0',
  noseLine: '1.0 - noseMask',
  noseMask: '1.0',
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
  const channel = paintedIn(plan, quantity);
  return (
    channel && stored(plan, channel, channel[0] === 'vertex' ? 'vertexColor' : `texture2D(${channel[0]}Map, ${at})`)
  );
}

export const uvOf = ({ maps, hasSecondUvs }: MaterialPlan, slot: MapSlot): string =>
  maps[slot]?.secondUvs && hasSecondUvs ? 'secondUv' : 'mapUv';

/** A data map's texel, or `otherwise` where the material has no such map. */
export function texel(plan: MaterialPlan, slot: MapSlot, otherwise = 'vec4(0.0)'): string {
  return plan.maps[slot] ? `texture2D(${slot}Map, ${uvOf(plan, slot)})` : otherwise;
}

/** The linear colour of a texel of a colour map, or white where there is no such map. */
export function decoded({ maps }: MaterialPlan, slot: MapSlot, sampled: string): string {
  if (!maps[slot]) return 'vec3(1.0)';
  return maps[slot].srgb ? `${sampled}.rgb` : `postSrgbDecode(${sampled}.rgb)`;
}

/** A colour map's linear colour, at its usual coordinates or at others. */
export function colorOf(plan: MaterialPlan, slot: MapSlot, at = uvOf(plan, slot)): string {
  return decoded(plan, slot, `texture2D(${slot}Map, ${at})`);
}

/** A channel of a texel as it is stored, which for the base map's RGB may mean encoding it again. */
function stored({ maps }: MaterialPlan, [source, component]: [ChannelSource, string], sampled: string): string {
  const isDecoded = source === 'base' && component !== 'a' && maps.base?.srgb;
  return `${isDecoded ? `postSrgbEncode(${sampled}.rgb)` : sampled}.${component}`;
}

const wraps: Record<Wrap, (at: string) => string> = {
  clamp: (at) => at,
  repeat: (at) => `fract(${at})`,
  mirror: (at) => `1.0 - abs(2.0 * fract(0.5 * ${at}) - 1.0)`,
};

export function baseTexelAt({ maps }: MaterialPlan, at: string): string {
  if (!maps.base) return 'vec4(1.0)';
  const wrapped = maps.base.shaderWrap?.map((wrap, axis) => wraps[wrap](`${at}.${'xy'[axis]}`));
  return `texture2D(baseMap, ${wrapped ? `vec2(${wrapped.join(', ')})` : at})`;
}

function uvTerms(plan: MaterialPlan): Terms {
  const { material, maps, hasSecondUvs } = plan;
  const lined = material.backFaceUv2 && material.doubleSided && hasSecondUvs;
  return `
    varying vec2 uv = meshUv;
    varying vec2 secondUv = meshSecondUv;
    float uvTime = time ${maps.uvAnimationMask ? '* texture2D(uvAnimationMaskMap, uv).r' : ''};
    vec2 scrolled = uv + uvTime * uvMotion.xy - 0.5;
    vec2 movedUv = cos(uvTime * uvMotion.z) * scrolled + sin(uvTime * uvMotion.z) * vec2(scrolled.y, -scrolled.x) + 0.5;
    vec2 frontUv = ${material.uvAnimation ? 'movedUv' : 'uv'};
    ${plan.techniques.atlas === 'on' ? 'vec2 frontUv = faceAtlasUv(frontUv, ...atlas);' : ''}
    vec2 mapUv = ${lined ? 'mix(secondUv, frontUv, step(0.0, facing))' : 'frontUv'};
    vec2 baseUv = ${uvOf(plan, 'base')};
    vec2 crispUv = outlineInnerUv(baseUv, fwidth(baseUv), baseMapSize, ...outlineInner);
    varying vec3 faceCoord = meshFace;
    vec2 faceUv = ${plan.bakedFaceMap ? 'faceCoord.xy' : 'uv'};`;
}

/** A parameter that differs by region becomes a term, which hides the uniform of its name. */
function regionTerms(plan: MaterialPlan): Terms {
  const [source, component] = paintedIn(plan, 'region') ?? [];
  const picks = plan.regions.uniforms.map((name) =>
    inputs.get(name)?.type === 'float'
      ? `float ${name} = rampRegionValue(regionIndex, ${name}Low, ${name}High);`
      : `vec3 ${name} = rampRegionVector(regionIndex, ${name}Low, ${name}High).xyz;`,
  );
  return `
    ${source === 'light' ? `float region = texture2D(regionMap, ${uvOf(plan, 'light')}).${component};` : ''}
    float regionIndex = ${plan.techniques.regions === 'five' && source ? 'rampRegionOfFive' : 'rampRegion'}(region);
    ${picks.join('\n')}`;
}

/** Each map's texel, each painted quantity, and `plainBase`, the colour as the model paints it. */
export function mapTerms(plan: MaterialPlan): Terms {
  const { maps, techniques } = plan;
  const tinted = plan.vertexColors === 'tint';
  const quantities = (Object.keys(standIns) as Quantity[]).map((quantity) => {
    const channel = paintedIn(plan, quantity);
    return `float ${quantity} = ${channel ? stored(plan, channel, `${channel[0]}Texel`) : standIns[quantity]};`;
  });
  return `
    ${uvTerms(plan)}
    vec4 baseTexel = ${baseTexelAt(plan, techniques.innerLines === 'on' ? 'crispUv' : 'baseUv')};
    vec4 storedBase = ${maps.base?.srgb ? 'vec4(postSrgbEncode(baseTexel.rgb), baseTexel.a)' : 'baseTexel'};
    vec4 detailTexel = ${texel(plan, 'detail')};
    vec4 lightTexel = ${texel(plan, 'light')};
    vec4 faceTexel = ${maps.face ? 'texture2D(faceMap, faceUv)' : 'vec4(0.0)'};
    vec4 pbrTexel = ${texel(plan, 'pbr')};
    vec4 normalTexel = ${texel(plan, 'normal')};
    vec4 stockingsTexel = ${texel(plan, 'stockings')};
    vec4 outlineWidthTexel = ${texel(plan, 'outlineWidth')};
    varying vec4 vertexColor = meshColor;
    vec4 vertexTexel = ${plan.vertexColors === 'none' ? 'vec4(0.0)' : 'vertexColor'};
    ${quantities.join('\n')}
    ${regionTerms(plan)}

    vec3 mapColor = ${decoded(plan, 'base', 'baseTexel')};
    vec3 paintedColor = mapColor ${tinted ? '* vertexColor.rgb' : ''} ${maps.detail ? `* ${decoded(plan, 'detail', 'detailTexel')}` : ''};
    vec3 plainBase = paintedColor * ${plan.morphed.has('base') ? 'baseColor.rgb * surfaceTint' : 'tintedColor'};
    float mapOpacity = baseTexel.a ${tinted ? '* vertexColor.a' : ''} ${maps.detail ? '* detailTexel.a' : ''};
    float opacity = mapOpacity * baseColor.a ${maps.opacity ? `* ${texel(plan, 'opacity')}.g` : ''};`;
}
