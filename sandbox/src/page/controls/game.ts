import { games, lookOfGame, profiles } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { Session } from '../state/Session.ts';
import { selectField } from '../ui/fields.ts';
import { note, section } from '../ui/widgets.ts';

/** States the model's game. The look follows it, unless the user has chosen one. */
export function gameSection(session: Session): HTMLElement {
  const write = (choice: string): void => {
    const { game: _, ...look } = session.work.look;
    const game = games.find((each) => each === choice);
    const stated: Pick<Look, 'game'> = choice === 'auto' ? {} : { game: game ?? 'none' };
    const follows = stated.game && !session.lookChosen && look.extends !== 'none';
    session.edit({ look: { ...look, ...stated, ...(follows && { extends: lookOfGame(game) }) } });
  };
  return section(
    'Game',
    note('The game decides how the maps and vertex colours are read.'),
    selectField({
      label: 'Game',
      choices: [
        ['auto', 'Detect from the files'],
        ...games.map((game): [string, string] => [game, profiles[game].title]),
        ['none', 'None'],
      ],
      read: () => session.work.look.game ?? 'auto',
      write,
    }),
  );
}
