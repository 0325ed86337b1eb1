import type { Viewport } from '../stage/Viewport.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { field, sliderField, switchField } from '../ui/fields.ts';
import { icon } from '../ui/icons.ts';
import { keyed } from '../ui/live.ts';
import { actions, button, note, segments } from '../ui/widgets.ts';
import { brushSizes, type Painter } from './Painter.ts';

const paints = [
  ['shadow', 'Shadow'],
  ['light', 'Light'],
] as const;

/** Starts the brush, and while it is out has its settings. */
export function paintControls(session: Session, painter: Painter, viewport: Viewport): HTMLElement {
  const start = (): void => {
    painter.start();
    viewport.reframe('face');
  };
  const key = (text: string): HTMLElement => el('kbd', {}, text);
  const settings = (): Child => [
    field(
      { label: 'Brush' },
      segments(
        'Brush',
        paints,
        () => painter.paints,
        (value) => painter.set({ paints: value }),
      ),
    ),
    sliderField({
      label: 'Brush size',
      ...brushSizes,
      step: 1,
      read: () => painter.size,
      write: (size) => painter.set({ size }),
    }),
    switchField({
      label: 'Mirror',
      help: 'Light from the other side gets the same stroke.',
      read: () => painter.mirrored,
      write: (mirrored) => painter.set({ mirrored }),
    }),
    switchField({
      label: 'Hide the hair',
      read: () => session.hidesHair,
      write: (hidesHair) => session.set({ hidesHair }),
    }),
    note(
      'Drag beside the face to turn it. ',
      key('X'),
      ' or ',
      key('Alt'),
      ' swaps shadow and light; ',
      key('['),
      ' and ',
      key(']'),
      ' size the brush.',
    ),
    actions(button('Done', () => session.set({ painting: false }), { class: 'button primary' })),
  ];
  return keyed(
    () => [painter.isActive],
    () =>
      painter.isActive
        ? el('div', { class: 'inspector', role: 'group', 'aria-label': 'Painting' }, settings())
        : actions(button([icon('brush'), 'Paint the shadow'], start, { class: 'button primary' })),
  );
}
