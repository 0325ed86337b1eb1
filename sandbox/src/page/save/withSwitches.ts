import { type Effect, type Look, materialEffects, sceneEffects } from '@celkit/look';
import { type Path, valueAt, withValue } from '../state/lookEdits.ts';

/** A look that draws as `look` does with the packages of `off` switched off, for a host that has no such switches. */
export function withSwitches(look: Look, off: readonly string[]): Look {
  const choicesIn = (entry: Path, effects: Record<string, Effect>): Path[] =>
    Object.keys(effects)
      .filter((name) => off.some((each) => each === effects[name].package))
      .map((name) => [...entry, 'techniques', name]);
  const overrides = (['roles', 'materials', 'parts'] as const)
    .flatMap((group) => Object.keys(look[group] ?? {}).flatMap((name) => choicesIn([group, name], materialEffects)))
    .filter((path) => valueAt(look, path) !== undefined);
  return [...choicesIn(['scene'], sceneEffects), ...choicesIn(['defaults'], materialEffects), ...overrides].reduce(
    (switched, path) => withValue(switched, path, 'off'),
    look,
  );
}
