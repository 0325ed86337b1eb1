import type { Opener } from '../open/Opener.ts';
import type { Viewport } from '../stage/Viewport.ts';
import { type Session, tabs } from '../state/Session.ts';
import { type Child, el, onArrows } from '../ui/dom.ts';
import { live, shownIf } from '../ui/live.ts';
import { button } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { lookPanel } from './look.ts';
import { materialsPanel } from './materials.ts';
import { modelPanel } from './model.ts';
import { motionPanel } from './motion.ts';
import { scenePanel } from './scene.ts';

export function createSidebar(session: Session, opener: Opener, viewport: Viewport, face: Child): HTMLElement {
  const contents: Record<Session['tab'], Child> = {
    look: lookPanel(session, opener),
    materials: materialsPanel(session),
    scene: scenePanel(session),
    motion: motionPanel(session, opener),
    face,
    model: modelPanel(session, opener, viewport),
  };
  const buttons = tabs.map((tab) => {
    const attributes = { class: undefined, role: 'tab', id: `${tab}-tab`, 'aria-controls': `${tab}-panel` };
    return live(
      button(labelOf(tab), () => session.set({ tab }), attributes),
      (element) => {
        element.setAttribute('aria-selected', String(session.tab === tab));
        element.tabIndex = session.tab === tab ? 0 : -1;
        element.classList.toggle('warned', tab === 'model' && session.warnings.length > 0);
      },
    );
  });
  const tabList = el('div', { role: 'tablist', 'aria-label': 'Controls' }, buttons);
  onArrows(tabList, (x) => {
    const next = buttons[(tabs.indexOf(session.tab) + x + tabs.length) % tabs.length];
    next.focus();
    next.click();
  });
  const panels = tabs.map((tab) =>
    shownIf(
      () => session.tab === tab,
      el('div', { role: 'tabpanel', id: `${tab}-panel`, 'aria-labelledby': `${tab}-tab` }, contents[tab]),
    ),
  );
  return el('aside', { class: 'sidebar' }, tabList, panels);
}
