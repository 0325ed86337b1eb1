import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/link.ts';
import { paintedIn } from './maps.ts';

function rampTerms({ maps, shadowSideRamp }: MaterialPlan): Terms {
  const sample = (name: string, at: string): string => `postSrgbDecode(texture2D(${name}RampMap, ${at}).rgb)`;
  const painted = (at: string): string =>
    maps.coolRamp?.image === maps.warmRamp?.image
      ? sample('warm', at)
      : `rampCoolWarm(${sample('cool', at)}, ${sample('warm', at)}, toLight)`;
  const darkEnds = maps.warmRamp
    ? `${sample('cool', 'vec2(0.0, row)')}, ${sample('warm', 'vec2(0.0, row)')}`
    : 'shadeCoolColor, shadeWarmColor';
  return {
    'float row': 'rampRow(regionIndex, rampRowLowRegions, rampRowHighRegions, rampRowRowCount)',
    'vec2 rampAt': shadowSideRamp
      ? 'rampShadowUv(halfLambert, bias, row, rampShadowUvWidth, rampShadowUvNight)'
      : 'rampUv(lit, row, rampUvOffset)',
    'vec3 rampColor': maps.warmRamp
      ? painted('rampAt')
      : 'rampTones(lit, rampCoolWarm(shadeCoolColor, shadeWarmColor, toLight), shadeEdgeColor)',
    // Shadows that the form does not explain must reach the skin ramp too.
    'float skinLight': 'mix(min(halfLambert, 0.4), max(halfLambert, 0.7), lit)',
    'vec2 skinAt': 'rampSkinUv(skinLight, rampOffset, rampSkinOffset)',
    'vec3 skinRampColor': maps.skinRamp
      ? sample('skin', 'skinAt')
      : 'rampTones((skinAt.x - 0.3) / 0.45, shadeWarmColor, shadeEdgeColor)',
    'vec3 rampLine': `outlineRampColor(${darkEnds}, outlineRampColorGamma)`,
  };
}

function diffuseTerms(plan: MaterialPlan): Terms {
  const plainShade = 'vec3(mix(0.5, 1.0, lit))';
  const ownShades = {
    off: plainShade,
    band: plainShade,
    sigmoid: 'toonTwoTone(lit, vec3(1.0), toonSigmoidShadowColor, toonSigmoidDarkGain, toonSigmoidBrightGain)',
    layers: 'toonLayersTint(vec2(lit, layers.y), toonLayersFirstColor, toonLayersSecondColor)',
  };
  const shades = {
    off: 'ownShade',
    rows: plan.shadowSideRamp ? 'rampShadowSide(rampColor, lit)' : 'rampColor',
    skin: 'rampSkin(ownShade, skinRampColor, vec3(1.0), rampSkinMixBase)',
    gradient: 'rampGradient(lit, rampGradientLowStops, rampGradientHighStops)',
  };
  return {
    'vec3 ownShade': ownShades[plan.techniques.diffuse],
    'vec3 shadeFactor': shades[plan.techniques.ramp],
    'vec3 directLight': 'shadeFactor * sunlitBase',
  };
}

function ambientTerms(plan: MaterialPlan): Terms {
  const { ambient, emission } = plan.techniques;
  const harmonics =
    'ambientHarmonics(normal, ambientHarmonicsRed, ambientHarmonicsGreen, ambientHarmonicsBlue, ambientHarmonicsFlatten, ambientHarmonicsStrength)';
  const openness = paintedIn(plan, 'faceFeatureMask')
    ? 'ambientFaceOcclusion(faceFeatureMask, faceOcclusion)'
    : 'occlusion';
  const emissionMap = plan.maps.emission ? 'postSrgbDecode(texture2D(emissionMap, uv).rgb) * ' : '';
  const tint = `${emissionMap}emissionColor * ambientEmissionTint`;
  return {
    'vec3 ambientLight':
      ambient === 'off'
        ? 'vec3(0.0)'
        : `ambientOccluded(${harmonics}, ${openness}, base, ambientOccludedUsage, ambientOccludedMixBase)`,
    // An emission map has its own colours, so only a mask in the base map's alpha takes the base's.
    'vec3 emitted':
      emission === 'off'
        ? 'vec3(0.0)'
        : plan.alphaIsEmission
          ? `ambientEmission(baseTexel.a, base, ambientEmissionMixBase, ${tint}, ambientEmissionIntensity)`
          : `ambientEmission(1.0, base, 0.0, ${tint}, ambientEmissionIntensity)`,
  };
}

function extraLightTerms({ scene }: MaterialPlan): Terms {
  const terms: Terms = {};
  const sum = scene.lights.map(({ type }, i) => {
    const set = type === 'point' ? 'lightPoint' : 'lightSpot';
    const cone = type === 'spot' ? `, lightSpotAxis${i}, lightSpotInnerAngle${i}, lightSpotOuterAngle${i}` : '';
    terms[`float reach${i}`] = `${set}(worldPosition, lampNormal, ${set}Source${i}, ${set}Range${i}${cone})`;
    return `${set}Color${i} * ${set}Intensity${i} * lightBands(reach${i}, fwidth(reach${i}), lightBandsCount, lightBandsSoftness)`;
  });
  return { ...terms, 'vec3 extraLight': sum.join(' + ') || 'vec3(0.0)' };
}

/** Direct, ambient, emitted and extra light. */
export function lightTerms(plan: MaterialPlan): Terms {
  return {
    ...rampTerms(plan),
    ...diffuseTerms(plan),
    ...ambientTerms(plan),
    ...extraLightTerms(plan),
    // A face's own normals would break a lamp's bands into blotches.
    'vec3 lampNormal':
      plan.techniques.faceShadow === 'off'
        ? 'normal'
        : 'faceSphereNormal(normal, worldPosition, headCenter, headForward, headUp, faceSphereNormalRadii, faceWeight)',
  };
}
