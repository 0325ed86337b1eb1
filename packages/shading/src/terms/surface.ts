import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import type { View } from '../views.ts';
import { cameraTerms } from './camera.ts';
import { finishTerms } from './finish.ts';
import { highlightTerms } from './highlight.ts';
import { lightTerms } from './light.ts';
import { litTerms } from './lit.ts';
import { mapTerms, paintedIn } from './maps.ts';
import { rimTerms } from './rim.ts';
import { stockingsTerms } from './stockings.ts';

const lineColors = {
  base: 'outlineBaseColor(base, ...outlineBaseColor)',
  ramp: 'outlineRampColor(darkestCool, darkestWarm, ...outlineRampColor)',
  flat: 'outlineFlatColor',
};

const facingLines = { off: '0.0', on: 'outlineFacing(normal, toEye, fwidth(dot(normal, toEye)), ...outlineFacing)' };

/** The whole shading model. A pass adds the outputs, and linking drops what they do not use. */
export function materialTerms(plan: MaterialPlan): Terms {
  const { techniques, scene } = plan;
  const showsNose = techniques.noseLine === 'on' && paintedIn(plan, 'noseLine') !== undefined;
  const hasLines = showsNose || techniques.facingLines === 'on';
  return `
    ${cameraTerms}
    ${mapTerms(plan)}
    ${litTerms(plan)}
    ${lightTerms(plan)}
    ${highlightTerms(plan)}
    vec3 keyLight = vec3(1.0);
    vec3 shaded = (ambientLight + directLight + highlight) * keyLight;
    vec3 lamplit = ${scene.lights.length ? 'lightLimit(shaded, base, extraLight, ...lightLimit)' : 'shaded'};
    vec3 reflecting = ${techniques.matcap === 'on' ? 'specularMatcap(lamplit, matcapTexel, 1.0, ...specularMatcap)' : 'lamplit'};

    ${stockingsTerms(plan)}
    vec3 clothed = reflecting * sheerTint;

    ${rimTerms(plan)}
    vec3 glowing = clothed + rimLight * keyLight + emitted;

    vec3 lineColor = ${lineColors[techniques.lineColor]} * keyLight;
    float noseMark = ${showsNose ? 'faceNoseLine(noseLine, headForward, toEye, ...faceNoseLine)' : '0.0'};
    float facingLine = ${facingLines[techniques.facingLines]};
    vec3 radiance = ${hasLines ? 'mix(glowing, lineColor, max(noseMark, facingLine))' : 'glowing'};
    ${finishTerms(scene)}

    // Passes that cannot blend leave out whatever is less than half opaque.
    ${plan.alpha === 'opaque' ? '' : 'float kept = opacity - alphaCutoff;'}
    // The share of hair that stays when it is drawn over brows and eyes.
    vec3 headToEye = normalize(eye.xyz - headCenter * eye.w);
    varying float cover = 1.0 - overFeatures * seeThroughFade(headForward, headToEye, ...seeThroughFade);`;
}

export function seesThrough(plan: MaterialPlan): boolean {
  return plan.part.role === 'hair' && plan.techniques.seeThrough === 'on';
}

const alphas = {
  opaque: 'float alpha = 1.0;',
  mask: `
    // An edge one pixel wide, which alpha-to-coverage then smooths.
    float alpha = clamp((opacity - alphaCutoff) / max(fwidth(opacity), 1e-4) + 0.5, 0.0, 1.0);
    float kept = alpha - 0.004;`,
  blend: `
    float alpha = opacity;
    float kept = alpha - 0.004;`,
};

/** The shader of a material's own triangles. */
export function surfaceGraph(plan: MaterialPlan, view: View): Terms {
  return `
    ${materialTerms(plan)}
    ${alphas[plan.alpha]}
    vec4 pixel = vec4(${view.code}, alpha${seesThrough(plan) ? ' * cover' : ''});`;
}
