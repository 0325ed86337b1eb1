// A colour through a filmic curve, a channel at a time: linear, 0..1. It takes 1 to 0.863, and 1.43 to white.
//   color     linear, 0 or more
//   exposure  0..4, a factor applied first
fn postFilmic(color: vec3f, exposure: f32) -> vec3f {
  let x = clamp(color * exposure, vec3f(0.0), vec3f(2.0));
  return min(x * (1.36 * x + 0.047) / (x * (0.93 * x + 0.56) + 0.14), vec3f(1.0));
}
