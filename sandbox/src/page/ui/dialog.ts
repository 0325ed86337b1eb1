import { type Child, el } from './dom.ts';
import { type IconName, icon } from './icons.ts';
import { enabledIf, refresh } from './live.ts';
import { button, iconButton } from './widgets.ts';

/** A modal dialog that leaves the page when it closes. */
export function showDialog(title: string, build: (close: () => void) => Child, wide = false): HTMLDialogElement {
  const dialog = el('dialog', { class: wide ? 'wide' : undefined, 'aria-label': title });
  const close = (): void => dialog.close();
  const head = el('header', {}, el('h2', {}, title), iconButton('close', 'Close', close));
  // The body comes first, so that its first control takes the focus.
  dialog.append(el('div', { class: 'dialog-body' }, build(close)), head);
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('pointerdown', ({ target }) => target === dialog && close());
  dialog.addEventListener('change', () => refresh(dialog));
  // Not for a switch, whose click comes before its change and would be put back.
  dialog.addEventListener('click', ({ target }) => (target as Element).closest('button') && refresh(dialog));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export interface MenuItem {
  label: string;
  detail?: string;
  run(): void;
  isEnabled?(): boolean;
}

export function menu(name: IconName, label: string, items: MenuItem[]): HTMLElement {
  const popover = el('div', { class: 'menu', popover: true });
  for (const { label: text, detail, run, isEnabled = () => true } of items) {
    const choose = (): void => {
      popover.hidePopover();
      run();
    };
    const words = [el('span', {}, text), detail && el('span', { class: 'note' }, detail)];
    popover.append(enabledIf(isEnabled, button(words, choose, { class: undefined, 'aria-label': text })));
  }
  const opener = barButton(name, label, () => {
    const { left, bottom } = opener.getBoundingClientRect();
    popover.style.top = `${bottom + 6}px`;
    popover.style.left = `min(${left}px, 100vw - var(--menu-width) - 8px)`;
  });
  opener.popoverTargetElement = popover;
  return el('div', { class: 'contents' }, opener, popover);
}

/** Shows only its icon on a narrow screen. */
export function barButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  return button([icon(name), el('span', {}, label)], onclick, { class: 'bar-button', 'aria-label': label });
}
