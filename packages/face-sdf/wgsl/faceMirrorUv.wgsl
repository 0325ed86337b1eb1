// Where to sample a face map painted for light from the character's left.
//   uv     the face's texture coordinates
//   light  from faceLight
//   axis   0..1, the u of the face's middle
fn faceMirrorUv(uv: vec2f, light: vec4f, axis: f32) -> vec2f {
  return vec2f(axis + (uv.x - axis) * light.y, uv.y);
}
