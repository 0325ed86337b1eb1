import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { paintedIn, uvOf } from './maps.ts';

const strandTerms = (set: string): Terms => `
  float strand = specularHairStrands(worldPosition, headCenter, headForward, headUp, ...${set});
  vec3 strandTangent = specularHairTangent(worldPosition, headCenter, headUp, strand, ...${set});`;

const highlights = {
  off: 'vec3 highlight = vec3(0.0);',
  toon: `
    float blinn = specularBlinn(reliefNormal, toLight, toEye, ...specularToon);
    float shineStrength = specularToonStrength * specularStrength;
    vec3 shine = specularToon(
      blinn, highlightSize, metalMark, base, fwidth(blinn + highlightSize), shineStrength, ...specularToon);
    vec3 highlight = shine * shadeFactor * sunlight;`,
  threshold: `
    float blinn = specularBlinn(reliefNormal, toLight, toEye, ...specularThreshold);
    vec3 shine = specularThreshold(
      blinn, highlightSize, specularStrength, fwidth(blinn + highlightSize), ...specularThreshold);
    vec3 highlight = shine * lit * sunlight;`,
  region: `
    float blinn = specularBlinn(reliefNormal, toLight, toEye, ...specularRegion);
    vec3 shine = specularRegion(blinn, highlightSize, occlusion, base, fwidth(blinn + highlightSize), ...specularRegion);
    vec3 highlight = shine * mix(0.25, 1.0, lit) * sunlight;`,
  hybrid: `
    float blinn = specularBlinn(reliefNormal, toLight, toEye, ...specularHybrid);
    vec3 ggx = specularGgx(reliefNormal, toLight, toEye, base, metallic, smoothness);
    vec3 shine = specularHybrid(blinn, ggx, specularStrength, metallic, specularOcclusion, ggxBlend, ...specularHybrid);
    vec3 highlight = shine * lit * sunlight;`,
  shaped: `
    float shapedLobe = specularGgx(reliefNormal, toLight, toEye, vec3(1.0), 1.0, smoothness).r * lit;
    vec3 shapedNormal = specularShapedNormal(reliefNormal, worldPosition, headCenter, 3.0 * headRadius);
    float shapedBand = specularShapedBand(shapedNormal, toLight, toEye, mix(0.6, 1.0, lit), shineMask, ...specularShaped);
    vec3 highlight = specularShaped(shapedLobe, shapedBand, base, metallic, shineMask, ...specularShaped) * sunlight;
    vec3 directLight = directLight * specularShapedDiffuse(metallic, ...specularShaped);`,
  hairRing: `
    ${strandTerms('specularHairRing')}
    vec3 skullNormal = normalize(worldPosition - headCenter);
    float ring = specularHairRing(skullNormal, strandTangent, toLight, toEye, ...specularHairRing);
    vec3 shine = specularHairBand(ring, hairMask, fwidth(ring), ...specularHairRing);
    vec3 hue = mix(vec3(1.0), base / max(max(base.r, base.g), max(base.b, 1e-4)), surfaceHairHue);
    vec3 highlight = shine * hue * mix(0.25, 1.0, lit) * sunlight;`,
  hairSheen: `
    ${strandTerms('specularHairSheen')}
    vec3 shine = specularHairSheen(normal, strandTangent, toLight, toEye, ...specularHairSheen);
    vec3 highlight = shine * hairMask * lit * sunlight;`,
};

/** `highlights`. */
export function highlightTerms(plan: MaterialPlan): Terms {
  const { specular, normalMap, metal } = plan.techniques;
  // Genshin marks metal by a strength above 0.9, and Star Rail by a region.
  const byStrength = paintedIn(plan, 'specularStrength');
  const holdsData = Object.values(plan.channels).includes('normal.b');
  return `
    vec2 normalUv = ${uvOf(plan, 'normal')};
    vec4 surfaceTangent = specularDerivedTangent(
      normal, dFdx(worldPosition), dFdy(worldPosition), dFdx(normalUv), dFdy(normalUv));
    vec3 mappedNormal = specularNormalMap(
      ${holdsData ? 'specularNormalUnpack(normalTexel.rg)' : 'normalTexel.rgb'}, normal, surfaceTangent, specularNormalMapScale * normalScale);
    vec3 reliefNormal = ${normalMap === 'on' ? 'mappedNormal' : 'normal'};

    float metalMark = ${byStrength ? 'specularToonMetalAlpha + step(specularStrength, 0.9)' : 'region'};
    float hairMask = ${paintedIn(plan, 'highlightSize') ? 'highlightSize' : '1.0'};
    float shineMask = ${byStrength ? 'specularStrength' : 'highlightSize'};
    ${highlights[specular]}
    vec3 highlights = ${metal === 'on' ? 'highlight * (1.0 - metal) + metalHighlight' : 'highlight'};`;
}
