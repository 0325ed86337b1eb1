import { type MenuItem, menu } from '../ui/dialog.ts';
import { labelOf } from '../ui/words.ts';

const files = import.meta.glob<string>('../../../experiments/*.{ts,js}', { query: '?raw', import: 'default' });

export function experimentName(path: string): string {
  return path.replace(/^.*\/|\.[jt]s$/g, '');
}

/** Loaders of each experiment's text, by name. */
export const experimentSources = new Map(Object.entries(files).map(([path, load]) => [experimentName(path), load]));

export function experimentsMenu(): HTMLElement {
  const items = [...experimentSources.keys()].map(
    (name): MenuItem => ({
      label: labelOf(name),
      run: () => location.assign(`?experiment=${encodeURIComponent(name)}`),
    }),
  );
  return menu('flask', 'Experiments', items);
}
