// How an oblique near plane, as a mirror has, tilts a depth buffer. It is 0 for any other projection. Subtract
// dot(slope, vec3(uv, 1.0)) from a stored depth before rimLinearDepth, with uv from the bottom left. Needs highp.
//   clipFromView  the projection that drew it: perspective or orthographic
//   minClipDepth  the low end of the clip depth range: -1 in WebGL, 0 in WebGPU or with clip control
fn rimDepthSlope(clipFromView: mat4x4f, minClipDepth: f32) -> vec3f {
  let tilt = vec2f(clipFromView[0][2] / clipFromView[0][0], clipFromView[1][2] / clipFromView[1][1]);
  let centre = clipFromView[2].xy * clipFromView[2][3] + clipFromView[3].xy * clipFromView[3][3];
  return vec3f(2.0 * tilt, -dot(tilt, centre + 1.0)) / (1.0 - minClipDepth);
}
