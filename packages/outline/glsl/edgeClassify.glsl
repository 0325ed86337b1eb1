// The weight of a mesh edge's stroke: the largest among the kinds that it is, or 0 if it is none. Needs highp.
//   start, end    view space, posed: the edge's ends
//   left, right   view space, posed: the far corners of its two faces, however those are wound
//   flags         as from outlineEdges: the sum of 1 for a boundary and 2 for a change of material
//   clipFromView  the projection: perspective or orthographic
//   creaseAngle   0..180, degrees between the faces' normals beyond which the edge is a crease
//   silhouette, boundary, crease, material  0..2, the weight of each kind
float edgeClassify(
  vec3 start, vec3 end, vec3 left, vec3 right, float flags, mat4 clipFromView, float creaseAngle, float silhouette,
  float boundary, float crease, float material
) {
  vec3 first = cross(end - start, left - start);
  vec3 second = cross(right - start, end - start);
  vec3 ray = mix(start, vec3(0.0, 0.0, -1.0), clipFromView[3][3]);
  // A face seen exactly edge on counts as turned away, or neither of its edges would be drawn.
  float turns = abs(step(0.0, dot(first, ray)) - step(0.0, dot(second, ray)));
  // The margin keeps rounding from creasing a flat surface.
  float folds = 1.0 - step((cos(radians(creaseAngle)) - 1e-5) * length(first) * length(second), dot(first, second));
  float weight = mix(max(turns * silhouette, folds * crease), boundary, step(0.25, fract(flags * 0.5)));
  return max(weight, step(1.5, flags) * material);
}
#pragma glslify: export(edgeClassify)
