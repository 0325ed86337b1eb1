import type { Session } from '../state/Session.ts';
import { showDialog } from '../ui/dialog.ts';
import { type Child, el } from '../ui/dom.ts';
import { actions, button } from '../ui/widgets.ts';

/** Shows the model's terms, and runs `save` once the user has seen them. */
export function afterTerms(
  session: Session,
  heading: string,
  details: Child[],
  action: string,
  save: () => void,
): void {
  if (!session.model) return;
  const { fileName, credits } = session.model.source;
  const { title = fileName, author, licence } = credits;
  showDialog(heading, (close) => {
    const accept = (): void => {
      close();
      save();
    };
    const terms = el(
      'p',
      { 'aria-label': 'Terms', tabindex: 0 },
      licence ?? 'The file states no terms. Check the site that you got it from.',
    );
    Object.assign(terms.style, { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', margin: '0' });
    return [
      el('h3', {}, author ? `${title}, by ${author}` : title),
      terms,
      ...details,
      actions(button(action, accept, { class: 'button primary' })),
    ];
  });
}
