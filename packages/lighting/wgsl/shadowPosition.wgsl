// Where a point lies in a shadow map: xy is its uv and z its depth. It may be interpolated from the vertex stage.
// Needs highp.
//   position        world space, metres
//   normal          world space, unit, on the side that is seen
//   toLight         world space, unit
//   lightFromWorld  the orthographic matrix that drew the map, as from fitShadowMatrix
//   clipOrigin      the clip y and z at which v and depth are 0: (-1, -1) in WebGL, (1, 0) in WebGPU
//   mapSize         16..8192, the square map's side in texels
//   normalOffset    0..8, texels along the normal at a grazing light, against acne
//   depthBias       0..8, texels toward the light
fn shadowPosition(
  position: vec3f, normal: vec3f, toLight: vec3f, lightFromWorld: mat4x4f, clipOrigin: vec2f, mapSize: f32,
  normalOffset: f32, depthBias: f32
) -> vec3f {
  let texel = 2.0 / (mapSize * length(vec3f(lightFromWorld[0][0], lightFromWorld[1][0], lightFromWorld[2][0])));
  // A surface's depth changes across a texel with the sine of the light's angle, measured along the normal.
  let offset = normal * length(cross(normal, toLight)) * normalOffset + toLight * depthBias;
  let clip = lightFromWorld * vec4f(position + offset * texel, 1.0);
  return vec3f(0.5 + 0.5 * vec2f(clip.x, -clip.y * clipOrigin.x), (clip.z - clipOrigin.y) / (1.0 - clipOrigin.y));
}
