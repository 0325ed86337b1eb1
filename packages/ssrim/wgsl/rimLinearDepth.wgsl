// A depth buffer's value as metres in front of the eye; 1e9 at an infinite far plane. Reversed depth needs no flag.
// Needs highp.
//   stored        0..1, as sampled, or the fragment's own z
//   clipFromView  the projection that drew it: perspective or orthographic
//   minClipDepth  the low end of the clip depth range: -1 in WebGL, 0 in WebGPU or with clip control
fn rimLinearDepth(stored: f32, clipFromView: mat4x4f, minClipDepth: f32) -> f32 {
  let z = mix(minClipDepth, 1.0, stored);
  let above = clipFromView[3][2] - z * clipFromView[3][3];
  let below = clipFromView[2][2] - z * clipFromView[2][3];
  return select(1e9, above / below, abs(below) > 1e-9 * abs(above));
}
