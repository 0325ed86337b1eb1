struct Hull {
  @builtin(position) clip: vec4f,
  @location(0) ink: vec4f,
}

// The mesh again, swollen, with only its back faces drawn. Lines are so thin that one colour a vertex is enough.
@vertex
fn hull(vertex: Vertex) -> Hull {
  let swollen = outlinePixels(
    pointInView(vertex.position), directionInView(vertex.smoothNormal), vertex.color.a,
    scene.clipFromView, scene.viewHeight, look.outlinePixels.width, look.outlinePixels.thinBelow,
  );
  let position = outlineDepthOffset(swollen, scene.clipFromView, look.outlineDepthOffset.offset);
  let base = textureSampleLevel(baseMap, clamped, vertex.uv, 0.0).rgb;
  return Hull(scene.clipFromView * vec4f(position, 1.0), pixel(outlineBaseColor(base, look.outlineBaseColor.tint)));
}

@fragment
fn ink(in: Hull) -> @location(0) vec4f {
  return in.ink;
}
