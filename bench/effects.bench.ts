import { inBrowser } from './inBrowser.ts';
import type { Row } from './measure.ts';

export default function effects(): Promise<Row[]> {
  return inBrowser('frames', (module) => module.call('effectCosts'));
}
