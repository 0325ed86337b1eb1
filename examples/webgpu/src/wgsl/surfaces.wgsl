struct Surface {
  @builtin(position) clip: vec4f,
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) uv: vec2f,
}

@vertex
fn surface(vertex: Vertex) -> Surface {
  let clip = scene.clipFromView * vec4f(pointInView(vertex.position), 1.0);
  return Surface(clip, vertex.position, vertex.normal, vertex.uv);
}

override isHair = 0.0;

@fragment
fn prepass() -> @location(0) vec4f {
  return vec4f(isHair);
}

fn pointOn(in: Surface, front: bool) -> Point {
  return Point(
    in.position,
    normalize(in.normal) * select(-1.0, 1.0, front),
    normalize(scene.eye - in.position),
    textureSample(baseMap, clamped, in.uv).rgb,
    in.clip.xy / vec2f(textureDimensions(depthMap)),
    -pointInView(in.position).z,
  );
}

fn stockings(point: Point, uv: vec2f) -> vec3f {
  let painted = textureSample(stockingsMap, tiled, uv); // coverage, pattern
  let weave = textureSample(stockingsMap, tiled, stockingsWeaveUv(uv, look.stockingsWeave.tiling)).b;
  let tint = look.stockingsTint;
  return stockingsTint(
    point.normal, point.toEye, painted.r, painted.g, weave, tint.power, tint.hardness, tint.weaveUsage,
    tint.threshold, tint.darkColor, tint.transitionColor, tint.lightColor,
  );
}

@fragment
fn body(in: Surface, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  let point = pointOn(in, front);
  let painted = textureSample(lightMap, clamped, in.uv); // occlusion, shadow bias, highlight size, region
  let light = sunlight() * ramp(diffuse(point, painted.g), in.uv);

  let shine = look.specularToon;
  let blinn = specularBlinn(point.normal, scene.toLight, point.toEye, shine.exponent);
  let highlight = specularToon(
    blinn, painted.b, regionAlpha(in.uv), point.base, fwidth(blinn + painted.b),
    shine.strength, shine.metalStrength, shine.metalAlpha, shine.brightness,
  );

  let color = ambient(point, painted.r) + light * (point.base + highlight);
  return pixel(withRim(point, color * stockings(point, in.uv)));
}

@fragment
fn hair(in: Surface, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  let point = pointOn(in, front);
  let painted = textureSample(lightMap, clamped, in.uv);
  let lit = diffuse(point, painted.g);

  let ring = look.specularHairRing;
  let strand = specularHairStrands(point.position, scene.headCenter, headForward, headUp, ring.strands);
  let tangent = specularHairTangent(point.position, scene.headCenter, headUp, strand, ring.shift, ring.jitter);
  let outward = normalize(point.position - scene.headCenter);
  let lobe = specularHairRing(outward, tangent, scene.toLight, point.toEye, ring.exponent);
  let band = specularHairBand(lobe, painted.b, fwidth(lobe), ring.threshold, ring.softness, ring.color, ring.strength);

  // A little of the ring stays in the shade.
  let direct = ramp(lit, in.uv) * point.base + band * mix(0.25, 1.0, lit);
  return pixel(withRim(point, ambient(point, painted.r) + sunlight() * direct));
}

// 0 under the fringe, and 1 elsewhere.
fn fringeShadow(point: Point) -> f32 {
  let fringe = look.faceHairShadow;
  let yDown = vec3f(1.0, -1.0, 1.0);
  let at = faceHairShadowUv(
    point.screenUv, point.depth, directionInView(scene.toLight) * yDown, directionInView(headUp) * yDown,
    scene.clipFromView, fringe.reach, fringe.drop,
  );
  let underHair = textureLoad(hairMask, nearestTexel(at, textureDimensions(hairMask)), 0).r;
  let lit = faceHairShadow(point.depth, sceneDepth(at), fringe.minGap, fringe.maxGap, fringe.strength);
  return mix(1.0, lit, underHair);
}

@fragment
fn face(in: Surface, @builtin(front_facing) front: bool) -> @location(0) vec4f {
  let point = pointOn(in, front);
  let painted = textureSampleLevel(faceMap, clamped, in.uv, 0.0); // eyes and mouth, their light, the nose's line
  let light = faceLight(scene.toLight, headForward, headUp);
  let threshold = textureSampleLevel(faceMap, clamped, faceMirrorUv(in.uv, light, look.faceShadow.axis), 0.0).a;
  let swept = faceShadow(threshold, light, fwidth(threshold), look.faceShadow.offset, look.faceShadow.softness);
  let lit = faceFeatures(swept, painted.r, painted.g) * fringeShadow(point);

  let color = ambient(point, ambientFaceOcclusion(painted.r, painted.g)) + sunlight() * ramp(lit, in.uv) * point.base;
  let nose = faceNoseLine(painted.b, headForward, point.toEye, look.faceNoseLine.exponent);
  return pixel(mix(withRim(point, color), outlineBaseColor(point.base, look.outlineBaseColor.tint), nose));
}
