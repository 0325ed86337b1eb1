import { materialEffects, resolveMaterial } from '@celkit/look';
import type { Session } from '../state/Session.ts';
import { switchField } from '../ui/fields.ts';
import { section } from '../ui/widgets.ts';
import { plansOf } from './selection.ts';

const guesses = {
  lastingShadow: 'Keeps a shadow under the chin and in deep folds.',
  inferredMetal: 'Draws gold and silver trim as metal.',
  inferredStockings: 'Draws parts that are named or coloured like stockings as sheer.',
  paintedHighlight: 'Adds no highlight ring to hair that has a painted highlight.',
};

/** A switch for each thing that preparation infers where no map says it. */
export function guessSection(session: Session): HTMLElement {
  const switches = (Object.keys(guesses) as (keyof typeof guesses)[]).map((name) => {
    const isOn = (): boolean =>
      [resolveMaterial(session.work.look), ...plansOf(session).map(({ settings }) => settings)].some(
        ({ techniques }) => techniques[name] === 'on',
      );
    const write = (on: boolean): void => session.editLook(['defaults', 'techniques', name], on ? 'on' : 'off');
    return switchField({ label: materialEffects[name].label, help: guesses[name], read: isOn, write });
  });
  return section('Guesses', switches);
}
