import type { MapSlot, PreparedCharacter } from '@celkit/character';
import { lookMapSlots } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import { baseName } from '../../load/input/paths.ts';
import { scopeSelect } from '../controls/scopeSelect.ts';
import { readDroppedMap, thresholdRecord, useFaceMap } from '../face/dropped.ts';
import { type FaceMap, faceMaterials, isProjected } from '../face/faceMap.ts';
import { layoutField } from '../face/layoutField.ts';
import { valueAt, withValue } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { pathOf, type Scope } from '../state/scope.ts';
import { type Texture, withTextures } from '../state/work.ts';
import { showDialog } from '../ui/dialog.ts';
import { field, selectField } from '../ui/fields.ts';
import { keyed, when } from '../ui/live.ts';
import { actions, button, note } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { bytesOf, readTexture } from './textures.ts';

interface Dropped {
  texture: Texture;
  /** The same image as the workbench's map, if it holds thresholds and nothing else. */
  faceMap?: FaceMap;
  isRecorded?: boolean;
}

function isGrey({ image: { data } }: Texture): boolean {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2] || data[at + 3] < 255) return false;
  }
  return true;
}

async function read({ model }: Session, file: InputFile): Promise<Dropped> {
  const texture = await readTexture(file);
  if (!model || !faceMaterials(model.prepared).length) return { texture };
  const [name, bytes] = [texture.image.name, await bytesOf(file)];
  const record = thresholdRecord(name, bytes);
  const isOnlyThresholds = record ? !record.channel || record.projection : isGrey(texture);
  const faceMap = isOnlyThresholds ? await readDroppedMap(model.prepared, name, bytes) : undefined;
  return { texture, faceMap, isRecorded: record !== undefined };
}

/** A plain image in the UVs stays a texture, which any part can have. */
function goesToWorkbench({ faceMap, isRecorded }: Dropped, slot: MapSlot): boolean {
  return slot === 'face' && faceMap !== undefined && (isRecorded === true || faceMap.layout === 'projection');
}

function assign(session: Session, dropped: Dropped, slot: MapSlot, scope: Scope): void {
  const { texture, faceMap } = dropped;
  if (faceMap && goesToWorkbench(dropped, slot)) {
    useFaceMap(session, faceMap);
    session.set({ tab: 'face' });
    return;
  }
  const { look, textures } = session.work;
  const path = pathOf(scope, look, session.model?.prepared);
  let next = withValue(look, [...path, 'maps', slot], texture.image.name);
  // What was said of how to read the face map before is not true of this one.
  if (slot === 'face' && valueAt(next, [...path, 'faceMapSpace'])) {
    for (const key of ['faceMapSpace', 'faceMapSide', 'channels']) next = withValue(next, [...path, key], undefined);
  }
  const replaced = slot === 'face' && session.faceMap && { faceMap: undefined };
  session.edit({ look: next, textures: withTextures(textures, [texture]), ...replaced });
  session.set({ scope, inspected: slot, tab: 'materials' });
}

/** Makes an image one of the maps of what is being edited. */
export async function useImage(session: Session, file: InputFile, slot: MapSlot): Promise<void> {
  const { scope } = session;
  assign(session, await read(session, file), slot, scope);
}

export function useSavedMap(session: Session, file: InputFile): Promise<boolean> {
  return session.notices.during('Reading the face map', async () => {
    const { faceMap } = await read(session, file);
    if (!faceMap) throw new Error(`${baseName(file.path)}: no part has the face role, so this face map is not used`);
    useFaceMap(session, faceMap);
  });
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** A face's maps go to the face, and others to the part or role that the file is named after, or else to the selection. */
function likelyScope(name: string, slot: MapSlot, prepared: PreparedCharacter, selected: Scope): Scope {
  if (['face', 'expression', 'alwaysLit'].includes(slot)) {
    // An edit to a part stays with its model, and one to a role would go on to the next face.
    const [only, ...others] = faceMaterials(prepared).map((index) => prepared.parts[index].name);
    return only === undefined || others.length ? { kind: 'role', role: 'face' } : { kind: 'part', name: only };
  }
  const isNamed = (word: string): boolean => lettersOf(word).length > 1 && lettersOf(name).includes(lettersOf(word));
  const [part] = prepared.parts.filter((each) => isNamed(each.name)).sort((a, b) => b.name.length - a.name.length);
  if (part) return { kind: 'part', name: part.name };
  const role = prepared.parts.find((each) => isNamed(each.role))?.role;
  return role ? { kind: 'role', role } : selected;
}

export async function askWhereImageGoes(session: Session, file: InputFile): Promise<void> {
  const dropped = await read(session, file);
  const { name } = dropped.texture.image;
  const prepared = session.model?.prepared;
  if (!prepared) throw new Error(`${name}: open a model before its maps`);
  const isFaceMap = goesToWorkbench(dropped, 'face') || /sdf|face.?(map|shadow|light)/i.test(name);
  const slots = lookMapSlots.filter((each) => each !== 'face' && lettersOf(name).includes(each.toLowerCase()));
  let slot: MapSlot = isFaceMap ? 'face' : (slots.at(-1) ?? 'base');
  let chosen: Scope | undefined;
  const scope = (): Scope => chosen ?? likelyScope(name, slot, prepared, session.scope);
  const choose = (value: Scope): void => {
    chosen = value;
  };
  const { faceMap } = dropped;
  const lay = (layout: FaceMap['layout']): void => void Object.assign(faceMap ?? {}, { layout });
  const hasChoiceOfLayout = (): boolean => slot === 'face' && (isProjected(prepared) || Boolean(faceMap?.projection));
  showDialog(`Use ${name}`, (close) => {
    const apply = (): void => {
      close();
      assign(session, dropped, slot, scope());
    };
    return [
      selectField({
        label: 'As map',
        choices: lookMapSlots.map((each) => [each, labelOf(each)]),
        read: () => slot,
        write: (value) => {
          slot = value as MapSlot;
        },
      }),
      keyed(
        () => [goesToWorkbench(dropped, slot)],
        () =>
          field(
            { label: 'Apply to' },
            goesToWorkbench(dropped, slot) ? note('The face') : scopeSelect(prepared, scope, choose),
          ),
      ),
      faceMap && when(hasChoiceOfLayout, () => layoutField(() => faceMap.layout, lay)),
      actions(button('Use it', apply, { class: 'button primary' })),
    ];
  });
}
