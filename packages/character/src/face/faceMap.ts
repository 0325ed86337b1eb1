import { type BakedMap, bakeFaceMap, bakeStyles, encodeMap, type FaceProjection } from '@celkit/sdf-gen';
import type { Role } from '../data/material.ts';
import { isFeature } from '../roles/names.ts';
import type { Survey } from '../survey/survey.ts';
import { quoted } from '../words.ts';
import type { Face } from './face.ts';
import type { FaceRegion } from './faceRegion.ts';

/** The map is smooth and has 16 bits, so filtering gives a clean edge from few texels. */
const bakedSize = 256;

export interface FaceShading {
  coords: Float32Array;
  /** The materials that were given the baked map. */
  baked: Set<number>;
  /** How the baked map's coordinates follow from positions. */
  projection?: FaceProjection;
}

/** Works out `faceCoords`, and bakes a map for the materials on the face that have no painted one. */
export function shadeFace(
  survey: Survey,
  roles: Role[],
  found: { face: Face; region: FaceRegion } | undefined,
  game: string | undefined,
  report: string[],
): FaceShading {
  const { materials, images, mesh } = survey.character;
  const coords = new Float32Array(survey.points.length * 3);
  const write = (material: number, uvs: Float32Array, weights?: Float32Array): void => {
    const { indexStart, indexCount } = materials[material];
    for (let corner = indexStart; corner < indexStart + indexCount; corner++) {
      const vertex = mesh.indices[corner];
      coords[vertex * 3] = uvs[vertex * 2];
      coords[vertex * 3 + 1] = uvs[vertex * 2 + 1];
      coords[vertex * 3 + 2] = weights ? weights[vertex] : 1;
    }
  };

  const unpainted = found?.region.materials.filter((material) => !materials[material].maps.face) ?? [];
  const map = found && unpainted.length > 0 ? bake(survey, found.face, game, report) : undefined;
  if (map) {
    const image =
      images.push({ name: 'Baked face map', width: map.width, height: map.height, data: encodeMap(map, 'rg16') }) - 1;
    for (const material of unpainted) {
      materials[material].maps.face = { image, wrapU: 'clamp', wrapV: 'clamp' };
      write(material, map.coords, found?.region.weights);
    }
    report.push(
      `Baked a face map from the shape of the head, for ${quoted(unpainted.map((material) => materials[material].name))}.`,
    );
  }
  const baked = new Set(map ? unpainted : []);
  for (const [material, { maps }] of materials.entries()) {
    if (!maps.face || baked.has(material)) continue;
    if (found) write(material, mesh.uvs, found.region.weights);
    else if (roles[material] === 'face' || isFeature(roles[material])) write(material, mesh.uvs);
  }
  return { coords, baked, projection: map?.projection };
}

function bake({ character }: Survey, { skin }: Face, game: string | undefined, report: string[]): BakedMap | undefined {
  const { positions, indices } = character.mesh;
  const own = new Uint32Array(skin.length * 3).map(
    (_, corner) => indices[skin[Math.floor(corner / 3)] * 3 + (corner % 3)],
  );
  try {
    const style = bakeStyles.find((name) => name === game);
    const map = bakeFaceMap({ positions, indices: own }, { size: bakedSize, layout: 'projection', style });
    for (const warning of map.warnings) report.push(`On the face, ${warning}.`);
    return map;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    character.warnings.push(`No face map could be baked: ${error.message}.`);
    return undefined;
  }
}
