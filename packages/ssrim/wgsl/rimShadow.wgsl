// The linear factor on a shaded colour that tints it toward the silhouette, and so rounds it.
//   normal, toEye  unit, in view space; any one space will do when offset is 0
//   tint           linear, 0..1
//   width          0..4: 0 is none
//   feather        0..1, where the tint starts: lower is softer
//   power          0.1..16, higher is narrower
//   offset         -1..1, taken from toEye: the tint gathers on the side that it points to
//   strength       0..4
fn rimShadow(
  normal: vec3f, toEye: vec3f, tint: vec3f, width: f32, feather: f32, power: f32, offset: vec3f, strength: f32
) -> vec3f {
  let view = toEye - offset;
  let facing = dot(normal, view) * inverseSqrt(max(dot(view, view), 1e-4));
  let turned = pow(saturate(1.0 - facing), power) * width;
  return mix(vec3f(1.0), tint, min(smoothstep(min(feather, 0.999), 1.0, turned) * strength, 1.0));
}
