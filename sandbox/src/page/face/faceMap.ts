import type { PreparedCharacter } from '@celkit/character';
import type { FaceMesh, FaceProjection, ThresholdMap } from '@celkit/sdf-gen';
import type { InputFile } from '../../load/index.ts';

/** Whether a map lies in the face's UVs, or in a projection from the front. */
export type FaceLayout = 'uv' | 'projection';

export interface Recipe {
  nose: number;
  cheek: number;
  size: number;
}

/** Thresholds on a face. `data` is for light from the character's left, and mirrored serves for the right. */
export interface LaidMap extends ThresholdMap {
  /** For light from the right, not mirrored, where the sides differ. */
  right?: Float32Array;
  layout: FaceLayout;
  /** Absent for that of the map that preparation baked. */
  projection?: FaceProjection;
}

/** A map from the workbench. It is plain data, and is stored as it is. */
export interface FaceMap extends LaidMap {
  /** The last bake that went into it. */
  recipe?: Recipe;
  painted?: boolean;
  /** It was brought for light from the right, and has been turned over. */
  flipped?: boolean;
  /** What it was merged from, to merge again at other angles. */
  masks?: InputFile[];
  angles?: number[];
  warnings: string[];
}

/** Whether it came from a file, and so may have been meant to lie another way. */
export function isBrought({ masks, recipe, painted, flipped }: FaceMap): boolean {
  return masks !== undefined || flipped !== undefined || !(recipe || painted);
}

/** The parts that hold the skin of the face, the largest first. */
export function faceMaterials({ parts, character }: PreparedCharacter): number[] {
  const { materials } = character;
  const all = [...parts.keys()]
    .filter((index) => !parts[index].hidden && !parts[index].helper)
    .sort((a, b) => materials[b].indexCount - materials[a].indexCount);
  const faces = all.filter((index) => parts[index].role === 'face');
  return faces.length ? faces : all.filter((index) => parts[index].role === 'skin' && materials[index].maps.face);
}

/** Whether the model's own map is a projection that preparation baked. */
export function isProjected(prepared: PreparedCharacter): boolean {
  return Boolean(prepared.parts[faceMaterials(prepared)[0]]?.bakedFaceMap);
}

/** The parts that read a map of this layout. A projection suits the eyes and brows too; their UVs may not. */
export function wearersOf(prepared: PreparedCharacter, layout: FaceLayout): number[] {
  const { parts, character } = prepared;
  const faces = faceMaterials(prepared);
  if (layout === 'projection') return [...parts.keys()].filter((index) => parts[index].bakedFaceMap);
  const own = (index: number): number | undefined => character.materials[index].maps.face?.image;
  const sharesMap = (index: number): boolean =>
    !parts[index].bakedFaceMap && own(index) !== undefined && own(index) === own(faces[0]);
  return [...parts.keys()].filter((index) => faces.includes(index) || sharesMap(index));
}

/** The triangles of the face's skin, or of other parts, less any of the neck or body that share them. */
export function faceMesh(
  prepared: PreparedCharacter,
  parts = faceMaterials(prepared),
): Required<FaceMesh> & { indices: Uint32Array } {
  const { materials, mesh } = prepared.character;
  const { positions, uvs, indices } = mesh;
  const all: number[] = [];
  const onFace: number[] = [];
  for (const { indexStart, indexCount } of parts.map((part) => materials[part])) {
    for (let at = indexStart; at < indexStart + indexCount; at += 3) {
      const corners = indices.subarray(at, at + 3);
      all.push(...corners);
      if (corners.every((vertex) => prepared.faceCoords[3 * vertex + 2] > 0.5)) onFace.push(...corners);
    }
  }
  return { positions, uvs, indices: Uint32Array.from(onFace.length ? onFace : all) };
}

/** u and v a vertex, at which the face reads a map of this layout. */
export function coordsOf({ faceCoords, character }: PreparedCharacter, layout: FaceLayout): Float32Array {
  const { uvs } = character.mesh;
  return layout === 'uv' ? uvs : uvs.map((_, at) => faceCoords[at + (at >> 1)]);
}
