import type { Image, MapSlot } from '@celkit/character';
import { findImage, layoutChannels, lookMapSlots } from '@celkit/look';
import { views } from '@celkit/shading';
import type { InputFile } from '../../load/index.ts';
import { dropTarget, pickFiles } from '../open/files.ts';
import { imageExtensions } from '../open/textures.ts';
import { useImage } from '../open/useImage.ts';
import { type Path, valueAt } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { icon } from '../ui/icons.ts';
import { enabledIf, keyed, live, liveText, pressedIf, shownIf } from '../ui/live.ts';
import { actions, button, note } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { selectionOf } from './selection.ts';
import { thumbnail } from './thumbnail.ts';

const slotPath = (session: Session, slot: MapSlot): Path => [...selectionOf(session).path, 'maps', slot];

function loadInto(session: Session, slot: MapSlot, files: InputFile[] | Promise<InputFile[]>): void {
  session.notices.clear();
  session.notices.during('Reading the texture', async () => {
    const [file] = await files;
    if (!file) throw new Error('The folder is empty: drop an image');
    await useImage(session, file, slot);
  });
}

function imageIn(session: Session, slot: MapSlot): Image | undefined {
  const { settings, plan } = selectionOf(session);
  const images = session.performer?.prepared.character.images ?? [];
  const named = settings.maps?.[slot];
  if (named === null) return undefined;
  const own = plan?.material.maps[slot];
  return (named === undefined ? undefined : findImage(images, named)) ?? (own && images[own.image]);
}

/** Pressing a channel shows it on the character. */
function channelButton(session: Session, slot: MapSlot, image: Image, letter: string, index: number): HTMLElement {
  const view = `${slot}.${letter}`;
  const meanings = (): string => {
    const { plan, settings } = selectionOf(session);
    const channels = plan?.channels ?? { ...layoutChannels[settings.layout ?? 'star-rail'], ...settings.channels };
    return Object.entries(channels)
      .flatMap(([quantity, channel]) => (channel === view ? labelOf(quantity) : []))
      .join(', ');
  };
  const words = [el('b', {}, letter.toUpperCase()), liveText(el('span', { class: 'note' }), meanings)];
  const toggle = (): void => session.set({ view: session.view === view ? 'final' : view });
  const element = button([thumbnail(image, 128, index), words], toggle, { class: 'tile', disabled: !views[view] });
  return pressedIf(() => session.view === view, element);
}

function inspector(session: Session, slot: MapSlot): Child {
  const image = imageIn(session, slot);
  const edit = (value: null | undefined): void => session.editLook(slotPath(session, slot), value);
  const choose = (): void => pickFiles({ accept: imageExtensions }, (files) => loadInto(session, slot, files));
  return el(
    'div',
    { class: 'inspector', role: 'group', 'aria-label': `${labelOf(slot)} map channels` },
    el('h3', {}, `${labelOf(slot)} map`),
    note(image ? `${image.name} · ${image.width}×${image.height}` : 'No image is set here.'),
    image &&
      el(
        'div',
        { class: 'tiles' },
        [...'rgba'].map((letter, index) => channelButton(session, slot, image, letter, index)),
      ),
    actions(
      button('Choose image…', choose),
      enabledIf(
        () => selectionOf(session).settings.maps?.[slot] !== null,
        button('Use none', () => edit(null)),
      ),
      shownIf(
        () => valueAt(session.work.look, slotPath(session, slot)) !== undefined,
        button('Reset', () => edit(undefined)),
      ),
    ),
  );
}

/** A tile for each map of the selection, to drop a texture on or to look into. */
export function mapSlotGrid(session: Session): Child {
  const tiles = lookMapSlots.map((slot) => {
    const picture = keyed(
      () => [imageIn(session, slot)],
      () => {
        const image = imageIn(session, slot);
        return image ? thumbnail(image, 128) : el('span', { class: 'thumbnail empty' }, icon('plus'));
      },
    );
    const inspect = (): void => session.set({ inspected: session.inspected === slot ? undefined : slot });
    const attributes = { class: 'tile', 'aria-label': `${labelOf(slot)} map` };
    const tile = button([picture, el('span', {}, labelOf(slot))], inspect, attributes);
    live(tile, () =>
      tile.classList.toggle('edited', valueAt(session.work.look, slotPath(session, slot)) !== undefined),
    );
    dropTarget(tile, (files) => loadInto(session, slot, files));
    return pressedIf(() => session.inspected === slot, tile);
  });
  return [
    el('div', { class: 'tiles' }, tiles),
    keyed(
      () => [session.inspected, session.inspected && imageIn(session, session.inspected)],
      () =>
        session.inspected
          ? inspector(session, session.inspected)
          : note('Drop a texture on a slot, or press one to see its channels.'),
    ),
  ];
}
