// A tangent for specularNormalMap, on a mesh that has none. Its xyz is 0 where the UVs have no area. Needs highp.
//   normal                  unit vector
//   positionDx, positionDy  the change of position across a pixel, in the space of normal, as from dpdx and dpdy
//   uvDx, uvDy              the change of uv likewise, with v = 0 at the image's top
fn specularDerivedTangent(normal: vec3f, positionDx: vec3f, positionDy: vec3f, uvDx: vec2f, uvDy: vec2f) -> vec4f {
  // Both are scaled by area, whose sign depends on mirrored UVs and on which way the screen's y runs.
  let alongU = positionDx * uvDy.y - positionDy * uvDx.y;
  let alongV = positionDy * uvDx.x - positionDx * uvDy.x;
  let area = uvDx.x * uvDy.y - uvDx.y * uvDy.x;
  let direction = step(0.0, area) - step(area, 0.0);
  let handedness = select(1.0, -1.0, dot(cross(normal, alongU), alongV) > 0.0);
  return vec4f(alongU * (direction * inverseSqrt(max(dot(alongU, alongU), 1e-30))), handedness);
}
