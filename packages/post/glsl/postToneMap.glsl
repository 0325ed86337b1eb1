// A colour brought into 0..1, still linear. One whose channels are all below the shoulder comes back as it was.
//   color       linear, 0 or more
//   exposure    0..4, a factor applied first
//   shoulder    0..1, the value above which colours are compressed
//   desaturate  0..1, how far very bright colours turn white; 0 keeps their hue and saturation
vec3 postToneMap(vec3 color, float exposure, float shoulder, float desaturate) {
  vec3 exposed = max(color * exposure, vec3(0.0));
  float peak = max(max(exposed.r, max(exposed.g, exposed.b)), 1e-4);
  float excess = max(peak - shoulder, 0.0);
  float room = 1.0 - shoulder;
  // It leaves the shoulder with a slope of 1, so a gradient shows no crease there.
  float mapped = min(peak, shoulder) + room * excess / max(excess + room, 1e-4);
  float kept = mapped / peak;
  return mix(exposed * kept, vec3(mapped), desaturate * (1.0 - kept));
}
#pragma glslify: export(postToneMap)
