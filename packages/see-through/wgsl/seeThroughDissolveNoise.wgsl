// Cloudy noise, 0..1, for seeThroughDissolve. It needs no texture or UVs. Needs highp.
//   position   metres, before posing, so that the pattern stays on the surface
//   frequency  0..200, about how many blots there are to a metre
fn seeThroughDissolveNoise(position: vec3f, frequency: f32) -> f32 {
  var place = position * frequency;
  var sum = 0.0;
  for (var octave = 0; octave < 2; octave++) {
    // A turn hides the lattice, which would line up with the body.
    place = (2.0 * (place + place.yzx) - place.zxy) / 3.0;
    var cell = floor(place);
    let blend = smoothstep(vec3f(0.0), vec3f(1.0), place - cell);
    cell -= 251.0 * floor((cell + 0.5) / 251.0);
    // Squares modulo a prime hash the corners. Small whole numbers come out the same on every GPU, as sines do not.
    var hash = cell.x + vec4f(0.0, 1.0, 0.0, 1.0);
    hash *= hash + 97.0;
    hash += cell.y + vec4f(0.0, 0.0, 1.0, 1.0) - 251.0 * floor((hash + 0.5) / 251.0);
    hash *= hash + 59.0;
    hash += cell.z - 251.0 * floor((hash + 0.5) / 251.0);
    let below = fract((hash * (hash + 31.0) + 0.5) / 251.0);
    let above = fract(((hash + 1.0) * (hash + 32.0) + 0.5) / 251.0);
    let square = mix(below, above, blend.z);
    let pair = mix(square.xy, square.zw, blend.y);
    sum += mix(pair.x, pair.y, blend.x) * (0.7 - 0.4 * f32(octave));
    place *= 2.7;
  }
  // Sums gather in the middle. Spreading them makes a dissolve advance evenly.
  return smoothstep(0.15, 0.85, sum);
}
