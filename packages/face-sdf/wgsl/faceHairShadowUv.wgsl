// Where on the screen to look for hair that shades this point of a face, 0..1.
//   screenUv         0..1, this pixel, with y up. Where y runs down, negate the y of toLight and headUp.
//   depth            0 or more, this pixel's linear view depth
//   toLight, headUp  unit vectors in view space
//   clipFromView     the projection, perspective or orthographic
//   reach            0..0.1, how far toward the light to look, in view units
//   drop             0..0.1, how far up the head to look, so that light from the camera still casts a shadow
fn faceHairShadowUv(
  screenUv: vec2f,
  depth: f32,
  toLight: vec3f,
  headUp: vec3f,
  clipFromView: mat4x4f,
  reach: f32,
  drop: f32,
) -> vec2f {
  let clipW = max(clipFromView[3].w - clipFromView[2].w * depth, 1e-4);
  let offset = (toLight.xy * reach + headUp.xy * drop) * vec2f(clipFromView[0].x, clipFromView[1].y);
  return saturate(screenUv + offset * (0.5 / clipW));
}
