import { DepthView } from '../face/depthView.ts';
import type { Face, Piece } from '../face/face.ts';
import { smoothstep } from '../maths.ts';
import type { Steps } from '../steps.ts';
import type { Survey } from '../survey/survey.ts';
import { borderPoints } from '../survey/topology.ts';

/**
 * A hull pokes through wherever a face folds inward. This takes the outline off the eye sockets, the mouth's
 * cavity and the features that lie on the skin, and fades it in around them; the jaw, nose and ears keep theirs.
 */
export function* thinOnFace(scales: Float32Array, survey: Survey, face: Face, features: Piece[]): Steps {
  const { mesh } = survey.character;
  const { points } = survey;
  const { positions, indices } = mesh;
  const { centre, radii, chin, skin, box } = face;
  const reach = 0.12 * radii[0];
  const isInFront = (vertex: number): boolean =>
    Math.abs(positions[vertex * 3] - centre[0]) < 0.85 * radii[0] &&
    positions[vertex * 3 + 2] > centre[2] - 0.2 * radii[2];

  // By point: the distance over the skin to where there must be no outline.
  const distances = new Float32Array(points.length).fill(reach);
  const views = [
    [0, 1],
    [0, -1],
    [1, 1],
    [1, -1],
  ].map(([axis, sign]) => new DepthView(mesh, skin, box, axis, sign));
  yield;
  for (const triangle of skin) {
    for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) {
      const point = points[indices[corner]];
      let enclosed = isInFront(point);
      for (let view = 0; enclosed && view < views.length; view++)
        enclosed = views[view].burial(positions, point) > 0.02 * radii[0];
      if (enclosed) distances[point] = 0;
    }
  }
  for (const point of borderPoints(skin, indices, points)) {
    const height = positions[point * 3 + 1];
    const isOpening = positions[point * 3 + 2] > centre[2] + 0.45 * radii[2] && height > chin + 0.08 * radii[1];
    if (isOpening && isInFront(point) && height < centre[1] + 0.3 * radii[1]) distances[point] = 0;
  }
  for (let pass = 0; pass < 4; pass++) spread(distances, survey, skin);
  for (const { triangles } of features) {
    for (const triangle of triangles) {
      for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) distances[points[indices[corner]]] = 0;
    }
  }
  for (let vertex = 0; vertex < points.length; vertex++)
    scales[vertex] *= smoothstep(0, reach, distances[points[vertex]]);
}

function spread(distances: Float32Array, { points, character }: Survey, triangles: number[]): void {
  const { positions, indices } = character.mesh;
  for (const triangle of triangles) {
    for (let corner = 0; corner < 3; corner++) {
      const a = points[indices[triangle * 3 + corner]];
      const b = points[indices[triangle * 3 + ((corner + 1) % 3)]];
      if (distances[a] === distances[b]) continue;
      let squared = 0;
      for (let axis = 0; axis < 3; axis++) squared += (positions[a * 3 + axis] - positions[b * 3 + axis]) ** 2;
      distances[a] = Math.min(distances[a], distances[b] + Math.sqrt(squared));
      distances[b] = Math.min(distances[b], distances[a] + Math.sqrt(squared));
    }
  }
}
