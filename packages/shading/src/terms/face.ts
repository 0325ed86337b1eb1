import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { sceneDepth } from './camera.ts';
import { paintedIn, sampledAt } from './maps.ts';

/** A threshold at some coordinates, from two bytes where the face map has both. */
function threshold(plan: MaterialPlan, name: 'faceThreshold' | 'faceThresholdRight', at: string): string | undefined {
  const [source, high] = paintedIn(plan, name) ?? [];
  const [lowSource, low] = paintedIn(plan, `${name}Low`) ?? [];
  if (source === 'face' && lowSource === 'face') return `faceDecode16(texture2D(faceMap, ${at}).${high}${low})`;
  return sampledAt(plan, name, at);
}

function faceValue(plan: MaterialPlan): string {
  const right = plan.techniques.faceShadow === 'twoChannel' && threshold(plan, 'faceThresholdRight', 'faceUv');
  if (right) return `facePickSide(${threshold(plan, 'faceThreshold', 'faceUv') ?? '0.0'}, ${right}, lightOnFace)`;
  return threshold(plan, 'faceThreshold', 'mirroredUv') ?? 'halfLambert';
}

const weights = {
  off: '1.0',
  shape: 'faceCoord.z',
  height: 'faceNeckFade(worldPosition, headCenter, headUp, headRadius, ...faceNeckFade)',
};

const fringeShadowTerms: Terms = `
  vec3 lightOnScreen = (viewFromWorld * vec4(toLight, 0.0)).xyz * screenAxes;
  vec3 upOnScreen = (viewFromWorld * vec4(headUp, 0.0)).xyz * screenAxes;
  vec2 fringeUv = faceHairShadowUv(
    screenUv, depth, lightOnScreen, upOnScreen, clipFromView, faceHairShadowReach, faceHairShadowDrop);
  // Only hair casts this shadow. The nose and cheeks have the face map.
  float hairDepth = mix(depth + 1.0, ${sceneDepth('fringeUv')}, step(0.503, texture2D(surfaceMap, fringeUv).a));
  float fringeLit = faceHairShadow(depth, hairDepth, ...faceHairShadow);`;

/** `faceLit`, its share against the body's light, and the fringe's shadow. */
export function faceTerms(plan: MaterialPlan): Terms {
  const { faceShadow, neckFade, fringeShadow } = plan.techniques;
  const isMapped = faceShadow !== 'off' && faceShadow !== 'sphere';
  const mapped = paintedIn(plan, 'faceFeatureMask')
    ? 'faceFeatures(sweptLit, faceFeatureMask, faceOcclusion)'
    : 'sweptLit';
  return `
    float faceWeight = ${faceShadow === 'off' ? '0.0' : weights[neckFade]};
    vec3 roundedNormal = faceSphereNormal(
      normal, worldPosition, headCenter, headForward, headUp, faceSphereNormalRadii, faceSphereNormalAmount * faceWeight);

    float mapSide = ${plan.faceMapFlipped ? '-' : ''}headHandedness;
    varying vec4 lightOnFace = faceLight(toLight, headForward, headUp) * vec4(1.0, mapSide, 1.0, 1.0);
    vec2 mirroredUv = faceMirrorUv(faceUv, lightOnFace, ${plan.bakedFaceMap ? '0.5' : '...faceShadow'});
    float faceValue = ${faceValue(plan)};
    vec3 softSteps = faceSoftShadow(
      faceValue + faceShadowOffset, ${sampledAt(plan, 'faceSharpness', 'mirroredUv') ?? 'faceSharpness'}, lightOnFace,
      fwidth(faceValue), ...faceSoftShadow);
    float sweptLit = ${faceShadow === 'soft' ? 'softSteps.x' : 'faceShadow(faceValue, lightOnFace, fwidth(faceValue), ...faceShadow)'};
    float faceLit = ${isMapped ? mapped : 'bodyLit'};
    ${paintedIn(plan, 'faceShadowBias') ? 'float faceLit = faceLit * toonBand(0.75, faceShadowBias, fwidth(faceShadowBias), 0.0, 0.0);' : ''}
    vec3 faceSteps = ${faceShadow === 'soft' ? 'softSteps * fringeLit' : 'clamp(3.0 * lit - vec3(0.0, 1.0, 2.0), vec3(0.0), vec3(1.0))'};

    float bodyMargin = mix(0.25, edgeMargin, openLit);
    float joinSoftness = max(faceShadowSoftness, 0.25 * fwidth(faceWeight));
    float joinedShare = faceJoin(faceWeight, faceValue + faceShadowOffset, lightOnFace, bodyMargin, joinSoftness);
    float faceShare = ${faceShadow === 'sphere' || neckFade === 'off' ? 'faceWeight' : 'joinedShare'};
    ${faceShadow === 'soft' ? 'float faceShare = faceWeight * faceMapWeight;' : ''}
    float mappedShare = ${isMapped ? 'faceShare' : '0.0'};
    ${fringeShadow === 'on' ? fringeShadowTerms : 'float fringeLit = 1.0;'}`;
}
