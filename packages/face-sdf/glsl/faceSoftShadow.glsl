// How far a point of a soft face map has come out of shadow, 0..1 each: x into the scatter, y on into the light,
// and z on to white. x alone serves as how lit it is.
//   value      0..1, the map's red, which is linear in the light's angle
//   sharpness  0..1, the map's green: from 0.5 to 0.9 the edge narrows to 0.025
//   light      from faceLight
//   footprint  0..1, the change of value across a pixel, as from fwidth; 0 for no antialiasing
//   softness   0..0.4, the edge's width elsewhere, in half turns of the light
vec3 faceSoftShadow(float value, float sharpness, vec4 light, float footprint, float softness) {
  float edge = mix(softness, 0.025, clamp(2.5 * sharpness - 1.25, 0.0, 1.0));
  float angle = acos(clamp(1.0 - 2.0 * light.x, -1.0, 1.0)) / 3.14159265;
  float margin = 0.6 + (1.2 * value - 0.6) / (1.0 + 4.0 * edge) - angle;
  float width = max(max(edge, footprint), 0.001);
  vec3 steps = clamp((margin - vec3(0.0, 1.0, 2.0) * width) / vec3(width, width, 0.125), vec3(0.0), vec3(1.0));
  return mix(vec3(light.w), steps, light.z);
}
#pragma glslify: export(faceSoftShadow)
