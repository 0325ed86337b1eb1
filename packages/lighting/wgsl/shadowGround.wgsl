// The shadow on an unseen level ground: a linear colour and its alpha, not premultiplied.
//   lit           0..1, from shadowEdge
//   fromFeet      metres from the point under the character to this one
//   toLight       world space, unit, Y up; the shadow fades as the light sets
//   tint          linear, 0..1
//   opacity       0..1
//   fadeDistance  0..20, metres from the feet at which the shadow is gone
fn shadowGround(lit: f32, fromFeet: vec3f, toLight: vec3f, tint: vec3f, opacity: f32, fadeDistance: f32) -> vec4f {
  let fade = 1.0 - smoothstep(0.25, 1.0, length(fromFeet) / max(fadeDistance, 1e-4));
  return vec4f(tint, (1.0 - lit) * opacity * fade * smoothstep(0.0, 0.15, toLight.y));
}
