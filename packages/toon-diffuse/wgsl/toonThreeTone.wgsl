// The linear factor on the base colour: deep shadow, shallow shadow and light, each shading gently into the next.
//   level                        from toonThreeToneLevel; the edges lie at -1/3 and 1/3
//   visibility                   0..1, from a shadow map: at 0 nothing is lighter than the shallow tone's dark end
//   footprint                    0..1, the change of level across a pixel, as from fwidth; 0 for no antialiasing
//   softness                     0..0.4, the width of each edge, in the units of level
//   shadowColor, shallowColor    linear, the material's two shadows
//   shadowFadeTint, shadowTint   linear, on shadowColor at its dark and its light end
//   shallowFadeTint, shallowTint linear, on shallowColor likewise
//   scatterTint, frontTint       linear, where the light begins and just beyond
fn toonThreeTone(
  level: f32, visibility: f32, footprint: f32, softness: f32, shadowColor: vec3f, shallowColor: vec3f,
  shadowFadeTint: vec3f, shadowTint: vec3f, shallowFadeTint: vec3f, shallowTint: vec3f, scatterTint: vec3f,
  frontTint: vec3f
) -> vec3f {
  let edge = clamp(max(softness, footprint), 0.001, 0.4);
  let darkStops = vec3f(-1.0, -1.0 / 3.0 - 0.5 * edge, -1.0 / 3.0 + 0.5 * edge);
  let lightStops = 1.0 / 3.0 + vec3f(-0.5, 0.5, 1.5) * edge;
  let dark = clamp((level - darkStops) / (vec3f(darkStops.yz, lightStops.x) - darkStops), vec3f(0.0), vec3f(1.0));
  let light = clamp((level - lightStops) / (vec3f(lightStops.yz, 1.0) - lightStops), vec3f(0.0), vec3f(1.0));
  let shaded = mix(shadowColor * mix(shadowFadeTint, shadowTint, dark.x), shallowColor * shallowFadeTint, dark.y);
  let shallow = mix(shaded, shallowColor * shallowTint, dark.z);
  let reached = mix(mix(mix(shallow, scatterTint, light.x), frontTint, light.y), vec3f(1.0), light.z);
  return mix(shaded, reached, visibility);
}
