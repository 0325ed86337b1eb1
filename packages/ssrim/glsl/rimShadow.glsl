// The linear factor on a shaded colour that tints it toward the silhouette, and so rounds it.
//   normal, toEye  unit, in view space; any one space will do when offset is 0
//   tint           linear, 0..1
//   width          0..4: 0 is none
//   feather        0..1, where the tint starts: lower is softer
//   power          0.1..16, higher is narrower
//   offset         -1..1, taken from toEye: the tint gathers on the side that it points to
//   strength       0..4
vec3 rimShadow(
  vec3 normal, vec3 toEye, vec3 tint, float width, float feather, float power, vec3 offset, float strength
) {
  vec3 view = toEye - offset;
  float facing = dot(normal, view) * inversesqrt(max(dot(view, view), 1e-4));
  float turned = pow(clamp(1.0 - facing, 0.0, 1.0), power) * width;
  return mix(vec3(1.0), tint, min(smoothstep(min(feather, 0.999), 1.0, turned) * strength, 1.0));
}
#pragma glslify: export(rimShadow)
