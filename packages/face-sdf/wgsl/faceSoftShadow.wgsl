// How far a point of a soft face map has come out of shadow, 0..1 each: x into the scatter, y on into the light,
// and z on to white. x alone serves as how lit it is.
//   value      0..1, the map's red, which is linear in the light's angle
//   sharpness  0..1, the map's green: from 0.5 to 0.9 the edge narrows to 0.025
//   light      from faceLight
//   footprint  0..1, the change of value across a pixel, as from fwidth; 0 for no antialiasing
//   softness   0..0.4, the edge's width elsewhere, in half turns of the light
fn faceSoftShadow(value: f32, sharpness: f32, light: vec4f, footprint: f32, softness: f32) -> vec3f {
  let edge = mix(softness, 0.025, clamp(2.5 * sharpness - 1.25, 0.0, 1.0));
  let angle = acos(clamp(1.0 - 2.0 * light.x, -1.0, 1.0)) / 3.14159265;
  let margin = 0.6 + (1.2 * value - 0.6) / (1.0 + 4.0 * edge) - angle;
  let width = max(max(edge, footprint), 0.001);
  let steps = clamp((margin - vec3f(0.0, 1.0, 2.0) * width) / vec3f(width, width, 0.125), vec3f(0.0), vec3f(1.0));
  return mix(vec3f(light.w), steps, light.z);
}
