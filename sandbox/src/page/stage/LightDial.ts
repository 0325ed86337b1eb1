import { clamp, wrapDegrees } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { el, onArrows, onDrag, svg } from '../ui/dom.ts';
import { live } from '../ui/live.ts';

const radians = Math.PI / 180;
/** The sun is over the ball while it is in front of the character, and between ball and ring while behind. */
const ball = 27;
const ring = 41;

/** A shaded ball with a sun to drag, seen as the camera sees the character. */
export class LightDial {
  readonly element: HTMLElement;
  private readonly waxing = svg('ellipse', { class: 'lit', ry: ball });
  private readonly waning = svg('ellipse', { class: 'shade', ry: ball });
  private readonly sun = svg('circle', { class: 'sun', r: 7 });
  private readonly rotation: SVGTransform;

  constructor(private readonly session: Session) {
    const half = svg('path', { class: 'lit', d: `M0 ${-ball}a${ball} ${ball} 0 010 ${2 * ball}z` });
    const turning = svg('g', { transform: 'rotate(0)' }, half, this.waxing, this.waning, this.sun);
    this.rotation = turning.transform.baseVal.getItem(0);
    const circles = [svg('circle', { class: 'ring', r: ring }), svg('circle', { class: 'shade', r: ball })];
    const attributes = { class: 'dial', tabindex: 0, role: 'slider', 'aria-label': 'Light direction' };
    this.element = el(
      'div',
      { ...attributes, title: 'Drag the light', 'aria-valuemin': -180, 'aria-valuemax': 180 },
      svg('svg', { viewBox: '-50 -50 100 100' }, circles, turning),
    );
    const { light } = session;
    onDrag(this.element, (event) => this.drag(event));
    onArrows(this.element, (x, y) => this.aim(light.azimuth + 5 * x, light.elevation + 5 * y));
    live(this.element, (element) => {
      const [azimuth, elevation] = [Math.round(light.azimuth), Math.round(light.elevation)];
      element.setAttribute('aria-valuenow', String(azimuth));
      element.setAttribute('aria-valuetext', `azimuth ${azimuth}°, elevation ${elevation}°`);
      this.draw();
    });
  }

  /** Sets numbers and not attributes, so that a circling light makes no garbage. */
  draw(): void {
    const { light, camera } = this.session;
    const turn = (light.azimuth - camera.azimuth) * radians;
    const tilt = camera.elevation * radians;
    const level = Math.cos(light.elevation * radians);
    const height = Math.sin(light.elevation * radians);
    const ahead = Math.cos(turn) * level;
    const up = height * Math.cos(tilt) - ahead * Math.sin(tilt);
    const near = clamp(height * Math.sin(tilt) + ahead * Math.cos(tilt), -1, 1);
    const quarters = Math.acos(near) / (Math.PI / 2);
    this.rotation.setRotate(Math.atan2(-up, Math.sin(turn) * level) / radians, 0, 0);
    this.waxing.rx.baseVal.value = ball * Math.max(near, 0);
    this.waning.rx.baseVal.value = ball * Math.max(-near, 0);
    this.sun.cx.baseVal.value = quarters < 1 ? ball * quarters : ball + (ring - ball) * (quarters - 1);
  }

  private drag({ clientX, clientY }: PointerEvent): void {
    const { left, top, width } = this.element.getBoundingClientRect();
    const [x, y] = [(100 * (clientX - left)) / width - 50, 50 - (100 * (clientY - top)) / width];
    const reach = Math.max(Math.hypot(x, y), 1e-6);
    const quarters = reach < ball ? reach / ball : Math.min(1 + (reach - ball) / (ring - ball), 1.95);
    const [near, aside] = [Math.cos((quarters * Math.PI) / 2), Math.sin((quarters * Math.PI) / 2) / reach];
    const { camera } = this.session;
    const tilt = camera.elevation * radians;
    const height = y * aside * Math.cos(tilt) + near * Math.sin(tilt);
    const ahead = near * Math.cos(tilt) - y * aside * Math.sin(tilt);
    this.aim(camera.azimuth + Math.atan2(x * aside, ahead) / radians, Math.asin(clamp(height, -1, 1)) / radians);
  }

  private aim(azimuth: number, elevation: number): void {
    Object.assign(this.session.light, { azimuth: wrapDegrees(azimuth), elevation: clamp(elevation, -90, 90) });
    this.session.set({ circling: false });
  }
}
