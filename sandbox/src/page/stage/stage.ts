import { lookNames } from '@celkit/look';
import { roleColors, views } from '@celkit/shading';
import { playButton } from '../controls/playButton.ts';
import { brush } from '../paint/brush.ts';
import type { Painter } from '../paint/Painter.ts';
import type { Session } from '../state/Session.ts';
import { hexOf } from '../ui/color.ts';
import { el } from '../ui/dom.ts';
import { type Choice, selectInput } from '../ui/fields.ts';
import { keyed, live, liveText, pressedIf, when } from '../ui/live.ts';
import { iconButton, segments } from '../ui/widgets.ts';
import { counted, labelOf, lookLabel } from '../ui/words.ts';
import { LightDial } from './LightDial.ts';
import { orbit } from './orbit.ts';
import { splitHandle } from './splitHandle.ts';
import type { Viewport } from './Viewport.ts';

function viewSelect(session: Session): HTMLElement {
  const label = (name: string): string => labelOf(name.replace('.', ' ')).replace(/ .$/, (end) => end.toUpperCase());
  const choices = Object.entries(views).map(([name, { group }]): Choice => [name, label(name), group]);
  return selectInput({ label: 'View', choices, read: () => session.view, write: (view) => session.set({ view }) });
}

function roleLegend(): HTMLElement {
  const swatch = (color: number[]): HTMLElement => el('i', { style: `background:${hexOf(color)}` });
  const rows = Object.entries(roleColors).map(([role, color]) => el('li', {}, swatch(color), labelOf(role)));
  return el('ul', { class: 'legend floating' }, rows);
}

function lookBar(session: Session): HTMLElement {
  const base = (): string => session.work.look.extends ?? 'star-rail';
  const toggleSplit = (): void =>
    session.set({ compare: session.compare ? undefined : lookNames.findLast((name) => name !== base()) });
  return el(
    'div',
    { class: 'look-bar floating' },
    segments(
      'Look',
      lookNames.map((name) => [name, lookLabel(name)]),
      base,
      (name) => {
        session.set({ lookChosen: true });
        if (name !== base()) session.edit({ look: { ...session.work.look, extends: name } });
      },
    ),
    pressedIf(() => session.compare, iconButton('split', 'Compare two looks', toggleSplit)),
  );
}

function cameraBar(session: Session, viewport: Viewport): HTMLElement {
  const { player } = session;
  const toggleStance = (): void => {
    player.stand(player.standing ? 'rest' : 'relaxed');
    session.changed();
  };
  return el(
    'div',
    { class: 'camera-bar floating' },
    (['body', 'face'] as const).map((frame) =>
      pressedIf(
        () => session.frame === frame,
        iconButton(frame, `Frame the ${frame}`, () => viewport.reframe(frame)),
      ),
    ),
    when(
      () => session.performer && player.canRelax && !player.clip,
      () => pressedIf(() => player.standing, iconButton('ease', 'Stand at ease', toggleStance)),
    ),
    when(
      () => player.clip,
      () => playButton(session),
    ),
  );
}

function meterText({ clock, renderer }: Viewport): string {
  if (!renderer?.stats.drawCalls) return '';
  const draws = counted(renderer.stats.drawCalls, 'draw');
  return clock.frameTime ? `${clock.frameTime.toFixed(1)} ms · ${draws}` : draws;
}

/** The canvas, and the controls that float over it. */
export function createStage(session: Session, viewport: Viewport, painter: Painter): HTMLElement {
  const { canvas } = viewport;
  const dial = new LightDial(session);
  viewport.onFrame = () => dial.draw();
  const circle = iconButton('circle', 'Circle the light', () => session.set({ circling: !session.circling }));
  const fault = keyed(
    () => [viewport.fault],
    () =>
      viewport.fault &&
      el(
        'div',
        { class: 'fault', role: 'alert' },
        el('h2', {}, viewport.fault.title),
        el('pre', {}, viewport.fault.detail),
      ),
  );
  const stage = el(
    'main',
    { class: 'stage' },
    canvas,
    brush(canvas, session, painter),
    when(
      () => session.compare,
      () => splitHandle(session, canvas),
    ),
    el('label', { class: 'view-bar floating' }, el('span', { class: 'note' }, 'View'), viewSelect(session)),
    when(() => session.view === 'roles', roleLegend),
    cameraBar(session, viewport),
    el(
      'div',
      { class: 'light-bar floating' },
      dial.element,
      pressedIf(() => session.circling, circle),
    ),
    lookBar(session),
    liveText(el('p', { class: 'meter', title: 'Frame time and draw calls' }), () => meterText(viewport)),
    fault,
    session.notices.element,
    el('div', { class: 'drop-hint' }, 'Drop a model, folder, zip, look, motion or texture'),
  );

  canvas.tabIndex = 0;
  canvas.setAttribute('role', 'application');
  canvas.setAttribute('aria-label', 'The character. Arrows turn the camera, or with Shift the light. + and - zoom.');
  orbit(canvas, session, ({ clientX, clientY, offsetX, offsetY }) => {
    const index = viewport.pick(clientX, clientY);
    const part = index === undefined ? undefined : session.model?.prepared.parts[index];
    if (!part || painter.isActive) return;
    session.set({ scope: { kind: 'part', name: part.name }, tab: 'materials' });
    const tag = el(
      'span',
      { class: 'tag picked', style: `left:${offsetX}px;top:${offsetY}px` },
      `${part.name} · ${labelOf(part.role)}`,
    );
    stage.append(tag);
    setTimeout(() => tag.remove(), 1400);
  });
  return live(stage, () => stage.style.setProperty('--backdrop', session.background));
}
