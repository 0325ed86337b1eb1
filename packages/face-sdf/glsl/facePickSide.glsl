// The value to use from a face map that has a channel for each side, 0..1.
//   leftValue, rightValue  0..1, painted for light from the character's left and right, and sampled unmirrored
//   light                  from faceLight
float facePickSide(float leftValue, float rightValue, vec4 light) {
  return light.y < 0.0 ? rightValue : leftValue;
}
#pragma glslify: export(facePickSide)
