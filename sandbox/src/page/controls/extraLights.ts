import { type ExtraLight, lightTypes, maxLights, resolveScene } from '@celkit/look';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { enabledIf, keyed } from '../ui/live.ts';
import { actions, button, iconButton } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { parameterFields } from './parameters.ts';

/** The look's point and spot lights. */
export function extraLights(session: Session): Child {
  const lights = (): ExtraLight[] => resolveScene(session.work.look).lights;
  const write = (list: ExtraLight[]): void => session.editLook(['scene', 'lights'], list);
  const card = ({ type }: ExtraLight, index: number): HTMLElement => {
    const title = `${labelOf(type)} light ${index + 1}`;
    const fields = parameterFields(lightTypes[type], {
      read: (key) => lights()[index][key],
      isEdited: (key) => lights()[index][key] !== undefined,
      write: (key, value) => {
        const { [key]: _, ...others } = lights()[index];
        write(lights().with(index, { ...others, type, ...(value !== undefined && { [key]: value }) }));
      },
    });
    const remove = iconButton('close', `Remove ${title.toLowerCase()}`, () => write(lights().toSpliced(index, 1)));
    return el('div', { class: 'inspector', role: 'group', 'aria-label': title }, el('h3', {}, title, remove), fields);
  };
  const adders = (Object.keys(lightTypes) as ExtraLight['type'][]).map((type) =>
    enabledIf(
      () => lights().length < maxLights,
      button(`Add ${type} light`, () => write([...lights(), { type }])),
    ),
  );
  return [
    keyed(
      () => lights().map(({ type }) => type),
      () => lights().map(card),
    ),
    actions(adders),
  ];
}
