import { type Effect, materialEffects, sceneEffects } from '@celkit/look';
import type { MaterialPlan } from '@celkit/shading';
import type { ShadedModel } from './ShadedModel.ts';
import type { Scope } from './types.ts';
import { isInScope, scopeText } from './values.ts';

const fbxWarning =
  "FBXLoader drops a game model's outline widths, and may drop the UVs of its back faces. Export it as a GLB to keep them";

/** What the models, the options and the look ask for that is not drawn. */
export function modelFaults({ members, body, options }: ShadedModel): string[] {
  const parts = members.flatMap(({ parts }) => parts);
  const isNamed = (name: string): boolean =>
    parts.some((part) => isInScope({ part: name }, part) || isInScope({ material: name }, part));
  const unknown = Object.keys({ ...options.roles, ...options.hidden }).filter((name) => !isNamed(name));
  // A look names the parts of the character, and need not know what she holds.
  const ofLook = members.flatMap((member) =>
    member.usualStyle.plan.warnings.filter((warning) => member === body || !warning.startsWith('The look names')),
  );
  return [
    ...new Set([
      ...members.flatMap(({ preparation }) => preparation.prepared.character.warnings),
      ...unknown.map((name) => `The options name "${name}", which is neither a material nor a part`),
      ...ofLook,
      ...(body.source.model.format === 'fbx' && body.preparation.prepared.game ? [fbxWarning] : []),
    ]),
  ];
}

/** These need no technique of the look's. */
const alwaysAtHand = ['seeThroughDither', 'seeThroughDissolve'];

function usesSet(effects: Record<string, Effect>, chosen: Record<string, string>, set: string): boolean {
  return Object.entries(effects).some(([name, { techniques }]) =>
    techniques[chosen[name]].parameters.some((own) => own.name === set),
  );
}

/** Why values of this set would change nothing in the scope, if so. */
export function unusedValues(cel: ShadedModel, set: string, scope: Scope): string | undefined {
  const text = scopeText(scope);
  const plans = cel.members.flatMap(({ usualStyle, parts }) =>
    usualStyle.plan.pieces.flatMap(({ plan }) => (isInScope(scope, parts[plan.index]) ? plan : [])),
  );
  if (plans.length === 0) return `set: no visible part has the ${text}`;
  if (set === 'world' && text) return `set: world applies to the whole character, so it cannot be set for the ${text}`;
  const isUsed = ({ techniques, scene }: MaterialPlan): boolean =>
    usesSet(materialEffects, techniques, set) ||
    usesSet(sceneEffects, scene.techniques, set) ||
    (set === 'outlineFlat' && (techniques.hull !== 'off' || techniques.edges !== 'off'));
  const isEffects = [...cel.effects.inputs.values()].some(({ parameter }) => parameter?.set.name === set);
  const isForPost = cel.hasPost && !text && /^post(?!Fog)/.test(set);
  if (isEffects || isForPost || alwaysAtHand.includes(set) || plans.some(isUsed)) return undefined;
  return `set: ${set} has no effect${text && ` on the ${text}`}, because no technique of this look uses it`;
}
