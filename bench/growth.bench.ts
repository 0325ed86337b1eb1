import { shareCharacter } from './characters.ts';
import { inBrowser } from './inBrowser.ts';
import type { Row } from './measure.ts';

export default function growth(): Promise<Row[]> {
  return inBrowser('frames', (module) => module.call('growth', shareCharacter(module, 'Gene')));
}
