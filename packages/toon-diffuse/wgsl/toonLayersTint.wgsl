// The linear factor on the base colour: white in light, or one of two shadow colours.
//   layers                   0..1 each, from toonLayers
//   firstColor, secondColor  linear colours
fn toonLayersTint(layers: vec2f, firstColor: vec3f, secondColor: vec3f) -> vec3f {
  return mix(mix(firstColor, secondColor, layers.y), vec3f(1.0), layers.x);
}
