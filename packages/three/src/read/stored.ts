import { adoptStored, type Character, isCarrier, isStoredRecord, readRecordMaps } from '@celkit/character';
import type { Object3D } from 'three';
import { gather } from './geometry.ts';
import { decode, type Images } from './Images.ts';
import type { SourceMaterial } from './materials.ts';
import type { Patch } from './mesh.ts';
import type { Surface } from './surfaces.ts';

/** Where a tool has dropped its extras, a carrier is still a clear, textured triangle with no size. */
export function carriesImage({ mesh: { geometry }, material, count }: Surface): boolean {
  if (isCarrier(geometry.userData.celkit)) return true;
  const { position } = geometry.attributes;
  if (count !== 3 || position.count !== 3 || material.opacity > 0 || !(material as SourceMaterial).map) return false;
  return gather(position, Uint32Array.of(0, 1, 2)).every((value, at, all) => value === all[at % 3]);
}

/** The character with all that celkit exported it with, if it did. */
export async function withStored(
  { character, patches, images }: { character: Character; patches: Patch[]; images: Images },
  nodes: readonly Object3D[],
  carriers: Surface[],
): Promise<Character> {
  const record = nodes.map(({ userData }) => userData.celkit).find(isStoredRecord);
  if (!record && carriers.length === 0) return character;
  const inRecord = await Promise.all(
    readRecordMaps(record).map(({ extras, name, bytes }) =>
      decode(new Blob([bytes])).then(
        (texture) => ({ extras, image: images.imageOf(texture, name) }),
        () => [],
      ),
    ),
  );
  const carried = carriers.flatMap(({ mesh, material }) => {
    const { map } = material as SourceMaterial;
    return map ? { extras: mesh.geometry.userData.celkit, image: images.imageOf(map, material.name) } : [];
  });
  return adoptStored(character, {
    record,
    primitives: patches.map(({ mesh: { geometry }, vertices, vertexStart, indexStart, count, matrix }) => ({
      extras: geometry.userData.celkit,
      indexStart,
      indexCount: count,
      vertexStart,
      matrix: matrix.elements,
      attribute(name: string): Float32Array | undefined {
        const attribute = geometry.attributes[name.toLowerCase()];
        return attribute && gather(attribute, vertices);
      },
    })),
    carriers: [...inRecord.flat(), ...carried],
  });
}
