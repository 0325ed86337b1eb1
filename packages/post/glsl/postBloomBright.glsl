// The part of a colour that blooms. It keeps the colour's hue.
//   color      linear, 0 or more
//   factor     0..4, the material's share: 0 never blooms
//   threshold  0..4, the largest channel's value above which a colour blooms
//   knee       0..1, how far on each side of the threshold the onset is rounded
vec3 postBloomBright(vec3 color, float factor, float threshold, float knee) {
  float peak = max(color.r, max(color.g, color.b));
  float onset = clamp(peak - threshold + knee, 0.0, 2.0 * knee);
  float excess = max(onset * onset / max(4.0 * knee, 1e-4), peak - threshold);
  return color * factor * min(excess / max(peak, 1e-4), 1.0);
}
#pragma glslify: export(postBloomBright)
