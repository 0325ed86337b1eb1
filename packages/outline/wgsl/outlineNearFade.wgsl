// The opacity, 0..1, of a line that fades out close to the camera. It is 0 below 0.01: discard there.
//   depth         metres in front of the eye
//   near          the near plane's distance, metres
//   offset        0..5, metres beyond the near plane at which the line starts to show
//   fadeDistance  0..5, metres from there to full opacity
fn outlineNearFade(depth: f32, near: f32, offset: f32, fadeDistance: f32) -> f32 {
  let alpha = saturate((depth - near - offset) / max(fadeDistance, 1e-4));
  return alpha * step(0.01, alpha);
}
