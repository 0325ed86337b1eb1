// The weight of a mesh edge's stroke: the largest among the kinds that it is, or 0 if it is none. Needs highp.
//   start, end    view space, posed: the edge's ends
//   left, right   view space, posed: the far corners of its two faces, however those are wound
//   flags         as from outlineEdges: the sum of 1 for a boundary and 2 for a change of material
//   clipFromView  the projection: perspective or orthographic
//   creaseAngle   0..180, degrees between the faces' normals beyond which the edge is a crease
//   silhouette, boundary, crease, material  0..2, the weight of each kind
fn edgeClassify(
  start: vec3f, end: vec3f, left: vec3f, right: vec3f, flags: f32, clipFromView: mat4x4f, creaseAngle: f32,
  silhouette: f32, boundary: f32, crease: f32, material: f32
) -> f32 {
  let first = cross(end - start, left - start);
  let second = cross(right - start, end - start);
  let ray = mix(start, vec3f(0.0, 0.0, -1.0), clipFromView[3][3]);
  // A face seen exactly edge on counts as turned away, or neither of its edges would be drawn.
  let turns = abs(step(0.0, dot(first, ray)) - step(0.0, dot(second, ray)));
  // The margin keeps rounding from creasing a flat surface.
  let folds = 1.0 - step((cos(radians(creaseAngle)) - 1e-5) * length(first) * length(second), dot(first, second));
  let weight = mix(max(turns * silhouette, folds * crease), boundary, step(0.25, fract(flags * 0.5)));
  return max(weight, step(1.5, flags) * material);
}
