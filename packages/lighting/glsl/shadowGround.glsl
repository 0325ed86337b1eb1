// The shadow on an unseen level ground: a linear colour and its alpha, not premultiplied.
//   lit           0..1, from shadowEdge
//   fromFeet      metres from the point under the character to this one
//   toLight       world space, unit, Y up; the shadow fades as the light sets
//   tint          linear, 0..1
//   opacity       0..1
//   fadeDistance  0..20, metres from the feet at which the shadow is gone
vec4 shadowGround(float lit, vec3 fromFeet, vec3 toLight, vec3 tint, float opacity, float fadeDistance) {
  float fade = 1.0 - smoothstep(0.25, 1.0, length(fromFeet) / max(fadeDistance, 1e-4));
  return vec4(tint, (1.0 - lit) * opacity * fade * smoothstep(0.0, 0.15, toLight.y));
}
#pragma glslify: export(shadowGround)
