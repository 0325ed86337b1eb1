import { type MenuItem, menu } from '../ui/dialog.ts';
import { labelOf } from '../ui/words.ts';

// Only the names: importing an experiment here would turn each edit of its chunks into a reload of the page.
const paths = Object.keys(import.meta.glob('../../../experiments/*.{ts,js}'));

export function experimentName(path: string): string {
  return path.replace(/^.*\/|\.[jt]s$/g, '');
}

export function experimentsMenu(): HTMLElement {
  const item = (name: string): MenuItem => ({
    label: labelOf(name),
    run: () => location.assign(`?experiment=${encodeURIComponent(name)}`),
  });
  return menu('flask', 'Experiments', paths.map(experimentName).map(item));
}
