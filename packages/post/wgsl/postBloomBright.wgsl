// The part of a colour that blooms. It keeps the colour's hue.
//   color      linear, 0 or more
//   factor     0..4, the material's share: 0 never blooms
//   threshold  0..4, the largest channel's value above which a colour blooms
//   knee       0..1, how far on each side of the threshold the onset is rounded
fn postBloomBright(color: vec3f, factor: f32, threshold: f32, knee: f32) -> vec3f {
  let peak = max(color.r, max(color.g, color.b));
  let onset = clamp(peak - threshold + knee, 0.0, 2.0 * knee);
  let excess = max(onset * onset / max(4.0 * knee, 1e-4), peak - threshold);
  return color * factor * min(excess / max(peak, 1e-4), 1.0);
}
