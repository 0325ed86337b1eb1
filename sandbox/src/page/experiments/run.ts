import { messageOf, quote } from '../../load/errors.ts';
import { brand } from '../brand.ts';
import { pixelRatioFor } from '../stage/pixelRatio.ts';
import { el } from '../ui/dom.ts';
import { note, section } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { experimentName, experimentsMenu } from './list.ts';

const modules = import.meta.glob<{ default?: (canvas: HTMLCanvasElement) => unknown }>(
  '../../../experiments/*.{ts,js}',
);

const sources = import.meta.glob<string>('../../../experiments/*.{ts,js}', { query: '?raw', import: 'default' });

/** A page of its own for one experiment, with the source beside it. */
export async function runExperiment(root: HTMLElement, name: string): Promise<void> {
  const canvas = el('canvas', { role: 'img', 'aria-label': labelOf(name) });
  const stage = el('main', { class: 'stage' }, canvas);
  const source = el('pre', { class: 'code', tabindex: 0 });
  const back = el('a', { class: 'button', href: location.pathname }, 'Back to the character');
  const help = note('Any file in sandbox/experiments/ appears here. Its default export is given the canvas.');
  root.classList.add('experiment');
  root.replaceChildren(
    el('header', { class: 'top-bar' }, brand(), el('span', { class: 'subject' }), experimentsMenu(), back),
    stage,
    el('aside', { class: 'sidebar' }, section(labelOf(name), help), source),
  );
  const fit = (): void => {
    canvas.width = Math.round(canvas.clientWidth * pixelRatioFor(canvas));
    canvas.height = Math.round(canvas.clientHeight * pixelRatioFor(canvas));
  };
  fit();
  addEventListener('resize', fit);

  const fail = (error: unknown): void => {
    stage.querySelector('.fault')?.remove();
    const words = [el('h2', {}, 'The experiment did not run'), el('pre', {}, messageOf(error))];
    stage.append(el('div', { class: 'fault', role: 'alert' }, words));
  };
  addEventListener('error', ({ message }) => fail(message));
  try {
    const path = Object.keys(modules).find((candidate) => experimentName(candidate) === name);
    if (!path) throw new Error(`There is no experiment named ${quote(name)}`);
    source.textContent = await sources[path]();
    const { default: start } = await modules[path]();
    if (typeof start !== 'function') throw new Error(`${name}: export a default function that takes the canvas`);
    await start(canvas);
  } catch (error) {
    fail(error);
  }
}

// An edited chunk that an experiment uses stops here, and so does not reload the character's page.
if (import.meta.hot) import.meta.hot.accept(() => location.reload());
