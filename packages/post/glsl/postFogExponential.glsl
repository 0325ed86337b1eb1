// A colour seen through fog of even density.
//   color    linear
//   depth    metres from the eye
//   tint     linear, the fog's colour
//   density  0..2, a metre
vec3 postFogExponential(vec3 color, float depth, vec3 tint, float density) {
  return mix(tint, color, exp(-density * max(depth, 0.0)));
}
#pragma glslify: export(postFogExponential)
