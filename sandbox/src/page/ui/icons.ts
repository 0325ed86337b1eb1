import { svg } from './dom.ts';

const paths = {
  open: 'M3 15.5v-11h5l1.5 2H17v9z',
  save: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12',
  link: 'M8.5 11.5l3-3M9 5.8l1-1a3.6 3.6 0 015.2 5.2l-1 1M11 14.2l-1 1A3.6 3.6 0 014.8 10l1-1',
  flask: 'M7.5 3h5M8.5 3v5L4 16.5h12L11.5 8V3M6.3 12.5h7.4',
  undo: 'M7 4.5L3.5 8 7 11.5M4 8h8a4 4 0 010 8H9',
  redo: 'M13 4.5L16.5 8 13 11.5M16 8H8a4 4 0 000 8h3',
  reset: 'M4.5 4v3.5H8M4.8 7.4A5.8 5.8 0 114.5 12',
  circle: 'M15.5 4v3.5H12M15.2 7.4A5.8 5.8 0 1015.5 12',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  plus: 'M10 4.5v11M4.5 10h11',
  chevron: 'M8 5.5l4.5 4.5L8 14.5',
  play: 'M6.5 4.5v11l9-5.5z',
  pause: 'M7 4.5v11M13 4.5v11',
  split: 'M3.5 4.5h13v11h-13zM10 2.5v15',
  body: 'M10 2.5a1.9 1.9 0 100 3.8 1.9 1.9 0 000-3.8M4.5 8.5h11M10 8.5v4M7 17.5l3-5 3 5',
  face: 'M10 3a7 7 0 100 14 7 7 0 000-14M7.5 8v1M12.5 8v1M7.3 12a3.3 3.3 0 005.4 0',
  brush: 'M16.5 3.5l-8 7 1.5 1.5zM7.6 11.4c-3 0-1.6 3.6-4.1 4.6 3 1.2 6.2.2 5.8-3',
  ease: 'M10 2.5a1.9 1.9 0 100 3.8 1.9 1.9 0 000-3.8M5.5 13L8 8.5h4l2.5 4.5M10 8.5v4M8.5 17.5l1.5-5 1.5 5',
  eye: 'M2.5 10S5 5 10 5s7.5 5 7.5 5-2.5 5-7.5 5-7.5-5-7.5-5M10 8a2 2 0 100 4 2 2 0 000-4',
  code: 'M7 6l-4 4 4 4M13 6l4 4-4 4',
  sides: 'M7.5 7l-3 3 3 3M12.5 7l3 3-3 3',
};
export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGElement {
  return svg('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svg('path', { d: paths[name] }));
}
