import { encodeSrgb } from '@celkit/core';
import { gradientFromStops, rampFromStops, rampGradientParameters } from '@celkit/ramp';
import { savePng } from '../save/download.ts';
import { clamp, rounded } from '../state/numbers.ts';
import { hexOf } from '../ui/color.ts';
import { el, onArrows, onDrag } from '../ui/dom.ts';
import { colorInput, field, sliderField } from '../ui/fields.ts';
import { enabledIf, keyed, live, refresh } from '../ui/live.ts';
import { actions, button, note } from '../ui/widgets.ts';
import type { ValueStore } from './parameters.ts';

interface Stop {
  position: number;
  color: string;
}

const mostStops = 8;

function valuesIn(store: ValueStore): number[] {
  const { schema } = rampGradientParameters;
  return (['lowStops', 'highStops'] as const).flatMap((key) => (store.read(key) ?? schema[key].default) as number[]);
}

/** A short gradient is stored with its last stop repeated. */
function stopsOf(values: number[]): Stop[] {
  const stops = Array.from({ length: mostStops }, (_, index) => ({
    position: clamp(values[4 * index + 3], 0, 1),
    color: hexOf(values.slice(4 * index, 4 * index + 3).map(encodeSrgb)),
  }));
  return stops.filter((stop, index) => JSON.stringify(stop) !== JSON.stringify(stops[index - 1]));
}

/** Edits the stops of `rampGradient`. */
export function gradientEditor(store: ValueStore, write: (values: Record<string, number[]>) => void): HTMLElement {
  // Kept in the order they were made, so that a stop stays under the pointer as it passes another.
  let stops: Stop[] = [];
  let selected = 0;
  let known = '';
  const follow = (): void => {
    const values = valuesIn(store);
    if (values.join() === known) return;
    known = values.join();
    stops = stopsOf(values);
    selected = Math.min(selected, stops.length - 1);
  };
  follow();
  const commit = (next: Stop[]): void => {
    stops = next;
    selected = Math.min(selected, stops.length - 1);
    const gradient = gradientFromStops(stops);
    const [lowStops, highStops] = [gradient.lowStops, gradient.highStops].map((list) => list.map((x) => rounded(x, 5)));
    known = [...lowStops, ...highStops].join();
    write({ lowStops, highStops });
  };
  const change = (fields: Partial<Stop>): void => commit(stops.with(selected, { ...stops[selected], ...fields }));
  const move = (position: number): void => change({ position: rounded(clamp(position, 0, 1), 3) });
  const add = (position: number): void => {
    if (stops.length === mostStops) return;
    const at = 4 * Math.round(255 * position);
    const color = hexOf([...rampFromStops([stops]).data.subarray(at, at + 3)].map((byte) => byte / 255));
    selected = stops.length;
    commit([...stops, { position: rounded(position, 3), color }]);
  };
  const addInWidestGap = (): void => {
    const edges = [0, ...stops.map(({ position }) => position).sort((a, b) => a - b), 1];
    const gaps = edges.slice(1).map((edge, index) => edge - edges[index]);
    const widest = gaps.indexOf(Math.max(...gaps));
    add(edges[widest] + gaps[widest] / 2);
  };

  const strip = el('canvas', { width: 256, height: 1, onclick: (event: PointerEvent) => add(positionOf(event)) });
  const positionOf = ({ clientX }: PointerEvent): number => {
    const { left, width } = strip.getBoundingClientRect();
    return clamp((clientX - left) / width, 0, 1);
  };
  live(strip, () => {
    const texels = new Uint8ClampedArray(rampFromStops([stops]).data);
    strip.getContext('2d')?.putImageData(new ImageData(texels, 256), 0, 0);
  });
  const handle = (index: number): HTMLElement => {
    const select = (): void => {
      selected = index;
      refresh(editor);
    };
    const attributes = { class: 'stop', 'aria-label': `Stop ${index + 1}`, onfocus: select, onpointerdown: select };
    const element = button('', select, attributes);
    onDrag(element, (event) => event.type === 'pointermove' && move(positionOf(event)));
    onArrows(element, (x, y) => move(stops[index].position + 0.01 * (x + y)));
    return live(element, () => {
      Object.assign(element.style, { left: `${100 * stops[index].position}%`, background: stops[index].color });
      element.setAttribute('aria-pressed', String(index === selected));
    });
  };
  const handles = keyed(
    () => [stops.length],
    () => stops.map((_, index) => handle(index)),
  );
  const color = { label: 'Stop colour', read: () => stops[selected].color };
  const editor = el(
    'div',
    {},
    el('div', { class: 'gradient' }, strip, handles),
    note('Shadow is on the left. Drag a stop, or click the strip to add one.'),
    field(color, colorInput({ ...color, write: (value) => change({ color: value }) })),
    sliderField({ label: 'Stop position', min: 0, max: 1, read: () => stops[selected].position, write: move }),
    actions(
      enabledIf(() => stops.length < mostStops, button('Add stop', addInWidestGap)),
      enabledIf(
        () => stops.length > 1,
        button('Remove', () => commit(stops.toSpliced(selected, 1))),
      ),
      button('Save PNG', () => savePng('ramp.png', rampFromStops(Array(16).fill(stops)))),
    ),
  );
  return live(editor, follow);
}
