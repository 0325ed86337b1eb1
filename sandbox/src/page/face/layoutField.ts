import { selectField } from '../ui/fields.ts';
import type { FaceLayout } from './faceMap.ts';

export function layoutField(read: () => FaceLayout, write: (layout: FaceLayout) => void): HTMLElement {
  return selectField({
    label: 'Painted on',
    choices: [
      ['uv', "The face's UVs"],
      ['projection', 'The baked projection'],
    ],
    read,
    write: (layout) => write(layout as FaceLayout),
  });
}
