import type { PreparedCharacter } from '@celkit/character';
import { bakeFaceMap, type FaceProjection, projectVertices, type ThresholdMap } from '@celkit/sdf-gen';
import { vec3 } from 'gl-matrix';
import { coordsOf, type FaceLayout, faceMaterials, faceMesh, isProjected, type LaidMap } from './faceMap.ts';
import { sample, unwrap } from './texels.ts';

function projectionOf(prepared: PreparedCharacter): FaceProjection | undefined {
  try {
    return prepared.faceProjection ?? bakeFaceMap(faceMesh(prepared), { size: 4, layout: 'projection' }).projection;
  } catch {
    return undefined;
  }
}

/** The map in coordinates that the model has: its UVs, or the projection that preparation baked. */
export function fitted(prepared: PreparedCharacter, map: LaidMap): LaidMap {
  if (map.layout === 'uv') return map;
  const own = projectionOf(prepared);
  if (!own) return { ...map, layout: isProjected(prepared) ? 'projection' : 'uv' };
  // A projection from elsewhere was made for another head, and is moved onto this one.
  const projection =
    map.projection && vec3.distance(map.projection.centre, own.centre) < own.near ? map.projection : own;
  const layout = isProjected(prepared) ? 'projection' : 'uv';
  if (layout === 'projection' && JSON.stringify(projection) === JSON.stringify(own)) return { ...map, projection: own };

  const mesh = faceMesh(prepared);
  const { width, height } = map;
  const from = unwrap(
    { ...mesh, coords: coordsOf(prepared, layout) },
    projectVertices(projection, mesh.positions),
    2,
    map,
  );
  const move = (data: Float32Array): Float32Array => {
    const source = { data, width, height };
    return data.map((_, at) => sample(source, from[2 * at], from[2 * at + 1]));
  };
  const right = map.right && move(map.right);
  return { width, height, data: move(map.data), right, layout, projection: layout === 'uv' ? undefined : own };
}

/** For a map whose record a paint program dropped: the projection only if it then agrees clearly better with the head. */
export function guessLayout(prepared: PreparedCharacter, map: ThresholdMap): FaceLayout {
  if (!isProjected(prepared)) return 'uv';
  const { materials, images } = prepared.character;
  const { data, width, height } = images[materials[faceMaterials(prepared)[0]].maps.face?.image ?? 0];
  const baked = { width, height, data: new Float32Array(width * height).map((_, at) => data[4 * at] / 255) };
  const projected = coordsOf(prepared, 'projection');
  const { indices, uvs } = faceMesh(prepared);
  const errorAt = (coords: Float32Array): number => {
    let sum = 0;
    for (const vertex of indices) {
      const expected = sample(baked, projected[2 * vertex], projected[2 * vertex + 1]);
      sum += Math.abs(sample(map, coords[2 * vertex], coords[2 * vertex + 1]) - expected);
    }
    return sum / indices.length;
  };
  return errorAt(projected) < Math.min(0.6 * errorAt(uvs), 0.06) ? 'projection' : 'uv';
}
