import type { Orbit } from './Orbit.ts';

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const zooms: Record<string, number> = { '+': 0.8, '=': 0.8, PageUp: 0.8, '-': 1.25, PageDown: 1.25 };

/** Whether the wheel has anything to scroll here. What lies round a frame cannot be known. */
function pageScrolls(host: Element): boolean {
  let above: Element | null | undefined = host;
  while (above) {
    const mayScroll = above === document.scrollingElement || /auto|scroll/.test(getComputedStyle(above).overflowY);
    if (mayScroll && above.scrollHeight > above.clientHeight + 1) return true;
    above = above.assignedSlot ?? above.parentElement ?? (above.getRootNode() as ShadowRoot).host;
  }
  return window.parent !== window;
}

/** Mouse, touch and keys, for as long as the host has `camera-controls`. */
export function listenToUser(
  host: HTMLElement,
  canvas: HTMLCanvasElement,
  orbit: Orbit,
  onChange: () => void,
  signal: AbortSignal,
): void {
  const allows = (action: 'zoom' | 'pan'): boolean => !host.hasAttribute(`disable-${action}`);
  /** A handler gives whether it moved the camera. */
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => boolean,
  ): void => {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      if (!host.hasAttribute('camera-controls') || !handle(event)) return;
      event.preventDefault();
      onChange();
    };
    canvas.addEventListener(type, listener, { signal, passive: false });
  };
  /** By shares of the picture's height, rightward and downward. */
  const drag = (x: number, y: number, pans: boolean): void => {
    if (!pans) orbit.turn(-5 * x, -3 * y);
    else if (allows('pan')) orbit.pan(-x, y);
  };

  const pointers = new Map<number, PointerEvent>();
  on('pointerdown', (event) => {
    pointers.set(event.pointerId, event);
    canvas.setPointerCapture(event.pointerId);
    return false;
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    canvas.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId), { signal });
  on('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return false;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((each) => each !== event);
    const span = canvas.clientHeight * pointers.size;
    const pans = other !== undefined || event.shiftKey || event.buttons > 1;
    drag((event.clientX - before.clientX) / span, (event.clientY - before.clientY) / span, pans);
    if (other && allows('zoom')) {
      const apart = ({ clientX, clientY }: PointerEvent): number =>
        Math.max(Math.hypot(clientX - other.clientX, clientY - other.clientY), 1);
      orbit.zoom(apart(before) / apart(event));
    }
    return true;
  });
  // One finger may scroll the page. Two belong to the model.
  on('touchmove', ({ targetTouches, cancelable }) => cancelable && targetTouches.length > 1 && allows('zoom'));
  on('contextmenu', () => allows('pan'));
  on('wheel', ({ deltaY, deltaMode, ctrlKey, metaKey }) => {
    if (!allows('zoom') || (!ctrlKey && !metaKey && pageScrolls(host))) return false;
    const pixels = deltaY * (deltaMode === 0 ? 1 : 30);
    // A trackpad's pinch comes as small steps with Ctrl.
    orbit.zoom(Math.exp(Math.max(-0.2, Math.min(pixels * (ctrlKey ? 0.01 : 0.0015), 0.2))));
    return true;
  });
  on('keydown', ({ key, shiftKey, ctrlKey, metaKey, altKey }) => {
    if (ctrlKey || metaKey || altKey) return false;
    if (key in arrows) drag(0.05 * arrows[key][0], 0.05 * arrows[key][1], shiftKey);
    else if (key in zooms && allows('zoom')) orbit.zoom(zooms[key]);
    else if (key === 'Home') orbit.reset();
    else return false;
    return true;
  });
}
