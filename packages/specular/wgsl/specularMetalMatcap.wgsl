// A grey matcap for specularMetal where there is no image: upright bands in three tones. Linear, 0.02..0.36.
//   uv  0..1, from specularMatcapUv
fn specularMetalMatcap(uv: vec2f) -> f32 {
  let side = abs(2.0 * uv - 1.0);
  // The bands close toward the top and bottom, like the staves of a barrel.
  let across = side.x + 0.3 * side.y * side.y;
  let bands = 1.0 - smoothstep(vec2f(0.42, 0.84), vec2f(0.5, 0.92), vec2f(across));
  return 0.02 + dot(bands, vec2f(0.24, 0.1)) * (1.0 - smoothstep(0.82, 0.92, side.y));
}
