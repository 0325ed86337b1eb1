import { mat4 } from 'gl-matrix';
import type { Character } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { PreparedCharacter } from '../data/prepared.ts';
import { moveCharacter } from '../place.ts';
import type { StoredPreparation } from './adoptPrepared.ts';
import { attachHead } from './head.ts';
import { indexIn } from './materials.ts';
import { type Corrections, mergeCorrections } from './stored.ts';

/** Whether corrections ask for anything that the stored parts do not have already. */
function changesAnything(stored: StoredPreparation, earlier: Corrections, later: Corrections): boolean {
  const { roles, parts, game } = later;
  if (game && game !== (stored.fields.game ?? 'none')) return true;
  if (
    JSON.stringify(mergeCorrections(earlier, later).textures) !== JSON.stringify(mergeCorrections(earlier, {}).textures)
  )
    return true;
  const byName = <Value>(entries: Record<string, Value> | undefined, name: string): Value | undefined =>
    Object.entries(entries ?? {}).find(([key]) => key.normalize() === name.normalize())?.[1];
  return stored.fields.parts.some(({ name, role, hidden = false }, index) => {
    const material = stored.character.materials[index].name;
    const [asked, had] = [byName(parts, name), byName(earlier.parts, name)];
    const isNew = <Value>(wish: Value | undefined, ...known: Value[]): boolean =>
      wish !== undefined && !known.includes(wish);
    const wish = byName(roles, material);
    const roleIsNew = asked?.role
      ? isNew(asked.role, role, had?.role)
      : isNew(wish, role, byName(earlier.roles, material));
    return roleIsNew || isNew(asked?.hidden, hidden, had?.hidden);
  });
}

function assemble(source: Character, stored: StoredPreparation): PreparedCharacter {
  const { parts, placement } = stored.fields;
  const placed = moveCharacter(source, placement);
  // A host may have added images since, for a look that names them.
  const shift = source.images.length - stored.sourceImageCount;
  const materials = stored.character.materials.map((material): Material => {
    const maps = Object.entries(material.maps).map(([slot, use]) => [
      slot,
      { ...use, image: use.image + (use.image < stored.sourceImageCount ? 0 : shift) },
    ]);
    return { ...material, maps: Object.fromEntries(maps) };
  });
  const character: Character = {
    ...placed,
    ...stored.character,
    materials,
    mesh: { ...placed.mesh, ...stored.mesh },
    images: [...source.images, ...stored.images],
    warnings: [...source.warnings, ...stored.warnings],
    morphs: placed.morphs.map((morph) => {
      const changes = morph.materials?.flatMap((change) =>
        parts.flatMap((part, material) => (part.source === change.material ? { ...change, material } : [])),
      );
      return changes ? { ...morph, materials: changes } : morph;
    }),
  };
  const { skeleton } = character;
  if (stored.rootShift) skeleton.root = Float32Array.from(mat4.multiply([], stored.rootShift, skeleton.root));
  const head = stored.head && attachHead(stored.head, character);
  return { ...stored.fields, parts: parts.map((part) => ({ ...part })), character, head };
}

/** The preparation that a character was exported with, unless it has none or the corrections call for another. */
export function restorePrepared(source: Character, corrections: Corrections = {}): PreparedCharacter | undefined {
  const stored = source.stored?.prepared as StoredPreparation | undefined;
  if (!stored || changesAnything(stored, source.stored?.corrections ?? {}, corrections)) return undefined;
  return assemble(source, stored);
}

/** For preparing an exported character again: its own corrections, under the new ones. */
export function withStoredCorrections<Options extends Corrections>({ stored }: Character, options: Options): Options {
  return stored ? { ...options, ...mergeCorrections(stored.corrections, options) } : options;
}

/** After preparing again. The stored map may have been painted, and holds for as long as the face is the same. */
export function keepStoredFaceMap({ character, parts, faceCoords }: PreparedCharacter, source: Character): void {
  const before = restorePrepared(source);
  if (!before) return;
  const facesOf = (all: typeof parts): string =>
    JSON.stringify(all.flatMap((part) => (part.role === 'face' ? part.name : [])));
  if (facesOf(parts) !== facesOf(before.parts)) return;
  for (const [index, part] of parts.entries()) {
    const old = before.parts.findIndex(({ name, role }) => name === part.name && role === part.role);
    const face = before.character.materials[old]?.maps.face;
    if (!face) continue;
    const { maps, indexStart, indexCount } = character.materials[index];
    maps.face = { ...face, image: indexIn(character.images, before.character.images[face.image]) };
    character.materials[index].faceMapFlipped = before.character.materials[old].faceMapFlipped;
    part.bakedFaceMap = before.parts[old].bakedFaceMap;
    for (const vertex of character.mesh.indices.subarray(indexStart, indexStart + indexCount))
      faceCoords.set(before.faceCoords.subarray(vertex * 3, vertex * 3 + 3), vertex * 3);
  }
}
