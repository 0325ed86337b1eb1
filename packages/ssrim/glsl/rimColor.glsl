// The light that a rim adds to a shaded colour.
//   rim         0..1
//   color       linear, the shaded colour
//   lightColor  linear
//   tint        linear, 0..1
//   brightness  0..4
//   mixAlbedo   0..1, how much of the shaded colour the rim takes on
vec3 rimColor(float rim, vec3 color, vec3 lightColor, vec3 tint, float brightness, float mixAlbedo) {
  return rim * brightness * lightColor * tint * mix(vec3(1.0), color, mixAlbedo);
}
#pragma glslify: export(rimColor)
