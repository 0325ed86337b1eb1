import { type Child, el, uniqueId } from './dom.ts';
import { dimmedIf, live, shownIf } from './live.ts';
import { iconButton, idleNote } from './widgets.ts';

export interface Binding<T> {
  label: string;
  read(): T;
  write(value: T): void;
}

export interface Extras {
  help?: string;
  /** Offered while `isEdited` holds. */
  reset?(): void;
  isEdited?(): boolean;
  /** Why the control does nothing now, or nothing if it works. */
  whyIdle?(): string;
}

export interface Range {
  min: number;
  max: number;
  step?: number;
}

export type Choice = readonly [value: string, label: string, group?: string];

/** A labelled row. Its controls carry their own accessible names. */
export function field(
  { label, help, reset, isEdited, whyIdle }: Extras & { label: string },
  ...controls: Child[]
): HTMLElement {
  const helpId = uniqueId();
  const row = el(
    'div',
    { class: 'field' },
    el('span', { class: 'field-label' }, label),
    reset && isEdited && shownIf(isEdited, iconButton('reset', `Reset ${label}`, reset)),
    el('div', { class: 'field-controls' }, controls),
    help && el('p', { class: 'note', id: helpId }, help),
    whyIdle && idleNote(whyIdle),
  );
  if (whyIdle) dimmedIf(whyIdle, row);
  if (help) for (const input of row.querySelectorAll('input, select')) input.setAttribute('aria-describedby', helpId);
  return row;
}

export function numberInput({ label, read, write, min, max }: Binding<number> & Range): HTMLInputElement {
  const input = el('input', { type: 'number', min, max, step: 'any', 'aria-label': `${label} value` });
  let shown: number | undefined;
  const show = (): void => {
    shown = read();
    input.value = String(Number(shown.toPrecision(5)));
  };
  input.addEventListener('change', () => {
    if (Number.isFinite(input.valueAsNumber)) write(Math.min(Math.max(input.valueAsNumber, min), max));
    show();
  });
  // Left alone while the value stands, so that typing is not overwritten.
  return live(input, () => read() !== shown && show());
}

export function sliderInputs(options: Binding<number> & Range): HTMLElement {
  const { label, read, write, min, max, step = 10 ** Math.floor(Math.log10((max - min) / 200 || 1)) } = options;
  const slider = el('input', { type: 'range', min, max, step, 'aria-label': label });
  slider.addEventListener('input', () => write(slider.valueAsNumber));
  live(slider, () => {
    slider.value = String(read());
    slider.style.setProperty('--filled', `${(100 * (read() - min)) / (max - min)}%`);
  });
  return el('div', { class: 'slider' }, slider, numberInput(options));
}

export function sliderField(options: Binding<number> & Range & Extras): HTMLElement {
  return field(options, sliderInputs(options));
}

export function colorInput({ label, read, write }: Binding<string>): HTMLInputElement {
  const input = el('input', { type: 'color', 'aria-label': label, oninput: () => write(input.value) });
  return live(input, () => {
    if (input.value !== read()) input.value = read();
  });
}

export function selectInput({ label, read, write, choices }: Binding<string> & { choices: Choice[] }): HTMLElement {
  const select = el('select', { 'aria-label': label, onchange: () => write(select.value) });
  const groups = new Map<string | undefined, HTMLElement>([[undefined, select]]);
  for (const [value, text, group] of choices) {
    if (!groups.has(group)) groups.set(group, select.appendChild(el('optgroup', { label: group })));
    groups.get(group)?.append(el('option', { value }, text));
  }
  let shown: string | undefined;
  return live(select, () => {
    // An open list is left alone: the keyboard may be moving through it.
    if (select.value !== read() && (shown !== read() || document.activeElement !== select)) select.value = read();
    shown = read();
  });
}

export function selectField(options: Binding<string> & Extras & { choices: Choice[] }): HTMLElement {
  return field(options, selectInput(options));
}

export function switchInput({ label, read, write }: Binding<boolean>): HTMLInputElement {
  const input = el('input', { type: 'checkbox', role: 'switch', 'aria-label': label });
  input.addEventListener('change', () => write(input.checked));
  return live(input, () => {
    input.checked = read();
  });
}

/** The whole row is the switch's target. */
export function switchField(options: Binding<boolean> & { help?: string }): HTMLElement {
  const words = el('span', {}, options.label, options.help && el('span', { class: 'note' }, options.help));
  return el('label', { class: 'switch-field' }, words, switchInput(options));
}
