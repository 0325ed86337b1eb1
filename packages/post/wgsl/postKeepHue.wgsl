// Gives a colour back the hue that a curve turned, and keeps its highest and lowest channels: linear, 0..1.
//   mapped    linear, 0..1, after a curve that works a channel at a time
//   original  linear, 0 or more, before that curve
//   keepHue   0..1, how much of the hue comes back
fn postKeepHue(mapped: vec3f, original: vec3f, keepHue: f32) -> vec3f {
  let least = min(original.r, min(original.g, original.b));
  let spread = max(original.r, max(original.g, original.b)) - least;
  // A grey has no hue. The guard holds in mediump.
  let hue = (original - least) / max(spread, 1e-4);
  let low = min(mapped.r, min(mapped.g, mapped.b));
  let high = max(mapped.r, max(mapped.g, mapped.b));
  return mix(mapped, low + (high - low) * hue, keepHue);
}
