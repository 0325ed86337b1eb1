import { vec3 } from 'gl-matrix';
import { directionOf } from '../../render/index.ts';
import { clamp, wrapDegrees } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { onArrows } from '../ui/dom.ts';

const degreesPerPixel = 0.4;
/** A press that moves fewer pixels than this is a click. */
const clickSlack = 5;

/** Mouse, touch and keyboard control of the camera, and with Shift of the light. */
export function orbit(canvas: HTMLElement, session: Session, onClick: (event: PointerEvent) => void): void {
  const { camera, light } = session;
  const turn = (x: number, y: number): void => {
    camera.azimuth = wrapDegrees(camera.azimuth - x * degreesPerPixel);
    camera.elevation = clamp(camera.elevation + y * degreesPerPixel, -89, 89);
    session.changed();
  };
  const moveLight = (x: number, y: number): void => {
    light.azimuth = wrapDegrees(light.azimuth + x * degreesPerPixel);
    light.elevation = clamp(light.elevation - y * degreesPerPixel, -90, 90);
    session.set({ circling: false });
  };
  const pan = (x: number, y: number): void => {
    const metres = (2 * camera.distance * Math.tan((camera.fov * Math.PI) / 360)) / canvas.clientHeight;
    const right = directionOf(vec3.create(), { azimuth: camera.azimuth + 90, elevation: 0 });
    const up = directionOf(vec3.create(), { azimuth: camera.azimuth, elevation: camera.elevation + 90 });
    vec3.scaleAndAdd(camera.target, camera.target, right, -x * metres);
    vec3.scaleAndAdd(camera.target, camera.target, up, y * metres);
    session.set({ frame: undefined });
  };
  const zoom = (factor: number): void => {
    camera.distance = clamp(camera.distance * factor, 0.1, 100);
    session.set({ frame: undefined });
  };

  const pointers = new Map<number, { x: number; y: number }>();
  let travelled = 0;
  canvas.addEventListener('pointerdown', ({ pointerId, clientX, clientY }) => {
    canvas.setPointerCapture(pointerId);
    pointers.set(pointerId, { x: clientX, y: clientY });
    travelled = pointers.size > 1 ? Infinity : 0;
  });
  canvas.addEventListener('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = { x: event.clientX, y: event.clientY };
    const [x, y] = [to.x - from.x, to.y - from.y];
    travelled = Math.max(travelled, Math.hypot(x, y));
    if (travelled < clickSlack) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((pointer) => pointer !== to);
    if (other) {
      const gap = (point: typeof to): number => Math.max(Math.hypot(point.x - other.x, point.y - other.y), 1);
      pan(x / 2, y / 2);
      zoom(gap(from) / gap(to));
    } else if (event.buttons > 1 || event.ctrlKey || event.metaKey) pan(x, y);
    else if (event.shiftKey) moveLight(x, y);
    else turn(x, y);
  });
  canvas.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travelled < clickSlack && event.button === 0) onClick(event);
  });
  canvas.addEventListener('pointercancel', ({ pointerId }) => pointers.delete(pointerId));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // A pinch on a trackpad comes as small steps with Ctrl; some mice count in lines.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 6 : 1);
    zoom(Math.exp(clamp(pixels, -200, 200) * 0.0012));
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });

  onArrows(canvas, (x, y, { shiftKey, ctrlKey }) => (shiftKey ? moveLight : ctrlKey ? pan : turn)(x * 20, y * -20));
  canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey && ['+', '=', '-'].includes(key)) zoom(key === '-' ? 1.15 : 1 / 1.15);
  });
}
