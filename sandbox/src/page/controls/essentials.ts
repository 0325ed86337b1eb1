import { roles as allRoles } from '@celkit/character';
import type { Parameter } from '@celkit/core';
import {
  type Effect,
  type Look,
  materialEffects,
  type ParameterValue,
  parameterSets,
  resolveMaterial,
  resolveScene,
  sceneEffects,
} from '@celkit/look';
import { valueAt } from '../state/lookEdits.ts';
import { memo } from '../state/memo.ts';
import type { Plan } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import type { Child } from '../ui/dom.ts';
import { keyed, when } from '../ui/live.ts';
import { button, section } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { isKnobEdited, isOfScene, type Knob, readKnob, turnKnob, withRamps } from './essentialEdits.ts';
import { type Essential, essentials, usefulMaxima } from './essentialList.ts';
import { rampReason, rampSlots, whyIdle } from './idle.ts';
import { parameterField } from './parameters.ts';
import { parameterNamed, probeOf } from './probe.ts';
import { plansOf } from './selection.ts';

const effects = Object.entries<Effect>({ ...materialEffects, ...sceneEffects });

interface Resolved extends Knob {
  idle: string;
  /** The lead part's own, which a game's material files may have set. */
  value?: ParameterValue;
}

/** Whether any of these choices of technique has a parameter. */
function isChosen(name: string, choices: Record<string, string>[]): boolean {
  return effects.some(([key, { techniques }]) =>
    choices.some((chosen) => techniques[chosen[key]]?.parameters.some((set) => name.startsWith(`${set.name}.`))),
  );
}

function whyNotChosen(name: string, chosen: Record<string, string>, off: readonly string[]): string {
  const [key, effect] = effects.find(([, each]) => name.split('.')[0] in parameterSets({ each })) as [string, Effect];
  if (effect.package && off.includes(effect.package)) return `The ${effect.package} package is switched off below.`;
  const state = chosen[key] === 'off' ? 'off' : `set to ${labelOf(chosen[key])}`;
  return `${effect.label} is ${state}, under ${isOfScene(name) ? 'Scene' : 'Materials'}.`;
}

/** The parameter that an essential stands for now, and why that does nothing if it does not. */
function resolve(session: Session, { parameters, roles }: Essential, all: Plan[]): Resolved {
  const { look, off } = session.work;
  const probe = probeOf(session);
  const order = [...(roles ?? []), 'cloth', 'hair', 'skin', ...allRoles] as const;
  const plans = all
    .filter(({ index, part }) => probe?.isDrawn(index) && (roles?.includes(part.role) ?? true))
    .sort((a, b) => order.indexOf(a.part.role) - order.indexOf(b.part.role));
  const inScene = isOfScene(parameters[0]);
  for (const { index, part, techniques, regions } of inScene ? [] : plans) {
    const name = parameters.find(
      (each) => isChosen(each, [techniques]) && probe?.reaches(each, ['roles', part.role], index),
    );
    if (name)
      return {
        name,
        lead: part.role,
        roles,
        idle: '',
        value: valueAt(regions.values[0], name.split('.')) as ParameterValue | undefined,
      };
  }

  const lead = plans[0]?.part.role ?? order[0];
  const { techniques } = inScene
    ? resolveScene(look, off)
    : (plans[0]?.settings ?? resolveMaterial(look, lead, undefined, off));
  const chosen = parameters.find((each) => isChosen(each, [techniques]));
  const knob = { name: chosen ?? parameters[0], lead, roles };
  if (!chosen) return { ...knob, idle: whyNotChosen(knob.name, techniques, off) };
  if (inScene || !probe) return { ...knob, idle: '' };
  return {
    ...knob,
    idle: plans.length ? whyIdle(session, chosen, ['roles', lead], plans) : `No part has the ${lead} role.`,
  };
}

/** A ramp that the user gave a material or a part is theirs to take off. */
function namesRamp({ materials, parts }: Look): boolean {
  return Object.values({ ...materials, ...parts }).some(({ maps }) => rampSlots.some((slot) => maps?.[slot]));
}

function essentialField(session: Session, essential: Essential): HTMLElement {
  const resolved = memo((plans: Plan[], _probe: unknown) => resolve(session, essential, plans));
  const knob = (): Resolved => resolved(plansOf(session), probeOf(session));
  const isEdited = (): boolean => isKnobEdited(session.work.look, knob());
  const withOwnRamps = (look: Look): Look => (knob().name.startsWith('shade.') ? withRamps(look, knob(), true) : look);
  const replaceRamp = (): void => session.edit({ look: withRamps(session.work.look, knob(), false) });
  const isUnderRamp = (): boolean => knob().idle === rampReason && !namesRamp(session.work.look);
  const parameter = ({ name } = knob()): Parameter => {
    const whole = parameterNamed(name);
    return { ...whole, max: usefulMaxima[name] ?? whole.max };
  };
  return keyed(
    () => [knob().name],
    () => [
      parameterField(parameter(), {
        label: essential.label,
        read: () => (isEdited() ? undefined : knob().value) ?? readKnob(session.work.look, knob()),
        write: (value) => session.edit({ look: turnKnob(session.work.look, knob(), value) }, essential.label),
        reset: () => session.edit({ look: turnKnob(withOwnRamps(session.work.look), knob(), undefined) }),
        isEdited: () => isEdited() || withOwnRamps(session.work.look) !== session.work.look,
        whyIdle: () => knob().idle,
      }),
      when(isUnderRamp, () => button('Use a colour instead', replaceRamp, { class: 'link' })),
    ],
  );
}

/** The first tab's controls, in plain words. */
export function essentialSections(session: Session): Child {
  return Object.entries(essentials).map(([title, group]) =>
    section(
      title,
      group.map((essential) => essentialField(session, essential)),
    ),
  );
}
