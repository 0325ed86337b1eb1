import type { Opener } from '../open/Opener.ts';
import type { Session } from '../state/Session.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { button, note } from '../ui/widgets.ts';
import type { Entry } from './Library.ts';

function detailOf({ model, edited, time }: Entry, isOpen: boolean): string {
  const when = time && new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const facts = [
    model.builtIn ? 'built in' : model.fileName,
    edited && 'edited',
    when ?? 'not saved',
    isOpen && 'open',
  ];
  return facts.filter(Boolean).join(' · ');
}

export async function showRecent(session: Session, opener: Opener): Promise<void> {
  const { library, notices } = session;
  const entries = await library.list(session.document);
  showDialog('Recent models', (close) => [
    entries.map((entry) => {
      const isOpen = entry.document === session.document;
      const name = entry.model.title || entry.model.fileName;
      const open = (): void => {
        close();
        if (!isOpen) opener.openRecent(entry);
      };
      const remove = async (): Promise<void> => {
        if (entry.edited && remover.textContent === 'Remove') remover.textContent = 'Delete the edits?';
        else if (await notices.during(`Removing ${name}`, () => library.remove(entry))) row.remove();
      };
      const remover = button('Remove', remove, { disabled: isOpen });
      const words = [el('span', {}, name), el('span', { class: 'note' }, detailOf(entry, isOpen))];
      const row = el(
        'div',
        { class: 'recent', role: 'group', 'aria-label': name },
        button(words, open, { class: 'choice' }),
        remover,
      );
      return row;
    }),
    note('Each model is kept in this browser with its edits. An edited model stays until you remove it.'),
  ]);
}
