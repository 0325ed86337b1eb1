// The opacity, 0..1, of a line that fades out close to the camera. It is 0 below 0.01: discard there.
//   depth         metres in front of the eye
//   near          the near plane's distance, metres
//   offset        0..5, metres beyond the near plane at which the line starts to show
//   fadeDistance  0..5, metres from there to full opacity
float outlineNearFade(float depth, float near, float offset, float fadeDistance) {
  float alpha = clamp((depth - near - offset) / max(fadeDistance, 1e-4), 0.0, 1.0);
  return alpha * step(0.01, alpha);
}
#pragma glslify: export(outlineNearFade)
