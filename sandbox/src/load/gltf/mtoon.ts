import { type MapSlot, type Material, type Mtoon, mtoonFields, mtoonMaps } from '@celkit/character';
import { colorOr, extensionOf, isGiven, type Json, numberOr, objectAt } from './json.ts';

/** glTF texture references, by slot. Anything else counts as none. */
export type References = Partial<Record<MapSlot, unknown>>;

/** MToon queues blended materials that write depth this far ahead of the others. */
const depthWriteLead = 499;

export function readQueue(mtoon: Json = {}): Pick<Material, 'depthWrite' | 'renderOrder'> {
  const depthWrite = mtoon.transparentWithZWrite === true;
  return { depthWrite, renderOrder: numberOr(mtoon.renderQueueOffsetNumber, 0) - (depthWrite ? depthWriteLead : 0) };
}

export function readMtoon(definition: Json, material: Material): References {
  const extension = extensionOf(definition, 'VRMC_materials_mtoon');
  if (!extension) return {};
  const fields: Json = { ...extension, shadingShiftTextureScale: objectAt(extension.shadingShiftTexture).scale };
  const mtoon: Mtoon = {
    number: (name, fallback) => numberOr(fields[name], fallback),
    color: (name, fallback) => colorOr(fields[name], fallback),
    has: (name) => isGiven(objectAt(fields[name]).index),
    outlineWidthMode: fields.outlineWidthMode,
    leavesMatcapUnmasked: fields.leavesMatcapUnmasked === true,
  };
  Object.assign(material, mtoonFields(mtoon));
  if (material.alphaMode === 'blend') Object.assign(material, readQueue(fields));
  if (fields.receivesNoShadow === true) material.receivesNoShadow = true;
  return Object.fromEntries(mtoonMaps(mtoon).map(([slot, name]) => [slot, fields[name]]));
}
