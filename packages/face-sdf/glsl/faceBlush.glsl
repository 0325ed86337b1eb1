// A face's base colour with a blush that one mask places. Linear.
//   base    linear colour
//   mask    0..1, the base map's alpha on a Genshin face
//   color   linear colour, which multiplies the base
//   amount  0..1: 0 at rest
vec3 faceBlush(vec3 base, float mask, vec3 color, float amount) {
  return base * mix(vec3(1.0), color, mask * amount);
}
#pragma glslify: export(faceBlush)
