import { baseName, extensionOf } from '../../load/input/paths.ts';
import { playButton } from '../controls/playButton.ts';
import { pickFiles } from '../open/files.ts';
import type { Opener } from '../open/Opener.ts';
import { rounded } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import type { Child } from '../ui/dom.ts';
import { type Choice, selectField, sliderField } from '../ui/fields.ts';
import { keyed } from '../ui/live.ts';
import { actions, button, note, section } from '../ui/widgets.ts';

export function motionPanel(session: Session, opener: Opener): Child {
  const { player } = session;
  const changing =
    <T>(change: (value: T) => void) =>
    (value: T): void => {
      change(value);
      session.changed();
    };
  const clipField = (): HTMLElement =>
    selectField({
      label: 'Clip',
      choices: [
        ['rest', 'Rest pose'],
        ...(player.canRelax ? [['relaxed', 'At ease'] as const] : []),
        ...player.clips.map(({ name }, i): Choice => [String(i), name || `Clip ${i + 1}`]),
      ],
      read: () => (player.clip ? String(player.clipIndex) : player.standing ? 'relaxed' : 'rest'),
      write: changing((value) => {
        if (value === 'rest' || value === 'relaxed') player.stand(value);
        else player.choose(Number(value));
        player.play(true);
      }),
    });
  const transport = (duration: number): Child => [
    sliderField({
      label: 'Time',
      min: 0,
      max: duration,
      read: () => rounded(player.time, 2),
      write: changing((time) => {
        player.time = time;
        player.play(false);
      }),
    }),
    sliderField({
      label: 'Speed',
      min: 0.1,
      max: 2,
      step: 0.05,
      read: () => player.speed,
      write: changing((speed) => Object.assign(player, { speed })),
    }),
  ];
  const expressions = (): Child => {
    const all = session.model?.prepared.character.expressions ?? [];
    if (!all.length) return note('This model has no expressions.');
    const sliders = all.map(({ name, binary }, index) =>
      sliderField({
        label: name,
        min: 0,
        max: 1,
        step: binary ? 1 : 0.01,
        read: () => player.weights[index],
        write: changing((weight) => player.weights.set([weight], index)),
      }),
    );
    const clear = changing<void>(() => player.weights.fill(0));
    return [sliders, actions(button('Clear expressions', clear))];
  };
  const motionFiles = (): Child => {
    const files = session.model?.origin?.files.filter(({ path }) => extensionOf(path) === 'vmd') ?? [];
    return (
      files.length > 1 &&
      selectField({
        label: 'Motion file',
        choices: [['-1', 'Choose…'], ...files.map(({ path }, index): Choice => [String(index), baseName(path)])],
        read: () => String(files.findIndex(({ path }) => path === player.motion?.path)),
        write: (index) => index !== '-1' && opener.openMotion(files[Number(index)]),
      })
    );
  };
  const open = (): void => pickFiles({ accept: '.vmd' }, (files) => opener.take(files));
  return [
    section(
      'Motion',
      keyed(() => [session.model?.origin], motionFiles),
      keyed(() => [session.performer, player.clips], clipField),
      keyed(
        () => [player.clip],
        () => [
          player.clip && player.clip.duration > 0 && transport(player.clip.duration),
          actions(player.clip && playButton(session), button('Open VMD…', open)),
        ],
      ),
      note('Hair and cloth are not simulated.'),
    ),
    section(
      'Expressions',
      keyed(() => [session.model?.source], expressions),
    ),
  ];
}
