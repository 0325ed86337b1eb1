import type { MaterialPlan } from '../plan/plan.ts';
import type { Graph, Terms } from '../shader/link.ts';
import { sceneDepth } from './geometry.ts';
import { paintedIn, sampledAt } from './maps.ts';

/** `castLit` from the shadow map, given the terms `shadowAt` and `shadowEdge…`. */
export function castShadowTerms(): Terms {
  // Four comparisons, half a texel off each way, share nine taps and round off the texels' corners.
  const terms: Terms = { 'vec3 shadowStep': 'vec3(0.5, -0.5, 0.0) / shadowMapSize' };
  const comparisons: string[] = [];
  for (let y = 0; y < 3; y++) {
    for (let x = 0; x < 3; x++) {
      terms[`float tap${x}${y}`] =
        `texture2D(shadowMap, shadowTapUv(shadowAt + shadowStep.yyz, vec2(${x}.0, ${y}.0), shadowMapSize)).r`;
      if (x === 2 || y === 2) continue;
      const taps = `vec4(tap${x}${y}, tap${x + 1}${y}, tap${x}${y + 1}, tap${x + 1}${y + 1})`;
      comparisons.push(`shadowCompare(shadowAt + shadowStep.${'yx'[x]}${'yx'[y]}z, ${taps}, shadowMapSize)`);
    }
  }
  return {
    ...terms,
    'float visibility': `0.25 * (${comparisons.join(' + ')})`,
    'float castLit': 'shadowEdge(visibility, fwidth(visibility), shadowEdgeSoftness, shadowEdgeStrength)',
  };
}

function bodyTerms(plan: MaterialPlan): Terms {
  const bodyLit = {
    off: '1.0',
    band: 'toonBand(halfLambert, bias, fwidth(halfLambert), toonBandCenter, toonBandSoftness)',
    sigmoid: 'toonSigmoid(formNormal, toLight, rampOffset, toonSigmoidOffset, toonSigmoidCenter, toonSigmoidSharpness)',
    layers: 'layers.x',
  };
  return {
    'vec3 formNormal':
      plan.techniques.faceShadow === 'sphere'
        ? 'faceSphereNormal(normal, worldPosition, headCenter, headForward, headUp, faceSphereNormalRadii, faceSphereNormalAmount * faceWeight)'
        : 'normal',
    'float halfLambert': 'toonHalfLambert(formNormal, toLight, toonHalfLambertScale)',
    'float bias': 'shadowBias * vertexShadowBias',
    'vec2 layers': 'toonLayers(halfLambert, bias, fwidth(halfLambert), toonLayersLightArea, toonLayersSecondShadow)',
    'float bodyLit': bodyLit[plan.techniques.diffuse],
  };
}

function faceValue(plan: MaterialPlan): string {
  if (plan.techniques.faceShadow === 'twoChannel' && paintedIn(plan, 'faceThresholdRight')) {
    return 'facePickSide(faceThreshold, faceThresholdRight, lightOnFace)';
  }
  const [source, high] = paintedIn(plan, 'faceThreshold') ?? [];
  const [lowSource, low] = paintedIn(plan, 'faceThresholdLow') ?? [];
  if (source === 'face' && lowSource === 'face') return `faceDecode16(texture2D(faceMap, mirroredUv).${high}${low})`;
  return sampledAt(plan, 'faceThreshold', 'mirroredUv') ?? 'halfLambert';
}

/** How far the half-Lambert lies from the edge that each technique draws. */
const bodyMargins = {
  off: '0.25',
  band: 'halfLambert + bias - 1.0 - toonBandCenter',
  sigmoid: '0.5 * (dot(formNormal, toLight) + rampOffset + toonSigmoidOffset - toonSigmoidCenter)',
  layers: 'halfLambert + bias - 2.0 * toonLayersLightArea',
};

function faceTerms(plan: MaterialPlan): Terms {
  const { faceShadow, neckFade, fringeShadow } = plan.techniques;
  const weights = {
    off: '1.0',
    shape: 'faceCoord.z',
    height: 'faceNeckFade(worldPosition, headCenter, headUp, headRadius, faceNeckFadeStart, faceNeckFadeFade)',
  };
  const mapped = paintedIn(plan, 'faceFeatureMask')
    ? 'faceFeatures(sweptLit, faceFeatureMask, faceOcclusion)'
    : 'sweptLit';
  return {
    'float faceWeight': faceShadow === 'off' ? '0.0' : weights[neckFade],
    'vec2 mirroredUv': `faceMirrorUv(faceUv, lightOnFace, ${plan.bakedFaceMap ? '0.5' : 'faceShadowAxis'})`,
    'float faceValue': faceValue(plan),
    'float sweptLit': 'faceShadow(faceValue, lightOnFace, fwidth(faceValue), faceShadowOffset, faceShadowSoftness)',
    'float faceLit': faceShadow === 'map' || faceShadow === 'twoChannel' ? mapped : 'bodyLit',
    'float bodyMargin': `mix(0.25, ${bodyMargins[plan.techniques.diffuse]}, castLit)`,
    'float faceShare':
      faceShadow === 'sphere' || neckFade === 'off'
        ? 'faceWeight'
        : 'faceJoin(faceWeight, faceValue + faceShadowOffset, lightOnFace, bodyMargin, max(faceShadowSoftness, 0.25 * fwidth(faceWeight)))',
    'vec2 fringeUv':
      'faceHairShadowUv(screenUv, depth, (viewFromWorld * vec4(toLight, 0.0)).xyz * screenAxes, (viewFromWorld * vec4(headUp, 0.0)).xyz * screenAxes, clipFromView, faceHairShadowReach, faceHairShadowDrop)',
    // Only hair casts this shadow; the nose and cheeks have the face map.
    'float hairDepth': `mix(depth + 1.0, ${sceneDepth('fringeUv')}, step(0.503, texture2D(surfaceMap, fringeUv).a))`,
    'float fringeLit':
      fringeShadow === 'on'
        ? 'faceHairShadow(depth, hairDepth, faceHairShadowMinGap, faceHairShadowMaxGap, faceHairShadowStrength)'
        : '1.0',
  };
}

/** `lit`: 1 in light and 0 in shadow, from the form, the face map, the fringe and the shadow map. */
export function litGraph(plan: MaterialPlan): Graph {
  const { faceShadow, selfShadow } = plan.techniques;
  return {
    vertex: {
      'vec3 faceCoord': 'meshFace',
      'vec4 lightOnFace': 'faceLight(toLight, headForward, headUp) * vec4(1.0, headHandedness, 1.0, 1.0)',
    },
    fragment: {
      ...bodyTerms(plan),
      ...faceTerms(plan),
      'vec3 shadowAt':
        'shadowPosition(worldPosition, normal, toLight, lightFromWorld, clipOrigin, shadowMapSize, shadowPositionNormalOffset, shadowPositionDepthBias)',
      ...(selfShadow === 'on' ? castShadowTerms() : { 'float castLit': '1.0' }),
      'float lit': `${faceShadow === 'off' ? 'bodyLit * castLit' : 'mix(bodyLit * castLit, faceLit, faceShare)'} * fringeLit`,
    },
  };
}
