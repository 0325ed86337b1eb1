import type { Viewport } from '../stage/Viewport.ts';
import type { Session } from '../state/Session.ts';
import { el } from '../ui/dom.ts';
import { enabledIf, liveText } from '../ui/live.ts';
import { actions, button, note, section } from '../ui/widgets.ts';

/** What the frame costs, and how that compares with three.js on the visitor's GPU. */
export function performanceSection(session: Session, viewport: Viewport): HTMLElement {
  const { clock } = viewport;
  const count = (name: 'drawCalls' | 'shadersCompiled' | 'textures' | 'buffers' | 'framebuffers') => (): string =>
    String(viewport.renderer?.stats[name] ?? 0);
  const timed = (time: number): string => (clock.frameTime ? `${time.toFixed(1)} ms` : 'Move the camera to measure');
  const figures = {
    'Frame time': () => timed(clock.frameTime),
    'CPU time': () => timed(clock.submitTime),
    'Draw calls': count('drawCalls'),
    Shaders: count('shadersCompiled'),
    Textures: count('textures'),
    Buffers: count('buffers'),
    Framebuffers: count('framebuffers'),
  };
  const results = el('div', { role: 'status' });
  const run = async (): Promise<void> => {
    const prepared = session.model?.prepared;
    if (!prepared) return;
    viewport.suspended = true;
    session.changed();
    await session.notices.during('Running the benchmark', async () => {
      const { runFrameBenchmark } = await import('../../benchmark/index.ts');
      const rows = await runFrameBenchmark(prepared, {
        seconds: 3,
        onProgress: (text) => results.replaceChildren(note(text)),
      });
      results.replaceChildren(
        ...rows.map(({ work, measure, ratio, detail }) =>
          el('div', { class: 'result' }, el('b', {}, `${ratio.toFixed(2)}×`), `${work}: ${measure}`, note(detail)),
        ),
      );
    });
    viewport.suspended = false;
    session.changed();
  };
  return section(
    'Performance',
    el(
      'dl',
      { class: 'facts' },
      Object.entries(figures).map(([name, read]) => [el('dt', {}, name), liveText(el('dd'), read)]),
    ),
    note('The benchmark draws this model here and in three.js, on your GPU. Below 1×, celkit is faster.'),
    actions(enabledIf(() => session.model && viewport.renderer && !viewport.suspended, button('Run benchmark', run))),
    results,
  );
}
