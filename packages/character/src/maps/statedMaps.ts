import type { Character } from '../data/character.ts';
import { type MapSlot, type Material, mapSlots } from '../data/material.ts';
import type { Corrections } from '../stored/stored.ts';
import { quoted, reportGroups, stemOf } from '../words.ts';
import { giveBase } from './baseMaps.ts';
import { nameKey } from './mapNames.ts';

/** Puts textures where the user says, ahead of all that the files say. What cannot be done is a warning.
 * Gives the materials whose base map it settled. */
export function giveStatedMaps(
  character: Character,
  textures: NonNullable<Corrections['textures']>,
  report: string[],
): Set<Material> {
  const { materials, images, warnings } = character;
  const based = new Set<Material>();
  const decisions: [string, string][] = [];
  for (const [name, files] of Object.entries(textures)) {
    const byMaterial = materials.filter((material) => material.name.normalize() === name.normalize());
    const owners = byMaterial.length > 0 ? byMaterial : materials.filter(({ meshName }) => meshName === name);
    if (owners.length === 0) {
      warnings.push(
        `Ignored the textures for "${name}": the model’s materials are ${quoted(materials.map((each) => each.name))}.`,
      );
      continue;
    }
    for (const [slot, file] of Object.entries(files) as [MapSlot, string][]) {
      const exact = images.findIndex((image) => image.name === file);
      const image =
        exact >= 0 ? exact : images.findIndex((each) => nameKey(stemOf(each.name)) === nameKey(stemOf(file)));
      if (!mapSlots.includes(slot))
        warnings.push(`Ignored "${file}": "${slot}" is no slot. Choose from ${mapSlots.join(', ')}.`);
      else if (image < 0) warnings.push(`Ignored the ${slot} map for "${name}": there is no image "${file}".`);
      else {
        for (const material of owners) {
          if (slot === 'base') based.add(material);
          if (slot === 'base') giveBase(character, material, image, true);
          else material.maps[slot] = { wrapU: 'repeat', wrapV: 'repeat', ...material.maps.base, image };
        }
        decisions.push([`Gave "${images[image].name}" as the ${slot} map, as you chose`, name]);
      }
    }
  }
  reportGroups(report, decisions);
  return based;
}
