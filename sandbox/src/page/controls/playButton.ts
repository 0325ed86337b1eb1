import type { Session } from '../state/Session.ts';
import { icon } from '../ui/icons.ts';
import { live } from '../ui/live.ts';
import { iconButton } from '../ui/widgets.ts';

export function playButton(session: Session): HTMLButtonElement {
  const { player } = session;
  const button = iconButton('play', 'Play', () => {
    player.play(!player.playing);
    session.changed();
  });
  return live(button, () => {
    const label = player.playing ? 'Pause' : 'Play';
    if (button.title === label) return;
    button.title = label;
    button.setAttribute('aria-label', label);
    button.replaceChildren(icon(player.playing ? 'pause' : 'play'));
  });
}
