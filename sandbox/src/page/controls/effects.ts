import type { ParameterSet } from '@celkit/core';
import { type Effect, type ParameterValues, parameterSets, regionalSets, regionNames } from '@celkit/look';
import { type Path, valueAt, withValue } from '../state/lookEdits.ts';
import type { Plan } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import type { Child } from '../ui/dom.ts';
import { selectInput, switchInput } from '../ui/fields.ts';
import { dimmedIf, keyed, shownIf } from '../ui/live.ts';
import { actions, button, fold, idleNote, note } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { gradientEditor } from './gradient.ts';
import { whyIdle, whyNotDrawn } from './idle.ts';
import { parameterFields, type ValueStore } from './parameters.ts';
import { type Region, regionField, regionsIn } from './regions.ts';

/** The part of a look that a list of effects edits: the scene, or a scope of materials. */
export interface EffectTarget {
  path: Path;
  techniques: Record<string, string>;
  parameters: ParameterValues;
  /** The same for each region of the light map. */
  regions?: readonly ParameterValues[];
  /** How its parts are really drawn: the model may lack what the chosen techniques need. */
  plans: readonly Plan[];
}

function setControls(session: Session, target: () => EffectTarget, set: ParameterSet, hindrance: () => string): Child {
  const region = (): Region | undefined =>
    set.name in regionalSets ? regionsIn(target().plans).find((name) => name === session.region) : undefined;
  const pathOf = (...keys: string[]): Path => {
    const name = region();
    return [...target().path, ...(name ? ['regions', name] : ['parameters']), set.name, ...keys];
  };
  const store: ValueStore = {
    read: (key) => {
      const name = region();
      return (name ? target().regions?.[Number(name)] : target().parameters)?.[set.name]?.[key];
    },
    write: (key, value) => session.editLook(pathOf(key), value),
    isEdited: (key) => valueAt(session.work.look, pathOf(key)) !== undefined,
    whyIdle: (key) => (hindrance() ? '' : whyIdle(session, `${set.name}.${key}`, target().path, target().plans)),
  };
  if (set.name === 'rampGradient') return gradientEditor(store, (values) => session.editLook(pathOf(), values));
  return parameterFields(set, store);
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
    [
      ['techniques', name],
      ...setNames.flatMap((set) => [['parameters', set], ...regionNames.map((region) => ['regions', region, set])]),
    ]
      .map((keys) => [...target().path, ...keys])
      .filter((path) => valueAt(session.work.look, path) !== undefined);
  const isEdited = (): boolean => editedPaths().length > 0;
  const reset = (): void =>
    session.edit({ look: editedPaths().reduce((look, path) => withValue(look, path, undefined), session.work.look) });

  const hindrance = (): string => whyNotDrawn(name, effect, chosen(), target().plans, session.work.off);
  const body = (): Child => [
    idleNote(hindrance),
    keyed(
      () => [chosen()],
      () => {
        const { help, parameters } = effect.techniques[chosen()];
        return [
          note(chosen() === 'off' ? 'Off. It takes no GPU time.' : help),
          parameters.some((set) => set.name in regionalSets) && regionField(session, () => regionsIn(target().plans)),
          parameters.map((set) => setControls(session, target, set, hindrance)),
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
  return dimmedIf(hindrance, fold(effect.label, chooser, body, isEdited));
}
