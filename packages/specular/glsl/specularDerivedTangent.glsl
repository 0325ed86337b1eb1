// A tangent for specularNormalMap, on a mesh that has none. Its xyz is 0 where the UVs have no area. Needs highp.
//   normal                  unit vector
//   positionDx, positionDy  the change of position across a pixel, in the space of normal, as from dFdx and dFdy
//   uvDx, uvDy              the change of uv likewise, with v = 0 at the image's top
vec4 specularDerivedTangent(vec3 normal, vec3 positionDx, vec3 positionDy, vec2 uvDx, vec2 uvDy) {
  // Both are scaled by area, whose sign depends on mirrored UVs and on which way the screen's y runs.
  vec3 alongU = positionDx * uvDy.y - positionDy * uvDx.y;
  vec3 alongV = positionDy * uvDx.x - positionDx * uvDy.x;
  float area = uvDx.x * uvDy.y - uvDx.y * uvDy.x;
  float direction = step(0.0, area) - step(area, 0.0);
  float handedness = dot(cross(normal, alongU), alongV) > 0.0 ? -1.0 : 1.0;
  return vec4(alongU * (direction * inversesqrt(max(dot(alongU, alongU), 1e-30))), handedness);
}
#pragma glslify: export(specularDerivedTangent)
