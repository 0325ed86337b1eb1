// A colour seen through fog that thickens evenly between two depths.
//   color       linear
//   depth       metres from the eye
//   tint        linear, the fog's colour
//   start, end  0..100, metres at which the fog begins and is complete
vec3 postFogLinear(vec3 color, float depth, vec3 tint, float start, float end) {
  return mix(color, tint, clamp((depth - start) / max(end - start, 1e-4), 0.0, 1.0));
}
#pragma glslify: export(postFogLinear)
