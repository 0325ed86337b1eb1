import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/link.ts';
import { fourWays, sceneDepth } from './geometry.ts';
import { paintedIn, sampledAt } from './maps.ts';

function highlightTerms(plan: MaterialPlan): Terms {
  const { specular, normalMap } = plan.techniques;
  const set = `specular${specular[0].toUpperCase()}${specular.slice(1)}`;
  const hairMask = paintedIn(plan, 'highlightSize') ? 'highlightSize' : '1.0';
  // Genshin marks metal by a strength above 0.9; Star Rail by a region.
  const metalMark = paintedIn(plan, 'specularStrength')
    ? 'specularToonMetalAlpha + step(specularStrength, 0.9)'
    : 'region';
  const highlights = {
    toon: `specularToon(blinn, highlightSize, ${metalMark}, base, fwidth(blinn + highlightSize), specularToonStrength * specularStrength, specularToonMetalStrength, specularToonMetalAlpha, specularToonBrightness) * shadeFactor`,
    threshold:
      'specularThreshold(blinn, highlightSize, specularStrength, fwidth(blinn + highlightSize), specularThresholdColor, specularThresholdStrength) * lit',
    hybrid:
      'specularHybrid(blinn, specularGgx(reliefNormal, toLight, toEye, base, metallic, smoothness), specularStrength, metallic, specularOcclusion, ggxBlend, specularHybridBlinnStrength, specularHybridIntensity, specularHybridDimMetal) * lit',
    hairRing: `specularHairBand(ring, ${hairMask}, fwidth(ring), specularHairRingThreshold, specularHairRingSoftness, specularHairRingColor, specularHairRingStrength) * mix(0.25, 1.0, lit)`,
    hairSheen: `specularHairSheen(normal, strandTangent, toLight, toEye, specularHairSheenExponent, specularHairSheenColor, specularHairSheenStrength) * ${hairMask} * lit`,
  };
  return {
    'vec3 reliefNormal':
      normalMap === 'on'
        ? 'specularNormalMap(texture2D(normalMap, uv).rgb, normal, specularDerivedTangent(normal, dFdx(worldPosition), dFdy(worldPosition), dFdx(uv), dFdy(uv)), specularNormalMapScale)'
        : 'normal',
    'float blinn': `specularBlinn(reliefNormal, toLight, toEye, ${set}Exponent)`,
    'float strand': `specularHairStrands(worldPosition, headCenter, headForward, headUp, ${set}Strands)`,
    'vec3 strandTangent': `specularHairTangent(worldPosition, headCenter, headUp, strand, ${set}Shift, ${set}Jitter)`,
    'float ring':
      'specularHairRing(normalize(worldPosition - headCenter), strandTangent, toLight, toEye, specularHairRingExponent)',
    'vec3 highlight': specular === 'off' ? 'vec3(0.0)' : `${highlights[specular]} * sunlight`,
    'vec3 matcapTexel': plan.maps.matcap
      ? 'postSrgbDecode(texture2D(matcapMap, specularMatcapUv(reliefNormal, toEye, vec3(0.0, 1.0, 0.0))).rgb) * matcapColor'
      : 'vec3(0.0)',
  };
}

function stockingsTerms(plan: MaterialPlan): Terms {
  const { stockings } = plan.techniques;
  const painted = stockings === 'map' ? sampledAt(plan, 'stockingsWeaveMask', 'weaveUv') : undefined;
  return {
    'vec2 weaveUv': 'stockingsWeaveUv(uv, stockingsWeaveTiling)',
    'float weave': painted ?? 'stockingsWeave(weaveUv, fwidth(weaveUv), stockingsWeaveThreads)',
    'vec3 sheerTint':
      stockings === 'off'
        ? 'vec3(1.0)'
        : 'stockingsTint(normal, toEye, stockingsCoverage, stockingsPattern, weave, stockingsTintPower, stockingsTintHardness, stockingsTintWeaveUsage, stockingsTintThreshold, stockingsTintDarkColor, stockingsTintTransitionColor, stockingsTintLightColor)',
  };
}

function rimTerms(plan: MaterialPlan): Terms {
  const colored = (amount: string): string =>
    `rimColor(${amount}, clothed, sunlight, rimColorTint, rimColorBrightness, rimColorMixAlbedo)`;
  const oneTap = sceneDepth('rimOneTapUv(screenUv, viewNormal, depth, clipFromView, rimOneTapWidth)');
  const fourTaps = fourWays((way) =>
    sceneDepth(`rimFourTapUv(screenUv, ${way}, depth, clipFromView, rimFourTapOffset)`),
  );
  const gradientTaps = ['vec2(lightSide, 0.0)', 'vec2(0.0, screenAxes.y)'].map((way) =>
    sceneDepth(`rimGradientUv(screenUv, ${way}, clipFromView, rimGradientWidth)`),
  );
  const rims = {
    off: 'vec3(0.0)',
    oneTap: colored(`rimOneTap(depth, ${oneTap}, rimOneTapThreshold, rimOneTapFadeout)`),
    fourTap: `rimFourTapColor(rimFourTap(depth, vec4(${fourTaps.join(', ')}), rimFourTapThreshold), base, rimFourTapTint)`,
    gradient: colored(`rimGradient(depth, vec2(${gradientTaps.join(', ')}), rimGradientThreshold)`),
    fresnel: colored('rimFresnel(normal, toEye, halfLambert, rimFresnelPower, rimFresnelLightMask)'),
  };
  return {
    'vec3 viewNormal': '(viewFromWorld * vec4(normal, 0.0)).xyz',
    'float lightSide': '2.0 * step(0.0, (viewFromWorld * vec4(toLight, 0.0)).x) - 1.0',
    'vec3 rimLight': rims[plan.techniques.rim],
  };
}

/** What depends on the view: highlights, matcap, stockings and rim. */
export function sheenTerms(plan: MaterialPlan): Terms {
  return { ...highlightTerms(plan), ...stockingsTerms(plan), ...rimTerms(plan) };
}
