import { checkTriples } from './smoothNormals.ts';
import { alongSurface, cross, dot, FORWARD, mapVectors, unit, vectorAt } from './vector.ts';

/**
 * Unit directions (xyz a vertex) in each vertex's tangent frame, for `smoothNormalFromTangentSpace`.
 * `tangents` are xyzw, with the bitangent's sign in w, as in glTF.
 */
export function toTangentSpace(
  directions: Float32Array,
  { normals, tangents }: { normals: Float32Array; tangents: Float32Array },
): Float32Array {
  checkTriples(directions, 'directions');
  const count = directions.length / 3;
  if (normals?.length !== 3 * count || tangents?.length !== 4 * count) {
    throw new RangeError(`${count} directions need ${3 * count} numbers in normals and ${4 * count} in tangents`);
  }
  return mapVectors(count, (vertex) => {
    const direction = vectorAt(directions, vertex);
    const normal = unit(vectorAt(normals, vertex)) ?? FORWARD;
    const tangent = alongSurface(normal, vectorAt(tangents, vertex, 4));
    const handedness = tangents[4 * vertex + 3] < 0 ? -1 : 1;
    return [dot(direction, tangent), handedness * dot(direction, cross(normal, tangent)), dot(direction, normal)];
  });
}

/** Directions (xyz a vertex) as two numbers a vertex from 0 to 1, for `smoothNormalFromOctahedral`. */
export function toOctahedral(directions: Float32Array): Float32Array {
  checkTriples(directions, 'directions');
  const stored = new Float32Array((directions.length / 3) * 2);
  for (let vertex = 0; 3 * vertex < directions.length; vertex++) {
    const [x, y, z] = vectorAt(directions, vertex);
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
    // Folding the half where z is negative out to the square's corners moves both coordinates this far.
    const fold = Math.max(-z, 0);
    stored[2 * vertex] = 0.5 + (0.5 * (x < 0 ? x - fold : x + fold)) / size;
    stored[2 * vertex + 1] = 0.5 + (0.5 * (y < 0 ? y - fold : y + fold)) / size;
  }
  return stored;
}
