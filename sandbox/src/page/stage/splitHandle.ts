import { hasEdits } from '../state/lookEdits.ts';
import { clamp } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { el, onArrows, onDrag } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import { live, liveText } from '../ui/live.ts';
import { lookLabel } from '../ui/words.ts';

/** The line between the two looks of the split view. */
export function splitHandle(session: Session, canvas: HTMLElement): HTMLElement {
  const ownLabel = (): string => {
    const { look } = session.work;
    return look.name ?? `${lookLabel(look.extends ?? 'star-rail')}${hasEdits(look) ? ', edited' : ''}`;
  };
  const handle = el(
    'div',
    { class: 'split', tabindex: 0, role: 'slider', 'aria-label': 'Split', 'aria-valuemin': 0, 'aria-valuemax': 100 },
    liveText(el('span', { class: 'tag left' }), ownLabel),
    liveText(el('span', { class: 'tag right' }), () => lookLabel(session.compare ?? '')),
    el('span', { class: 'grip' }, icon('sides')),
  );
  const move = (split: number): void => session.set({ split: clamp(split, 0.02, 0.98) });
  onDrag(handle, ({ clientX }) => {
    const { left, width } = canvas.getBoundingClientRect();
    move((clientX - left) / width);
  });
  onArrows(handle, (x, y) => move(session.split + 0.02 * (x + y)));
  return live(handle, () => {
    handle.style.left = `${100 * session.split}%`;
    handle.setAttribute('aria-valuenow', String(Math.round(100 * session.split)));
  });
}
