import { type Effect, resolveScene, sceneEffects } from '@celkit/look';
import { type Bearing, defaultBackground } from '../../render/index.ts';
import { type EffectTarget, effectFold } from '../controls/effects.ts';
import { extraLights } from '../controls/extraLights.ts';
import { presetChoices } from '../state/link.ts';
import type { Session } from '../state/Session.ts';
import { choosePreset } from '../state/settings.ts';
import { hexOf } from '../ui/color.ts';
import type { Child } from '../ui/dom.ts';
import { colorInput, field, selectField, sliderField, switchField } from '../ui/fields.ts';
import { section } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';

function bearingFields(bearing: Bearing, onChange: () => void): Child {
  return (['azimuth', 'elevation'] as const).map((angle) => {
    const max = angle === 'azimuth' ? 180 : 90;
    const write = (value: number): void => {
      bearing[angle] = value;
      onChange();
    };
    return sliderField({
      label: labelOf(angle),
      min: -max,
      max,
      step: 1,
      read: () => Math.round(bearing[angle]),
      write,
    });
  });
}

export function scenePanel(session: Session): Child {
  const { camera, light } = session;
  const { world, ...otherEffects } = sceneEffects;
  const target = (): EffectTarget => ({ path: ['scene'], plans: [], ...resolveScene(session.work.look) });
  const setCamera = (fields: Partial<typeof camera>): void => {
    Object.assign(camera, fields);
    session.changed();
  };
  const background = {
    label: 'Background',
    read: () => session.background,
    write: (color: string) => session.set({ background: color }),
    reset: () => session.set({ background: hexOf(defaultBackground) }),
    isEdited: () => session.background !== hexOf(defaultBackground),
  };
  return [
    section(
      'Light',
      selectField({
        label: 'Light preset',
        choices: presetChoices.map((name) => [name, labelOf(name)]),
        read: () => session.preset ?? 'studio',
        write: (name) => choosePreset(session, name as (typeof presetChoices)[number]),
      }),
      bearingFields(light, () => session.set({ circling: false })),
      switchField({ label: 'Circle', read: () => session.circling, write: (circling) => session.set({ circling }) }),
      effectFold(session, target, 'world', world),
    ),
    section(
      'Scene effects',
      Object.entries<Effect>(otherEffects).map(([name, effect]) =>
        effectFold(session, target, name, effect, name === 'extraLights' ? () => extraLights(session) : undefined),
      ),
    ),
    section(
      'Camera',
      bearingFields(camera, () => session.changed()),
      sliderField({
        label: 'Field of view',
        min: 5,
        max: 90,
        step: 1,
        read: () => camera.fov,
        write: (fov) => setCamera({ fov }),
      }),
      switchField({
        label: 'Orthographic',
        read: () => camera.orthographic,
        write: (orthographic) => setCamera({ orthographic }),
      }),
      field(background, colorInput(background)),
    ),
  ];
}
