// Cloudy noise, 0..1, for seeThroughDissolve. It needs no texture or UVs. Needs highp.
//   position   metres, before posing, so that the pattern stays on the surface
//   frequency  0..200, about how many blots there are to a metre
float seeThroughDissolveNoise(vec3 position, float frequency) {
  vec3 place = position * frequency;
  float sum = 0.0;
  for (int octave = 0; octave < 2; octave++) {
    // A turn hides the lattice, which would line up with the body.
    place = (2.0 * (place + place.yzx) - place.zxy) / 3.0;
    vec3 cell = floor(place);
    vec3 blend = smoothstep(vec3(0.0), vec3(1.0), place - cell);
    cell -= 251.0 * floor((cell + 0.5) / 251.0);
    // Squares modulo a prime hash the corners. Small whole numbers come out the same on every GPU, as sines do not.
    vec4 hash = cell.x + vec4(0.0, 1.0, 0.0, 1.0);
    hash *= hash + 97.0;
    hash += cell.y + vec4(0.0, 0.0, 1.0, 1.0) - 251.0 * floor((hash + 0.5) / 251.0);
    hash *= hash + 59.0;
    hash += cell.z - 251.0 * floor((hash + 0.5) / 251.0);
    vec4 below = fract((hash * (hash + 31.0) + 0.5) / 251.0);
    vec4 above = fract(((hash + 1.0) * (hash + 32.0) + 0.5) / 251.0);
    vec4 square = mix(below, above, blend.z);
    vec2 pair = mix(square.xy, square.zw, blend.y);
    sum += mix(pair.x, pair.y, blend.x) * (0.7 - 0.4 * float(octave));
    place *= 2.7;
  }
  // Sums gather in the middle. Spreading them makes a dissolve advance evenly.
  return smoothstep(0.15, 0.85, sum);
}
#pragma glslify: export(seeThroughDissolveNoise)
