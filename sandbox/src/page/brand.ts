import { el } from './ui/dom.ts';

export function brand(): HTMLElement {
  const mark = el('img', {
    src: new URL('./mark.svg', import.meta.url).href,
    alt: '',
    draggable: 'false',
    width: 24,
    height: 24,
  });
  return el('h1', { class: 'brand' }, mark, 'celkit');
}
