import type { Effect } from '@celkit/look';
import type { Path } from '../state/lookEdits.ts';
import type { Plan } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import { labelOf } from '../ui/words.ts';
import { probeOf } from './probe.ts';

export const rampSlots = ['warmRamp', 'coolRamp', 'skinRamp'] as const;
export const rampReason = 'The painted ramp sets the colours of the shadows.';
const hasRamp = ({ maps }: Plan): boolean => rampSlots.some((slot) => maps[slot]);

/** What takes a parameter's place, by a pattern of its `set.key`. */
const reasons: [parameters: RegExp, applies: (plan: Plan) => unknown, reason: string][] = [
  [/^shade\./, hasRamp, rampReason],
  [/^ramp(Uv|Row|ShadowUv)\./, (plan) => !hasRamp(plan), 'This needs a painted ramp, and there is none.'],
  [/^ramp(Uv|ShadowUv)\./, hasRamp, "This applies only to another game's ramp layout."],
  [/^surface\.(shadowBias|highlightSize)$/, ({ maps }) => maps.light, 'The light map sets this value.'],
  [/^specularHybrid\./, ({ maps }) => maps.pbr, 'The PBR map sets this value.'],
  [/^faceShadow\.axis$/, ({ bakedFaceMap }) => bakedFaceMap, 'A baked face map is always mirrored about its middle.'],
  [/^specularHair/, ({ part }) => part.paintedHighlight, 'The hair has a highlight painted on it.'],
];

/** Why a parameter, set in an entry of the look, changes none of these parts; or nothing if it changes one. */
export function whyIdle(session: Session, name: string, entry: Path, plans: readonly Plan[]): string {
  const probe = probeOf(session);
  if (!probe || !plans.length || plans.some(({ index }) => probe.reaches(name, entry, index))) return '';
  const drawn = plans.filter(({ index }) => probe.isDrawn(index));
  if (!drawn.length) return 'The parts that this applies to are hidden.';
  const isOverridden = drawn.some(({ index, part }) => probe.reaches(name, ['parts', part.name], index));
  if (isOverridden) return 'An edit to a role, a material or a part overrides this value.';
  const known = reasons.find(([pattern, applies]) => pattern.test(name) && drawn.some(applies));
  if (known) return known[2];
  return drawn.some(({ material }) => material.file)
    ? "The model's own maps or material files override this value."
    : 'No technique that is drawn here uses this value.';
}

/** Why no part is drawn with the technique that was chosen for the effect `name`, or nothing if one is. */
export function whyNotDrawn(
  name: string,
  effect: Effect,
  chosen: string,
  plans: readonly Plan[],
  off: readonly string[],
): string {
  if (effect.package && off.includes(effect.package)) {
    return `Not drawn: ${effect.package} is switched off, under Effect packages on the Look tab.`;
  }
  const key = name as keyof Plan['techniques'];
  if (chosen === 'off' || !plans.length || plans.some(({ techniques }) => techniques[key] === chosen)) return '';
  const willing = plans.filter(({ settings }) => settings.techniques[key] === chosen);
  const other = (willing.length ? willing : plans)
    .map(({ techniques }) => techniques[key])
    .find((each) => each !== 'off');
  const outcome = other ? `Drawn as ${labelOf(other)}` : 'Not drawn';
  if (!willing.length) return `${outcome}: the settings of a role, a material or a part override this choice.`;
  if (name === 'specular' && willing.some(({ part }) => part.paintedHighlight))
    return `${outcome}: the hair has a painted highlight.`;
  return `${outcome}: ${plans.length > 1 ? 'no part here has' : 'this part does not have'} the map or shape that this technique needs.`;
}
