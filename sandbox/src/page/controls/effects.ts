import type { ParameterSet } from '@celkit/core';
import { type Effect, type ParameterValues, parameterSets } from '@celkit/look';
import { type Path, valueAt, withValue } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { selectInput, switchInput } from '../ui/fields.ts';
import { keyed, live, liveText, shownIf } from '../ui/live.ts';
import { actions, button, fold, note } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { gradientEditor } from './gradient.ts';
import { parameterFields, type ValueStore } from './parameters.ts';

/** The part of a look that a list of effects edits: the scene, or a scope of materials. */
export interface EffectTarget {
  path: Path;
  techniques: Record<string, string>;
  parameters: ParameterValues;
  /** The techniques that are really drawn, where the model may lack what the chosen ones need. */
  drawn?: Record<string, string>;
}

function setControls(session: Session, target: () => EffectTarget, set: ParameterSet): Child {
  const pathOf = (...keys: string[]): Path => [...target().path, 'parameters', set.name, ...keys];
  const store: ValueStore = {
    read: (key) => target().parameters[set.name]?.[key],
    write: (key, value) => session.editLook(pathOf(key), value),
    isEdited: (key) => valueAt(session.work.look, pathOf(key)) !== undefined,
  };
  if (set.name === 'rampGradient') return gradientEditor(store, (values) => session.editLook(pathOf(), values));
  return el('div', { role: 'group', 'aria-label': labelOf(set.name) }, parameterFields(set, store));
}

/** One effect: its choice of technique, and folded beneath, that technique's parameters. */
export function effectFold(
  session: Session,
  target: () => EffectTarget,
  name: string,
  effect: Effect,
  more?: () => Child,
): HTMLElement {
  const chosen = (): string => target().techniques[name];
  const choose = (technique: string): void => session.editLook([...target().path, 'techniques', name], technique);
  const setNames = Object.keys(parameterSets({ [name]: effect }));
  const editedPaths = (): Path[] =>
    [['techniques', name], ...setNames.map((set) => ['parameters', set])]
      .map((keys) => [...target().path, ...keys])
      .filter((path) => valueAt(session.work.look, path) !== undefined);
  const isEdited = (): boolean => editedPaths().length > 0;
  const reset = (): void =>
    session.edit({ look: editedPaths().reduce((look, path) => withValue(look, path, undefined), session.work.look) });

  const hindrance = (): string => {
    if (chosen() === 'off') return '';
    if (effect.package && session.work.off.includes(effect.package)) {
      return `Not drawn: ${effect.package} is switched off on the Look tab.`;
    }
    const drawn = target().drawn?.[name] ?? chosen();
    if (drawn === chosen()) return '';
    return `${drawn === 'off' ? 'Not drawn' : `Drawn as ${labelOf(drawn)}`}: this material lacks the map or shape for it.`;
  };
  const body = (): Child => [
    liveText(el('p', { class: 'note caution' }), hindrance),
    keyed(
      () => [chosen()],
      () => {
        const { help, parameters } = effect.techniques[chosen()];
        return [
          note(chosen() === 'off' ? 'Off, at no cost.' : help),
          parameters.map((set) => setControls(session, target, set)),
          chosen() !== 'off' && more?.(),
        ];
      },
    ),
    shownIf(isEdited, actions(button(`Reset ${effect.label.toLowerCase()}`, reset))),
  ];

  const names = Object.keys(effect.techniques);
  const label = `${effect.label} technique`;
  const chooser =
    names.join() === 'off,on'
      ? switchInput({ label, read: () => chosen() === 'on', write: (on) => choose(on ? 'on' : 'off') })
      : names.length > 1 &&
        selectInput({ label, choices: names.map((key) => [key, labelOf(key)]), read: chosen, write: choose });
  return live(fold(effect.label, chooser, body, isEdited), (row) => row.classList.toggle('idle', hindrance() !== ''));
}
