// The linear factor on the base colour: white in light, or one of two shadow colours.
//   layers                   0..1 each, from toonLayers
//   firstColor, secondColor  linear colours
vec3 toonLayersTint(vec2 layers, vec3 firstColor, vec3 secondColor) {
  return mix(mix(firstColor, secondColor, layers.y), vec3(1.0), layers.x);
}
#pragma glslify: export(toonLayersTint)
