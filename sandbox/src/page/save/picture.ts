import type { Viewport } from '../stage/Viewport.ts';
import type { Session } from '../state/Session.ts';
import { showDialog } from '../ui/dialog.ts';
import { field, numberInput, switchField } from '../ui/fields.ts';
import { actions, button, note, segments } from '../ui/widgets.ts';
import { stemOf } from '../ui/words.ts';
import { savePng } from './download.ts';

const presets = [
  ['1080x1350', 'Portrait'],
  ['2048x2048', 'Square'],
  ['1920x1080', 'Full HD'],
  ['3840x2160', '4K'],
] as const;

/** Kept for the next picture. */
const picture = { width: 1080, height: 1350, transparent: false };

export function showPictureDialog(session: Session, viewport: Viewport): void {
  const max = viewport.largestPicture;
  const side = (key: 'width' | 'height', label: string): HTMLElement => {
    const write = (value: number): void => void Object.assign(picture, { [key]: Math.round(value) });
    return field({ label }, numberInput({ label, min: 1, max, read: () => picture[key], write }));
  };
  const save = (): Promise<boolean> =>
    session.notices.during('Saving the picture', async () => {
      // Lets the progress show before the drawing blocks the page.
      await new Promise((resolve) => setTimeout(resolve, 50));
      const image = viewport.capture(picture.width, picture.height, picture.transparent);
      await savePng(`${stemOf(session.model?.source.fileName ?? 'celkit')}.png`, image);
    });
  showDialog('Save a picture', (close) => [
    segments(
      'Usual sizes',
      presets,
      () => `${picture.width}x${picture.height}`,
      (size) => {
        [picture.width, picture.height] = size.split('x').map(Number);
      },
    ),
    side('width', 'Width'),
    side('height', 'Height'),
    switchField({
      label: 'Transparent background',
      read: () => picture.transparent,
      write: (transparent) => Object.assign(picture, { transparent }),
    }),
    note(`Up to ${max} pixels a side on this GPU.`),
    actions(
      button(
        'Save PNG',
        () => {
          close();
          save();
        },
        { class: 'button primary' },
      ),
    ),
  ]);
}
