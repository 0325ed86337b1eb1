import { slotsOfRegions } from '../plan/maps.ts';
import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { colorOf, texel } from './maps.ts';

function metalTerms(plan: MaterialPlan): Terms {
  const { maps, techniques } = plan;
  if (techniques.metal === 'off') return 'vec3 metalHighlight = vec3(0.0);';
  const inferred = techniques.inferredMetal === 'on';
  return `
    float metal = ${inferred ? `${texel(plan, 'metalMask')}.r` : 'specularMetalMask(specularStrength, ...specularMetal)'};
    float metalTone = ${maps.metal ? `${colorOf(plan, 'metal', 'matcapAt')}.r` : 'specularMetalMatcap(matcapAt)'};
    vec2 metalAt = specularMetalRampUv(specularBlinn(reliefNormal, toLight, toEye, ...specularMetal), ...specularMetal);
    vec3 metalShine = ${maps.metalRamp ? colorOf(plan, 'metalRamp', 'metalAt') : '0.5 * plainBase * metalAt.x'};
    vec3 metalHighlight = sunlight * specularMetalHighlight(
      metalShine, ${inferred ? '1.0' : 'highlightSize'}, metal, lit, ...specularMetal);`;
}

/** The matcap of the texel's region, with an alpha of 0 where that region has none. */
function regionMatcap(plan: MaterialPlan): string {
  const picks = slotsOfRegions(plan.material).flatMap((slot, region) =>
    slot && plan.maps[slot]
      ? `vec4(${colorOf(plan, slot, 'matcapAt')}, 1.0) * step(abs(regionIndex - ${region}.0), 0.5)`
      : [],
  );
  return picks.join(' + ') || 'vec4(0.0)';
}

/** Where blush and gloom lie: as painted, or else by the place of the eyes, which take only the gloom. */
function expressionTerms(plan: MaterialPlan): Terms {
  const placed = `faceExpressionMasks(worldPosition, headCenter, headForward, headUp, headRadius, faceEyes)
    ${plan.part.role === 'eye' ? '* vec3(0.0, 0.0, 1.0)' : ''}`;
  const unpainted = plan.eyes ? placed : 'vec3(0.0)';
  return `
    vec3 expressionMasks = ${plan.maps.expression ? `${texel(plan, 'expression')}.rgb` : unpainted};
    float blushMask = ${plan.baseAlpha === 'blush' ? 'baseTexel.a' : 'expressionMasks.r'};`;
}

/** MMD lays its sphere map on the colour as displayed, before any shading. */
export function hasDisplayedMatcap({ techniques, material }: MaterialPlan): boolean {
  return techniques.matcap === 'on' && material.matcapDisplayed === true;
}

/** `base`: the painted colour, after what changes it before it is lit. */
export function baseTerms(plan: MaterialPlan): Terms {
  const { maps, techniques } = plan;
  const expressive = techniques.expression === 'on';
  const changes = [
    expressive && 'faceExpression(#, expressionMasks, ...faceExpression)',
    expressive && 'faceBlush(#, blushMask, ...faceBlush)',
    hasDisplayedMatcap(plan) &&
      'postSrgbDecode(specularMatcap(postSrgbEncode(#), storedMatcap, 1.0, ...specularMatcap))',
    techniques.matcap === 'regions' &&
      'specularMatcapBlend(#, regionMatcap.rgb, regionMatcap.a * matcapStrength, ...specularMatcapBlend)',
    techniques.metal === 'on' && 'specularMetal(#, metalTone, metal, ...specularMetal)',
  ].filter((change) => typeof change === 'string');
  // The sun's light and the material's colour are multiplied once, where neither can change.
  const constant = changes.length === 0 && !plan.morphed.has('base');
  return `
    vec2 matcapAt = specularMatcapUv(reliefNormal, toEye, vec3(0.0, 1.0, 0.0));
    vec3 storedMatcap = texture2D(matcapMap, matcapAt).rgb * matcapColor;
    vec3 matcapTint = matcapColor ${maps.matcapMask ? `* ${colorOf(plan, 'matcapMask')}` : ''};
    vec3 matcapTexel = ${maps.matcap ? `${colorOf(plan, 'matcap', 'matcapAt')} * matcapTint` : 'vec3(0.0)'};
    vec4 regionMatcap = ${regionMatcap(plan)};
    ${metalTerms(plan)}
    ${expressionTerms(plan)}
    vec3 base = ${changes.reduce((inner, change) => change.replace('#', inner), 'plainBase')};
    vec3 sunlitBase = ${constant ? 'paintedColor * sunlitColor' : 'base * sunlight'};`;
}
