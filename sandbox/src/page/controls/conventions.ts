import { mapLayouts } from '@celkit/character';
import {
  baseAlphaMeanings,
  channelNames,
  faceMapSides,
  faceMapSpaces,
  quantities,
  vertexColorMeanings,
} from '@celkit/look';
import { type Path, valueAt } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import type { Child } from '../ui/dom.ts';
import { type Choice, selectField } from '../ui/fields.ts';
import { fold } from '../ui/widgets.ts';
import { labelOf, lookLabel } from '../ui/words.ts';
import { selectionOf } from './selection.ts';

/** How the selection's maps are to be read. */
export function conventionFolds(session: Session): Child {
  const pathOf = (keys: Path): Path => [...selectionOf(session).path, ...keys];
  const isEdited = (keys: Path): boolean => valueAt(session.work.look, pathOf(keys)) !== undefined;
  const choice = (keys: Path, help: string, values: readonly string[], label = labelOf): HTMLElement =>
    selectField({
      label: labelOf(keys[keys.length - 1]),
      help,
      choices: [['', 'Automatic'], ...values.map((value): Choice => [value, label(value)])],
      read: () => (valueAt(selectionOf(session).settings, keys) as string | undefined) ?? '',
      write: (value) => session.editLook(pathOf(keys), value || undefined),
      reset: () => session.editLook(pathOf(keys), undefined),
      isEdited: () => isEdited(keys),
    });
  const layout = (): Child => [
    choice(['layout'], "The layout of the maps' channels and the ramps' rows.", mapLayouts, lookLabel),
    choice(['vertexColors'], 'Whether vertex colours tint, or hold data.', vertexColorMeanings),
    choice(['baseAlpha'], "What the base map's alpha holds.", baseAlphaMeanings),
    choice(['faceMapSpace'], "Whether the look's face map is in UVs or a front projection.", faceMapSpaces),
    choice(['faceMapSide'], 'The light side that the face map is painted for.', faceMapSides),
  ];
  const channels = (): Child =>
    Object.entries(quantities).map(([name, help]) =>
      choice(['channels', name], help, ['none', ...channelNames], String),
    );
  return [
    fold('Map layout', undefined, layout, () =>
      ['layout', 'vertexColors', 'baseAlpha', 'faceMapSpace', 'faceMapSide'].some((key) => isEdited([key])),
    ),
    fold('Channels', undefined, channels, () => isEdited(['channels'])),
  ];
}
