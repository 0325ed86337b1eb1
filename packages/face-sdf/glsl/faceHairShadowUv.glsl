// Where on the screen to look for hair that shades this point of a face, 0..1.
//   screenUv         0..1, this pixel, with y up. Where y runs down, negate the y of toLight and headUp.
//   depth            0 or more, this pixel's linear view depth
//   toLight, headUp  unit vectors in view space
//   clipFromView     the projection, perspective or orthographic
//   reach            0..0.1, how far toward the light to look, in view units
//   drop             0..0.1, how far up the head to look, so that light from the camera still casts a shadow
vec2 faceHairShadowUv(
  vec2 screenUv,
  float depth,
  vec3 toLight,
  vec3 headUp,
  mat4 clipFromView,
  float reach,
  float drop
) {
  float clipW = max(clipFromView[3].w - clipFromView[2].w * depth, 1e-4);
  vec2 offset = (toLight.xy * reach + headUp.xy * drop) * vec2(clipFromView[0].x, clipFromView[1].y);
  return clamp(screenUv + offset * (0.5 / clipW), 0.0, 1.0);
}
#pragma glslify: export(faceHairShadowUv)
