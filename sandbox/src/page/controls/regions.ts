import type { Image } from '@celkit/character';
import { regionNames } from '@celkit/look';
import type { Plan } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import { hexOf } from '../ui/color.ts';
import { type Child, el } from '../ui/dom.ts';
import { keyed, pressedIf } from '../ui/live.ts';
import { iconButton, segments } from '../ui/widgets.ts';

export type Region = (typeof regionNames)[number];

const samples = 1 << 14;
/** Fewer than this are the blurred edge between two others. */
const leastSamples = 12;
const found = new WeakMap<Image, Region[][]>();

function regionsPaintedIn(image: Image, channel: number): Region[] {
  const byChannel = found.get(image) ?? [];
  found.set(image, byChannel);
  if (!byChannel[channel]) {
    const counts = new Uint32Array(regionNames.length);
    const stride = 4 * (Math.floor(image.data.length / 4 / samples) | 1);
    for (let at = channel; at < image.data.length; at += stride) counts[image.data[at] >> 5]++;
    byChannel[channel] = regionNames.filter((_, index) => counts[index] >= (stride > 4 ? leastSamples : 1));
  }
  return byChannel[channel];
}

function regionsOf({ channels, maps, vertexColors }: Plan): readonly Region[] {
  const [source, letter] = channels.region?.split('.') ?? [];
  if (source === 'vertex') return vertexColors === 'data' ? regionNames : [];
  const image = maps[source as keyof Plan['maps']]?.image;
  return image ? regionsPaintedIn(image, 'rgba'.indexOf(letter)) : [];
}

/** The regions that the maps of these parts mark, if there are several. */
export function regionsIn(plans: readonly Plan[]): Region[] {
  const marked = new Set(plans.flatMap(regionsOf));
  return marked.size > 1 ? regionNames.filter((name) => marked.has(name)) : [];
}

/** Chooses the region whose values the controls below it edit. Each has its colour in the Regions view. */
export function regionField(session: Session, regions: () => Region[]): HTMLElement {
  const toggleView = (): void => session.set({ view: session.view === 'regions' ? 'final' : 'regions' });
  const build = (): Child => {
    const chooser = segments(
      'Region',
      [['all', 'All'], ...regions().map((name) => [name, name] as const)],
      () => (session.region && regions().includes(session.region) ? session.region : 'all'),
      (name) => session.set({ region: name === 'all' ? undefined : name }),
    );
    for (const [at, name] of regions().entries()) {
      const color = hexOf([0, 2.094, 4.189].map((phase) => 0.55 + 0.4 * Math.cos(Number(name) * 2.356 + phase)));
      chooser.children[at + 1].setAttribute('style', `box-shadow: inset 0 -3px ${color}`);
    }
    const show = pressedIf(() => session.view === 'regions', iconButton('eye', 'Show the regions', toggleView));
    return el('div', { class: 'regions' }, el('span', {}, 'Region'), chooser, show);
  };
  return keyed(regions, () => regions().length > 0 && build());
}
