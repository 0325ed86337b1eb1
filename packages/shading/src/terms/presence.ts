import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';

/** Says where a fragment stays: where all the margins, a pass's own and those of fading and dissolving, are 0 or more. */
export function keptTerm({ techniques }: MaterialPlan, ...own: (string | false)[]): Terms {
  const margins = [
    ...own,
    techniques.fade === 'on' && 'seeThroughDither(pictureCoord, ...seeThroughDither) - 0.5',
    techniques.dissolve === 'on' && 'dissolveMargin',
  ].filter((margin) => margin !== false);
  return margins.length ? `float kept = ${margins.reduce((a, b) => `min(${a}, ${b})`)};` : '';
}

/** The margin for passes that cannot blend. An opacity equal to the cutoff is kept. */
export function cutout({ alpha }: MaterialPlan): string | false {
  return alpha !== 'opaque' && 'opacity - alphaCutoff + 1e-4';
}

/** `dissolveGlow`, and what every pass needs to drop the same fragments. */
export function presenceTerms(plan: MaterialPlan): Terms {
  const dissolves = plan.techniques.dissolve === 'on';
  return `
    vec3 drawnPoint = worldPosition;
    vec3 drawnNormal = worldNormal;
    varying vec3 bindPosition = meshPosition;
    float dissolveNoise = seeThroughDissolveNoise(bindPosition, ...seeThroughDissolve);
    float dissolveMargin = seeThroughDissolve(dissolveNoise, bindPosition.y / bodyHeight, ...seeThroughDissolve);
    vec3 dissolveGlow = ${dissolves ? 'seeThroughDissolveGlow(dissolveMargin, ...seeThroughDissolve)' : 'vec3(0.0)'};
    float kept = 1.0;
    ${keptTerm(plan, cutout(plan))}`;
}
