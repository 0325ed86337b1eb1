import type { SceneSettings } from '@celkit/look';
import type { MaterialPlan } from '../plan/plan.ts';
import type { Graph, Terms } from '../shader/link.ts';
import type { View } from '../views.ts';
import { cameraFragment, cameraVertex, posedVertex } from './geometry.ts';
import { lightTerms } from './light.ts';
import { litGraph } from './lit.ts';
import { mapTerms, paintedIn } from './maps.ts';
import { sheenTerms } from './sheen.ts';

/** A linear colour after the scene's fog and tone mapping. */
export function finished(color: string, { techniques }: SceneSettings): string {
  const fogged = {
    off: color,
    linear: `postFogLinear(${color}, depth, postFogLinearTint, postFogLinearStart, postFogLinearEnd)`,
    exponential: `postFogExponential(${color}, depth, postFogExponentialTint, postFogExponentialDensity)`,
  }[techniques.fog];
  if (techniques.toneMap === 'off') return fogged;
  return `postToneMap(${fogged}, postToneMapExposure, postToneMapShoulder, postToneMapDesaturate)`;
}

function composition(plan: MaterialPlan): Terms {
  const { matcap, noseLine, facingLines, lineColor } = plan.techniques;
  const lineColors = {
    base: 'outlineBaseColor(base, outlineBaseColorTint)',
    ramp: 'rampLine',
    flat: 'outlineFlatColor',
  };
  const showsNose = noseLine === 'on' && paintedIn(plan, 'noseLine') !== undefined;
  return {
    'vec3 shaded': 'ambientLight + directLight + highlight',
    'vec3 lamplit': plan.scene.lights.length ? 'lightLimit(shaded, base, extraLight, lightLimitCeiling)' : 'shaded',
    'vec3 reflecting':
      matcap === 'on'
        ? 'specularMatcap(lamplit, matcapTexel, 1.0, specularMatcapMultiply, specularMatcapAdd)'
        : 'lamplit',
    'vec3 clothed': 'reflecting * sheerTint',
    'vec3 glowing': 'clothed + rimLight + emitted',
    'vec3 lineColor': lineColors[lineColor],
    'float noseMark': showsNose ? 'faceNoseLine(noseLine, headForward, toEye, faceNoseLineExponent)' : '0.0',
    'float facingLine':
      facingLines === 'on'
        ? 'outlineFacing(normal, toEye, fwidth(dot(normal, toEye)), outlineFacingThreshold, outlineFacingSoftness)'
        : '0.0',
    'vec3 inked': showsNose || facingLines === 'on' ? 'mix(glowing, lineColor, max(noseMark, facingLine))' : 'glowing',
    'vec3 finalColor': finished('inked', plan.scene),
  };
}

/** Every term of a material. A pass adds the outputs, and linking drops what they do not use. */
export function materialGraph(plan: MaterialPlan): Graph {
  const lit = litGraph(plan);
  return {
    vertex: { ...posedVertex(), ...cameraVertex, ...lit.vertex },
    fragment: {
      ...cameraFragment,
      'vec3 normal': plan.material.doubleSided ? 'normalize(worldNormal) * facing' : 'normalize(worldNormal)',
      ...mapTerms(plan),
      ...lit.fragment,
      ...lightTerms(plan),
      ...sheenTerms(plan),
      ...composition(plan),
    },
  };
}

/** For passes that cannot blend: whatever is less than half opaque is left out. */
export function cutoutTerms(plan: MaterialPlan): Terms {
  return plan.alpha === 'opaque' ? {} : { 'float kept': 'opacity - alphaCutoff' };
}

/** The share of hair that stays when it is drawn over brows and eyes. */
export const hairCover: Terms = {
  'float cover':
    '1.0 - overFeatures * seeThroughFade(headForward, normalize(eye.xyz - headCenter * eye.w), seeThroughFadeStrength, seeThroughFadeFadeStart, seeThroughFadeFadeEnd)',
};

export function seesThrough(plan: MaterialPlan): boolean {
  return plan.part.role === 'hair' && plan.techniques.seeThrough === 'on';
}

/** The shader of a material's own triangles. */
export function surfaceGraph(plan: MaterialPlan, view: View): Graph {
  const { vertex, fragment } = materialGraph(plan);
  const alphas = {
    opaque: '1.0',
    // An edge one pixel wide, which alpha-to-coverage then smooths.
    mask: 'clamp((opacity - alphaCutoff) / max(fwidth(opacity), 1e-4) + 0.5, 0.0, 1.0)',
    blend: 'opacity',
  };
  return {
    vertex: { ...vertex, ...hairCover },
    fragment: {
      ...fragment,
      'float alpha': alphas[plan.alpha],
      ...(plan.alpha === 'opaque' ? {} : { 'float kept': 'alpha - 0.004' }),
      'vec4 pixel': `vec4(${view.color ? `postSrgbEncode(${view.code})` : view.code}, alpha${seesThrough(plan) ? ' * cover' : ''})`,
    },
  };
}
