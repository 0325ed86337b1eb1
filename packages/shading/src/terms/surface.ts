import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import type { View } from '../views.ts';
import { worldFacts } from '../world/terms.ts';
import { baseTerms, hasDisplayedMatcap } from './base.ts';
import { cameraTerms } from './camera.ts';
import { finishTerms } from './finish.ts';
import { highlightTerms } from './highlight.ts';
import { lightTerms } from './light.ts';
import { litTerms } from './lit.ts';
import { mapTerms, paintedIn } from './maps.ts';
import { keptTerm, presenceTerms } from './presence.ts';
import { rimTerms } from './rim.ts';
import { stockingsTerms } from './stockings.ts';

const lineColors = {
  base: 'outlineBaseColor(plainBase, ...outlineBaseColor)',
  deep: 'outlineDeepColor(plainBase, ...outlineBaseColor)',
  lit: 'outlineLitColor(plainBase, 0.5 + 0.5 * dot(worldNormal, toLight), ...outlineLitColor)',
  ramp: 'outlineRampColor(darkestCool, darkestWarm, ...outlineRampColor)',
  flat: 'outlineFlatColor',
  file: 'fileLineColor.rgb * mix(vec3(1.0), plainBase, fileLineMix)',
};

const facingLines = { off: '0.0', on: 'outlineFacing(normal, toEye, fwidth(dot(normal, toEye)), ...outlineFacing)' };

/** The whole shading model. A pass adds the outputs, and linking drops what they do not use. */
export function materialTerms(plan: MaterialPlan): Terms {
  const { techniques, scene } = plan;
  const showsNose =
    techniques.noseLine === 'on' && (paintedIn(plan, 'noseLine') ?? paintedIn(plan, 'noseMask')) !== undefined;
  const reflects = techniques.matcap === 'on' && !hasDisplayedMatcap(plan);
  const reflection = plan.material.matcapMode === 'add' ? 'matcapTexel * lineLight' : 'matcapTexel';
  const hasLines = showsNose || techniques.facingLines === 'on';
  return `
    ${cameraTerms}
    ${mapTerms(plan)}
    ${baseTerms(plan)}
    ${litTerms(plan)}
    ${lightTerms(plan)}
    ${highlightTerms(plan)}
    vec3 headroom = 1.0 - surfaceScreen * min(ambientLight + directLight, vec3(1.0));
    ${worldFacts(plan)}
    vec3 keyLight = vec3(1.0);
    vec3 edgeLight = keyLight;
    vec3 lineLight = keyLight;
    vec3 shaded = (ambientLight + directLight + highlights * headroom) * keyLight;
    vec3 lamplit = ${scene.lights.length ? 'lightLimit(shaded, base, extraLight, ...lightLimit)' : 'shaded'};
    vec3 reflecting = ${reflects ? `specularMatcap(lamplit, ${reflection}, 1.0, ...specularMatcap)` : 'lamplit'};

    ${stockingsTerms(plan)}
    vec3 clothed = reflecting * sheerTint;

    ${rimTerms(plan)}
    ${presenceTerms(plan)}
    vec3 glowing = clothed * roundness + rimLights * headroom * edgeLight + emitted + dissolveGlow;

    vec3 lineColor = ${lineColors[techniques.lineColor]} * lineLight;
    float noseMark = ${showsNose ? 'faceNoseLine(noseLine, headForward, toEye, ...faceNoseLine)' : '0.0'};
    float facingLine = ${facingLines[techniques.facingLines]};
    vec3 radiance = ${hasLines ? 'mix(glowing, lineColor, max(noseMark, facingLine))' : 'glowing'};
    ${finishTerms(scene)}

    // The share of hair that stays when it is drawn over brows and eyes.
    vec3 headToEye = normalize(eye.xyz - headCenter * eye.w);
    varying float cover = 1.0 - overFeatures * seeThroughFade(headForward, headToEye, ...seeThroughFade);
    float coverMark = cover;`;
}

export function seesThrough(plan: MaterialPlan): boolean {
  return plan.part.role === 'hair' && plan.techniques.seeThrough === 'on';
}

const alphas = {
  opaque: '1.0',
  // An edge one pixel wide, which alpha-to-coverage then smooths.
  mask: 'clamp((opacity - alphaCutoff + 1e-4) / max(fwidth(opacity), 1e-4) + 0.5, 0.0, 1.0)',
  blend: 'opacity',
};

/** The shader of a material's own triangles. */
export function surfaceGraph(plan: MaterialPlan, view: View): Terms {
  return `
    ${materialTerms(plan)}
    float alpha = ${alphas[plan.alpha]};
    ${keptTerm(plan, plan.alpha !== 'opaque' && 'alpha - 0.004')}
    vec4 pixel = vec4(${view.code}, alpha${seesThrough(plan) ? ' * cover' : ''});`;
}
