import type { Session } from '../state/Session.ts';
import { el, isTyping } from '../ui/dom.ts';
import { live } from '../ui/live.ts';
import type { Hit } from './FaceSurface.ts';
import type { Painter } from './Painter.ts';

const eraserButton = 32;

function listenForKeys(session: Session, painter: Painter): void {
  const commands: Record<string, () => void> = {
    '[': () => painter.set({ size: Math.floor(painter.size / 1.2) }),
    ']': () => painter.set({ size: Math.ceil(painter.size * 1.2) }),
    x: () => painter.set({ paints: painter.paints === 'shadow' ? 'light' : 'shadow' }),
    escape: () => session.set({ painting: false }),
  };
  addEventListener('keydown', (event) => {
    const isTaken = isTyping(event) || event.metaKey || (event.ctrlKey && !event.altKey);
    if (painter.isActive && !isTaken && !document.querySelector('dialog')) commands[event.key.toLowerCase()]?.();
  });
}

/**
 * Takes the presses that land on the face while painting, and leaves the rest to the camera, whose listeners must
 * come later. Returns the ring that shows the brush.
 */
export function brush(canvas: HTMLElement, session: Session, painter: Painter): HTMLElement {
  const ring = el('div', { class: 'brush' });
  let pointer: PointerEvent | undefined;
  let hit: Hit | undefined;
  let stroking: number | undefined;

  const show = (): void => {
    const isShown = Boolean(painter.isActive && pointer && hit);
    ring.hidden = !isShown;
    canvas.classList.toggle('painting', isShown);
    if (!pointer || !hit) return;
    const width = `${(painter.radius / hit.halfHeight) * canvas.clientHeight}px`;
    Object.assign(ring.style, { left: `${pointer.offsetX}px`, top: `${pointer.offsetY}px`, width });
    ring.classList.toggle('lightens', (painter.paints === 'light') !== pointer.altKey);
  };
  const aim = (event: PointerEvent): void => {
    const half = canvas.clientHeight / 2;
    pointer = event;
    hit = painter.hit((event.offsetX - canvas.clientWidth / 2) / half, 1 - event.offsetY / half);
    show();
  };
  const drag = ({ pointerType, pressure }: PointerEvent): void =>
    painter.drag(hit, pointerType === 'pen' ? Math.max(Math.sqrt(pressure), 0.2) : 1);

  canvas.addEventListener('pointerdown', (event) => {
    const erases = event.buttons === eraserButton;
    const movesView = event.shiftKey || event.ctrlKey || event.metaKey || !(event.buttons === 1 || erases);
    // A palm that comes down during a stroke must not turn the head.
    if (stroking !== undefined) event.stopImmediatePropagation();
    if (!painter.isActive || stroking !== undefined || movesView || !event.isPrimary) return;
    aim(event);
    if (!hit) return;
    event.stopImmediatePropagation();
    canvas.setPointerCapture(event.pointerId);
    stroking = event.pointerId;
    painter.press(event.altKey || erases);
    drag(event);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (!painter.isActive || (stroking !== undefined && stroking !== event.pointerId)) return;
    if (stroking === undefined && event.buttons) hit = undefined;
    else aim(event);
    if (stroking === undefined) show();
    else drag(event);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    canvas.addEventListener(type, ({ pointerId }) => {
      if (pointerId !== stroking) return;
      stroking = undefined;
      painter.release();
    });
  }
  canvas.addEventListener('pointerleave', () => {
    pointer = undefined;
    show();
  });
  listenForKeys(session, painter);
  return live(ring, show);
}
