// A depth buffer's value as metres in front of the eye; 1e9 at an infinite far plane. Reversed depth needs no flag.
// Needs highp.
//   stored        0..1, as sampled, or the fragment's own z
//   clipFromView  the projection that drew it: perspective or orthographic
//   minClipDepth  the low end of the clip depth range: -1 in WebGL, 0 in WebGPU or with clip control
float rimLinearDepth(float stored, mat4 clipFromView, float minClipDepth) {
  float z = mix(minClipDepth, 1.0, stored);
  float above = clipFromView[3][2] - z * clipFromView[3][3];
  float below = clipFromView[2][2] - z * clipFromView[2][3];
  return abs(below) > 1e-9 * abs(above) ? above / below : 1e9;
}
#pragma glslify: export(rimLinearDepth)
