import type { PreparedCharacter } from '@celkit/character';
import { encodeMap, type FaceMesh, type FaceProjection, type ThresholdMap } from '@celkit/sdf-gen';
import type { InputFile } from '../../load/index.ts';

/** A map from the workbench. It is plain data, and is stored as it is. */
export interface FaceMap extends ThresholdMap {
  meshId: string;
  /** Whether it lies in the face's UVs, or in a projection from the front. */
  layout: 'uv' | 'projection';
  /** For a projection: u and v a vertex. Without them, those of the map that preparation baked. */
  coords?: Float32Array;
  projection?: FaceProjection;
  /** What it was merged from, to merge again at other angles. */
  masks?: InputFile[];
  angles?: number[];
  warnings: string[];
}

/** The materials that hold the skin of the face, the largest first. */
export function faceMaterials({ parts, character }: PreparedCharacter): number[] {
  const { materials } = character;
  const all = [...parts.keys()].sort((a, b) => materials[b].indexCount - materials[a].indexCount);
  const faces = all.filter((index) => parts[index].role === 'face');
  return faces.length ? faces : all.filter((index) => parts[index].role === 'skin' && materials[index].maps.face);
}

function cornersOf({ character }: PreparedCharacter, material: number): Uint32Array {
  const { indexStart, indexCount } = character.materials[material];
  return character.mesh.indices.subarray(indexStart, indexStart + indexCount);
}

/** The face's triangles, less any of the neck or body that share its material. */
export function faceMesh(prepared: PreparedCharacter): FaceMesh {
  const { positions, uvs } = prepared.character.mesh;
  const triangles = faceMaterials(prepared).flatMap((material) => {
    const corners = cornersOf(prepared, material);
    return Array.from({ length: corners.length / 3 }, (_, at) => [...corners.subarray(3 * at, 3 * at + 3)]);
  });
  const onFace = triangles.filter((corners) => corners.every((vertex) => prepared.faceCoords[3 * vertex + 2] > 0.5));
  return { positions, uvs, indices: Uint32Array.from((onFace.length ? onFace : triangles).flat()) };
}

/** A copy that shares the mesh, and wears the map if there is one. Its list of images may be replaced. */
export function withFaceMap(prepared: PreparedCharacter, map: FaceMap | undefined): PreparedCharacter {
  const character = { ...prepared.character };
  if (!map) return { ...prepared, character };
  const { width, height } = map;
  character.images = [...character.images, { name: 'face-map.png', width, height, data: encodeMap(map, 'rg16') }];
  const face = { image: character.images.length - 1, wrapU: 'clamp', wrapV: 'clamp' } as const;
  // A projection also suits the eyes and brows; their UVs would not.
  const projected = [...prepared.parts.keys()].filter((index) => prepared.parts[index].bakedFaceMap);
  const wearers = new Set([...faceMaterials(prepared), ...(map.layout === 'projection' ? projected : [])]);
  const coords = map.layout === 'uv' ? character.mesh.uvs : map.coords;
  const faceCoords = prepared.faceCoords.slice();
  for (const material of wearers) {
    const wasMapped = character.materials[material].maps.face !== undefined;
    for (const vertex of cornersOf(prepared, material)) {
      if (coords) faceCoords.set(coords.subarray(2 * vertex, 2 * vertex + 2), 3 * vertex);
      if (!wasMapped) faceCoords[3 * vertex + 2] = 1;
    }
  }
  character.materials = character.materials.map((material, index) =>
    wearers.has(index) ? { ...material, maps: { ...material.maps, face } } : material,
  );
  const parts = prepared.parts.map((part, index) => (wearers.has(index) ? { ...part, bakedFaceMap: true } : part));
  return { ...prepared, character, parts, faceCoords };
}
