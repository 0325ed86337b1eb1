import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { colorOf, paintedIn, texel } from './maps.ts';

function paintedRampTerms(plan: MaterialPlan): Terms {
  const { maps, shadowSideRamp, techniques } = plan;
  const oneRamp = maps.coolRamp?.image === maps.warmRamp?.image;
  return `
    float row = rampRow(regionIndex, ...rampRow);
    // A shadow that is cast, painted or mapped lies deep in a shadow-side ramp, whichever way the surface faces.
    float formLight = halfLambert * min(2.0 * bias, 1.0) * openLit * fringeLit ${techniques.faceShadow === 'off' ? '' : '* (1.0 - faceShare)'};
    float shadowWidth = rampShadowUvWidth * max(2.0 * rampWidth, 0.2);
    vec2 rampAt = ${shadowSideRamp ? 'rampShadowUv(formLight, bias, row, shadowWidth, ...rampShadowUv)' : 'rampUv(lit, row, ...rampUv)'};
    vec3 warmColor = ${colorOf(plan, 'warmRamp', 'rampAt')};
    vec3 rampColor = ${oneRamp ? 'warmColor' : `rampCoolWarm(${colorOf(plan, 'coolRamp', 'rampAt')}, warmColor, toLight)`};
    vec3 darkestCool = ${colorOf(plan, 'coolRamp', 'vec2(0.0, row)')};
    vec3 darkestWarm = ${colorOf(plan, 'warmRamp', 'vec2(0.0, row)')};`;
}

const unpaintedRampTerms = ({ techniques }: MaterialPlan): Terms => `
  vec3 statedShade = rampCoolWarm(shadeCoolColor, shadeWarmColor, toLight);
  vec3 fittedShade = mix(statedShade, rampLocalShade(plainBase, statedShade, ...rampLocalShade), localShadeAmount);
  vec3 rampColor = rampTones(lit, ${techniques.localShade === 'on' ? 'fittedShade' : 'statedShade'}, shadeEdgeColor);
  vec3 darkestCool = shadeCoolColor;
  vec3 darkestWarm = shadeWarmColor;`;

/** `gradedLight`. Saturation gives back what the curve takes from pale colours, and would turn rich ones neon. */
const gameGradeTerms: Terms = `
  vec3 ungraded = shadeFactor * base;
  vec3 curved = mix(
    ungraded * gameGradeExposure, postKeepHue(postFilmic(ungraded, ...gameGrade), ungraded, 0.8), gameGradeCurve);
  float paleness = sqrt(min(curved.r, min(curved.g, curved.b)) / max(max(curved.r, curved.g), max(curved.b, 1e-4)));
  vec3 graded = postGrade(curved, gameGradeContrast, mix(1.0, gameGradeSaturation, paleness));
  vec3 gradedLight = graded * gameGradeTint * sunlight;`;

function directTerms(plan: MaterialPlan): Terms {
  const shades = {
    off: plan.techniques.localShade === 'on' ? 'fittedOwnShade' : 'ownShade',
    rows: plan.shadowSideRamp ? 'rampShadowSide(rampColor, lit)' : 'rampColor',
    skin: `rampSkin(ownShade, ${plan.maps.skinRamp ? colorOf(plan, 'skinRamp', 'skinAt') : 'skinTones'}, vec3(1.0), ...rampSkin)`,
    gradient: 'rampGradient(lit, ...rampGradient)',
  };
  return `
    ${plan.maps.warmRamp ? paintedRampTerms(plan) : unpaintedRampTerms(plan)}
    // Shadows that the form does not explain must reach the skin ramp too.
    float skinLight = mix(min(halfLambert, 0.4), max(halfLambert, 0.7), lit);
    vec2 skinAt = rampSkinUv(skinLight, rampOffset, ...rampSkin);
    vec3 skinTones = rampTones((skinAt.x - 0.3) / 0.45, shadeWarmColor, shadeEdgeColor);
    vec3 fittedOwnShade = mix(
      ownShade, rampLocalShade(plainBase, ownShade, ...rampLocalShade), localShadeAmount * (1.0 - lit));
    vec3 shadeFactor = ${shades[plan.techniques.ramp]};
    vec3 shadeChange = mix(morphedShade / max(restShade, vec3(0.001)), vec3(1.0), lit);
    ${gameGradeTerms}
    vec3 directLight = ${plan.techniques.gameGrade === 'on' ? 'gradedLight' : 'shadeFactor * sunlitBase'} ${plan.morphed.has('shade') ? '* shadeChange' : ''};`;
}

function ambientTerms(plan: MaterialPlan): Terms {
  if (plan.techniques.ambient === 'off') return 'vec3 ambientLight = vec3(0.0);';
  const onFace = paintedIn(plan, 'faceFeatureMask');
  return `
    float openness = ${onFace ? 'ambientFaceOcclusion(faceFeatureMask, faceOcclusion)' : 'occlusion'};
    float fileOcclusion = mix(1.0, ${texel(plan, 'occlusion')}.r, occlusionStrength);
    vec3 skyLight = ambientHarmonics(normal, ...ambientHarmonics) ${plan.maps.occlusion ? '* fileOcclusion' : ''};
    vec3 ambientLight = ambientOccluded(skyLight, openness, base, ...ambientOccluded);`;
}

function emissionTerms(plan: MaterialPlan): Terms {
  if (plan.techniques.emission === 'off') return 'vec3 emitted = vec3(0.0);';
  // An emission map has its own colours, so only a mask in the base map's alpha takes the base's.
  const source = plan.baseAlpha === 'emission' ? 'glowMask, base, ambientEmissionMixBase' : '1.0, base, 0.0';
  return `
    float glowMask = max(baseTexel.a - emissionMaskThreshold, 0.0) / max(1.0 - emissionMaskThreshold, 0.001);
    vec3 glowColor = ${colorOf(plan, 'emission')} * emissionColor;
    vec3 emitted = ambientEmission(${source}, glowColor * ambientEmissionTint, ...ambientEmission);`;
}

function lampTerms({ scene, techniques }: MaterialPlan): Terms {
  const lamps = scene.lights.map(({ type }, at) => {
    const set = type === 'point' ? 'lightPoint' : 'lightSpot';
    return `
      float reach${at} = ${set}(worldPosition, lampNormal, ...${set}${at});
      float bands${at} = lightBands(reach${at}, fwidth(reach${at}), ...lightBands);
      vec3 lamp${at} = ${set}Color${at} * ${set}Intensity${at} * bands${at};`;
  });
  return `
    // A face's own normals would break a lamp's bands into blotches.
    vec3 lampFaceNormal = faceSphereNormal(
      normal, worldPosition, headCenter, headForward, headUp, faceSphereNormalRadii, faceWeight);
    vec3 lampNormal = ${techniques.faceShadow === 'off' ? 'normal' : 'lampFaceNormal'};
    ${lamps.join('')}
    vec3 lamps = ${lamps.map((_, at) => `lamp${at}`).join(' + ') || 'vec3(0.0)'};
    vec3 extraLight = lamps;`;
}

/** `directLight`, `ambientLight`, `emitted` and `extraLight`. */
export function lightTerms(plan: MaterialPlan): Terms {
  return directTerms(plan) + ambientTerms(plan) + emissionTerms(plan) + lampTerms(plan);
}
