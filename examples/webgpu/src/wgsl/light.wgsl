// The terms that every surface shares. All colours are linear.

struct Point {
  position: vec3f,
  normal: vec3f,
  toEye: vec3f,
  base: vec3f,
  screenUv: vec2f,
  depth: f32,
}

fn sunlight() -> vec3f {
  return look.sun.color * look.sun.intensity;
}

// How lit the body is, 0..1. The bias is the light map's green.
fn diffuse(point: Point, bias: f32) -> f32 {
  let halfLambert = toonHalfLambert(point.normal, scene.toLight, look.toonHalfLambert.scale);
  return toonBand(halfLambert, bias, fwidth(halfLambert), look.toonBand.center, look.toonBand.softness);
}

// The ramps' tint. Mipmaps would blend their rows.
fn ramp(lit: f32, uv: vec2f) -> vec3f {
  let region = rampRegion(regionAlpha(uv));
  let row = rampRow(region, look.rampRow.lowRegions, look.rampRow.highRegions, look.rampRow.rowCount);
  let at = rampUv(lit, row, look.rampUv.offset);
  let cool = textureSampleLevel(coolRamp, clamped, at, 0.0).rgb;
  let warm = textureSampleLevel(warmRamp, clamped, at, 0.0).rgb;
  return rampCoolWarm(cool, warm, scene.toLight);
}

fn ambient(point: Point, occlusion: f32) -> vec3f {
  let sky = look.ambientHarmonics;
  let light = ambientHarmonics(point.normal, sky.red, sky.green, sky.blue, sky.flatten, sky.strength);
  return ambientOccluded(light, occlusion, point.base, look.ambientOccluded.usage, look.ambientOccluded.mixBase);
}

// Metres from the eye to what the prepass saw.
fn sceneDepth(screenUv: vec2f) -> f32 {
  let stored = textureLoad(depthMap, nearestTexel(screenUv, textureDimensions(depthMap)), 0);
  return rimLinearDepth(stored, scene.clipFromView, 0.0);
}

fn withRim(point: Point, color: vec3f) -> vec3f {
  let tap = look.rimOneTap;
  let at = rimOneTapUv(point.screenUv, directionInView(point.normal), point.depth, scene.clipFromView, tap.width);
  let rim = rimOneTap(point.depth, sceneDepth(at), tap.threshold, tap.fadeout);
  let glow = look.rimColor;
  return color + rimColor(rim, color, sunlight(), glow.tint, glow.brightness, glow.mixAlbedo);
}

// 1 in the pass that draws hair over the eyes and brows.
override overFeatures = 0.0;

fn pixel(color: vec3f) -> vec4f {
  let fade = look.seeThroughFade;
  let toEye = normalize(scene.eye - scene.headCenter);
  let shown = seeThroughFade(headForward, toEye, fade.strength, fade.fadeStart, fade.fadeEnd);
  return vec4f(postSrgbEncode(color), 1.0 - overFeatures * shown);
}
