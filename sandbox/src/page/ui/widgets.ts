import { type Attributes, type Child, el, uniqueId } from './dom.ts';
import { type IconName, icon } from './icons.ts';
import { live, liveText, pressedIf, refresh, when } from './live.ts';

export function button(label: Child, onclick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  return el('button', { type: 'button', class: 'button', onclick, ...attributes }, label);
}

export function iconButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  return button(icon(name), onclick, { class: 'icon-button', 'aria-label': label, title: label });
}

export function note(...text: Child[]): HTMLElement {
  return el('p', { class: 'note' }, text);
}

export function caution(...text: Child[]): HTMLElement {
  return el('p', { class: 'note caution' }, text);
}

/** Why a dimmed control does nothing. It takes no room while there is no reason. */
export function idleNote(reason: () => string): HTMLElement {
  return liveText(el('p', { class: 'note reason' }), reason);
}

export function actions(...buttons: Child[]): HTMLElement {
  return el('div', { class: 'actions' }, buttons);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return el('section', { class: 'section', 'aria-label': title }, el('h2', {}, title), children);
}

export function list(lines: readonly string[], kind = ''): HTMLElement {
  return el(
    'ul',
    { class: `lines ${kind}` },
    lines.map((line) => el('li', {}, line)),
  );
}

const shortText = 240;

/** Text from a file. A long one shows its start, and a button for the rest. */
export function longText(text: string): Child {
  const start = [...text.split('\n', 5).join('\n')].slice(0, shortText).join('').trimEnd();
  if (start === text.trimEnd()) return text;
  const words = el('span', {}, `${start}…`);
  const toggle = (): void => {
    const isWhole = words.textContent !== text;
    words.textContent = isWhole ? text : `${start}…`;
    more.textContent = isWhole ? 'Show less' : 'Show all';
  };
  const more = button('Show all', toggle, { class: 'link' });
  return [words, more];
}

/** One choice among a few, all in sight. */
export function segments<T extends string>(
  label: string,
  choices: readonly (readonly [value: T, label: string])[],
  read: () => string | undefined,
  write: (value: T) => void,
): HTMLElement {
  const buttons = choices.map(([value, text]) =>
    pressedIf(
      () => read() === value,
      button(text, () => write(value), { class: undefined }),
    ),
  );
  return el('div', { class: 'segments', role: 'group', 'aria-label': label }, buttons);
}

/** Kept here, so that a part stays open when its panel is rebuilt for another material. */
const opened = new Set<string>();

/** A row that unfolds. `aside` stays in sight beside the title; the body is built only while it shows. */
export function fold(title: string, aside: Child, body: () => Child, isEdited?: () => boolean): HTMLElement {
  const id = uniqueId();
  const content = when(
    () => opened.has(title),
    () => el('div', { class: 'fold-body', id }, body()),
  );
  const toggle = button([icon('chevron'), el('span', {}, title)], flip, { class: 'fold-toggle', 'aria-controls': id });
  live(toggle, () => {
    toggle.setAttribute('aria-expanded', String(opened.has(title)));
    toggle.classList.toggle('edited', isEdited?.() ?? false);
  });
  const head = el('div', { class: 'fold-head' }, toggle, aside);
  const element = el('div', { class: 'fold', role: 'group', 'aria-label': title }, head, content);
  function flip(): void {
    if (!opened.delete(title)) opened.add(title);
    refresh(element);
  }
  return element;
}
