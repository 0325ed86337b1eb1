import { messageOf } from '../../load/errors.ts';
import { el } from './dom.ts';
import { button, iconButton } from './widgets.ts';

const mostShown = 3;

/** Messages and the progress of slow work, over the stage. */
export class Notices {
  readonly element = el('div', { class: 'notices', 'aria-live': 'polite' });

  /** Fades by itself. */
  tell(text: string, action?: [label: string, run: () => void]): void {
    const notice = this.add('status', text, action);
    setTimeout(() => notice.remove(), action ? 10_000 : 5000);
  }

  /** Stays until it is answered or dismissed. */
  ask(text: string, action: [label: string, run: () => void]): void {
    this.add('status', text, action);
  }

  /** Stays until it is dismissed, or the next attempt begins. */
  fail(error: unknown): void {
    this.add('alert', messageOf(error));
  }

  clear(): void {
    for (const notice of this.element.querySelectorAll('.notice')) notice.remove();
  }

  /** Shows progress while `work` runs, and its error if it fails. Resolves to whether it succeeded. */
  async during(
    title: string,
    work: (report: (step: string, fraction: number) => void, signal: AbortSignal) => Promise<unknown>,
    { canCancel = false } = {},
  ): Promise<boolean> {
    const words = el('span', {}, title);
    const bar = el('progress', { 'aria-label': title });
    const card = this.element.appendChild(el('div', { class: 'progress' }, words, bar));
    const cancelling = new AbortController();
    if (canCancel) card.append(button('Cancel', () => cancelling.abort()));
    try {
      await work((step, fraction) => {
        words.textContent = `${title} · ${step}`;
        bar.value = fraction;
      }, cancelling.signal);
      return true;
    } catch (error) {
      if (!cancelling.signal.aborted) this.fail(error);
      return false;
    } finally {
      card.remove();
    }
  }

  private add(role: string, text: string, action?: [string, () => void]): HTMLElement {
    const notice = el('div', { class: 'notice', role }, el('p', {}, text));
    const dismiss = (): void => notice.remove();
    if (action) notice.append(button(action[0], action[1], { onpointerup: () => setTimeout(dismiss) }));
    notice.append(iconButton('close', 'Dismiss', dismiss));
    this.element.append(notice);
    const all = this.element.querySelectorAll('.notice');
    if (all.length > mostShown) all[0].remove();
    return notice;
  }
}
