// 1 where a fading fragment stays and 0 where it is discarded, in an ordered pattern of 4 by 4 pixels. Needs highp.
//   pixel    the fragment's place on screen, in pixels, as gl_FragCoord.xy
//   opacity  0..1
float seeThroughDither(vec2 pixel, float opacity) {
  // The low and the high bit of x, then of y. Bayer's matrix interleaves y with x xor y, low bits first.
  vec4 bits = step(vec4(0.5), fract(floor(pixel).xxyy * vec4(0.5, 0.25, 0.5, 0.25)));
  float rank = dot(vec4(abs(bits.xy - bits.zw), bits.zw), vec4(8.0, 2.0, 4.0, 1.0));
  return step(rank + 1.0, 17.0 * opacity);
}
#pragma glslify: export(seeThroughDither)
