// Where to sample a face map painted for light from the character's left.
//   uv     the face's texture coordinates
//   light  from faceLight
//   axis   0..1, the u of the face's middle
vec2 faceMirrorUv(vec2 uv, vec4 light, float axis) {
  return vec2(axis + (uv.x - axis) * light.y, uv.y);
}
#pragma glslify: export(faceMirrorUv)
