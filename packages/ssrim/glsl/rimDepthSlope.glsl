// How an oblique near plane, as a mirror has, tilts a depth buffer. It is 0 for any other projection. Subtract
// dot(slope, vec3(uv, 1.0)) from a stored depth before rimLinearDepth, with uv from the bottom left. Needs highp.
//   clipFromView  the projection that drew it: perspective or orthographic
//   minClipDepth  the low end of the clip depth range: -1 in WebGL, 0 in WebGPU or with clip control
vec3 rimDepthSlope(mat4 clipFromView, float minClipDepth) {
  vec2 tilt = vec2(clipFromView[0][2] / clipFromView[0][0], clipFromView[1][2] / clipFromView[1][1]);
  vec2 centre = clipFromView[2].xy * clipFromView[2][3] + clipFromView[3].xy * clipFromView[3][3];
  return vec3(2.0 * tilt, -dot(tilt, centre + 1.0)) / (1.0 - minClipDepth);
}
#pragma glslify: export(rimDepthSlope)
