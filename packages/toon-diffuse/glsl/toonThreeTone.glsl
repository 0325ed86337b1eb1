// The linear factor on the base colour: deep shadow, shallow shadow and light, each shading gently into the next.
//   level                        from toonThreeToneLevel; the edges lie at -1/3 and 1/3
//   visibility                   0..1, from a shadow map: at 0 nothing is lighter than the shallow tone's dark end
//   footprint                    0..1, the change of level across a pixel, as from fwidth; 0 for no antialiasing
//   softness                     0..0.4, the width of each edge, in the units of level
//   shadowColor, shallowColor    linear, the material's two shadows
//   shadowFadeTint, shadowTint   linear, on shadowColor at its dark and its light end
//   shallowFadeTint, shallowTint linear, on shallowColor likewise
//   scatterTint, frontTint       linear, where the light begins and just beyond
vec3 toonThreeTone(
  float level, float visibility, float footprint, float softness, vec3 shadowColor, vec3 shallowColor,
  vec3 shadowFadeTint, vec3 shadowTint, vec3 shallowFadeTint, vec3 shallowTint, vec3 scatterTint, vec3 frontTint
) {
  float edge = clamp(max(softness, footprint), 0.001, 0.4);
  vec3 darkStops = vec3(-1.0, -1.0 / 3.0 - 0.5 * edge, -1.0 / 3.0 + 0.5 * edge);
  vec3 lightStops = 1.0 / 3.0 + vec3(-0.5, 0.5, 1.5) * edge;
  vec3 dark = clamp((level - darkStops) / (vec3(darkStops.yz, lightStops.x) - darkStops), vec3(0.0), vec3(1.0));
  vec3 light = clamp((level - lightStops) / (vec3(lightStops.yz, 1.0) - lightStops), vec3(0.0), vec3(1.0));
  vec3 shaded = mix(shadowColor * mix(shadowFadeTint, shadowTint, dark.x), shallowColor * shallowFadeTint, dark.y);
  vec3 shallow = mix(shaded, shallowColor * shallowTint, dark.z);
  vec3 reached = mix(mix(mix(shallow, scatterTint, light.x), frontTint, light.y), vec3(1.0), light.z);
  return mix(shaded, reached, visibility);
}
#pragma glslify: export(toonThreeTone)
