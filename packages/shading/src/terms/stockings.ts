import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';
import { sampledAt } from './maps.ts';

/** `sheerTint`, which multiplies the shaded colour. */
export function stockingsTerms(plan: MaterialPlan): Terms {
  const { stockings } = plan.techniques;
  if (stockings === 'off') return 'vec3 sheerTint = vec3(1.0);';
  const painted = stockings === 'map' ? sampledAt(plan, 'stockingsWeaveMask', 'weaveUv') : undefined;
  return `
    vec2 weaveUv = stockingsWeaveUv(uv, ...stockingsWeave);
    float weave = ${painted ?? 'stockingsWeave(weaveUv, fwidth(weaveUv), ...stockingsWeave)'};
    vec3 sheerTint = stockingsTint(normal, toEye, stockingsCoverage, stockingsPattern, weave, ...stockingsTint);`;
}
