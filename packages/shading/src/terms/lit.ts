import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { castShadowTerms } from './castShadow.ts';
import { faceTerms } from './face.ts';
import { texel } from './maps.ts';

/** Each gives `bodyLit`, how far the half-Lambert lies from its edge, and the shade that it has without a ramp. */
const diffuses = {
  off: `
    float bodyLit = 1.0;
    float edgeMargin = 0.25;
    vec3 ownShade = vec3(mix(0.5, 1.0, lit));`,
  band: `
    float bodyLit = toonBand(halfLambert, bias, fwidth(halfLambert), ...toonBand);
    float edgeMargin = halfLambert + bias - 1.0 - toonBandCenter;
    vec3 ownShade = vec3(mix(0.5, 1.0, lit));`,
  sigmoid: `
    float bodyLit = toonSigmoid(formNormal, toLight, rampOffset + shift, ...toonSigmoid);
    float edgeMargin = 0.5 * (dot(formNormal, toLight) + rampOffset + shift + toonSigmoidOffset - toonSigmoidCenter);
    vec3 ownShade = toonTwoTone(lit, vec3(1.0), ...toonSigmoid);`,
  layers: `
    vec2 layers = toonLayers(halfLambert, bias, fwidth(halfLambert), ...toonLayers);
    float bodyLit = layers.x;
    float edgeMargin = halfLambert + bias - 2.0 * toonLayersLightArea;
    vec3 ownShade = toonLayersTint(vec2(lit, layers.y), ...toonLayers);`,
  threeTone: `
    float toneLevel = toonThreeToneLevel(formNormal, toLight, bias);
    float edgeMargin = 0.5 * toneLevel - 1.0 / 6.0;
    float bodyLit = toonBand(0.5 + edgeMargin, 0.5, fwidth(edgeMargin), 0.0, 0.25 * toonThreeToneSoftness);
    vec3 bodyTone = toonThreeTone(toneLevel, openLit * fringeLit, fwidth(toneLevel), ...toonThreeTone);
    vec3 faceTone = faceSoftTint(
      faceSteps, toonThreeToneShallowColor * toonThreeToneShallowFadeTint, ...toonThreeTone);
    vec3 ownShade = mix(bodyTone, faceTone, mappedShare);`,
};

/** A shift can light the side that faces away, so that side looks for its shadow beyond a body 30 cm thick. */
const wrappedReceiver: Terms = 'vec3 receiver = worldPosition + toLight * 0.3 * max(-dot(normal, toLight), 0.0);';

/** `lit`: 1 in light and 0 in shadow, from the form, the shadow map, the face map and the fringe. */
export function litTerms(plan: MaterialPlan): Terms {
  const { diffuse, faceShadow, selfShadow, lastingShadow, alwaysLit } = plan.techniques;
  const shifted = plan.material.shadingShift !== undefined;
  return `
    vec3 normal = normalize(worldNormal) ${plan.flipsBackFaces ? '* facing' : ''};
    vec3 formNormal = ${faceShadow === 'sphere' ? 'roundedNormal' : diffuse === 'threeTone' ? 'reliefNormal' : 'normal'};
    float halfLambert = toonHalfLambert(formNormal, toLight, ...toonHalfLambert);
    // MToon's shift is added to N·L, which the half-Lambert halves.
    float shift = ${shifted ? `fileShift.x + fileShift.y * ${texel(plan, 'shadingShift')}.r` : '0.0'};
    float bias = ${shifted ? 'clamp(shadowBias + 0.5 * shift, 0.0, 1.0)' : 'shadowBias'} * vertexShadowBias;
    ${diffuses[diffuse]}
    ${selfShadow === 'on' ? castShadowTerms : 'float castLit = 1.0;'}
    ${shifted ? wrappedReceiver : ''}
    varying float open = meshOpen;
    float openLit = castLit ${lastingShadow === 'on' ? '* shadowEdge(open, fwidth(open), 0.02, 1.0)' : ''};
    ${faceTerms(plan)}
    float reached = ${faceShadow === 'off' ? 'bodyLit * openLit' : 'mix(bodyLit * openLit, faceLit, faceShare)'} * fringeLit;
    float lit = ${alwaysLit === 'on' ? `faceAlwaysLit(reached, ${texel(plan, 'alwaysLit')}.a, ...faceAlwaysLit)` : 'reached'};`;
}
