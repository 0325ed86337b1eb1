struct Scene {
  clipFromView: mat4x4f,
  viewFromWorld: mat4x4f,
  eye: vec3f,
  toLight: vec3f,
  headCenter: vec3f,
  viewHeight: f32, // in CSS pixels
}

// She stands still. For an animated head, take these from headFrame in @celkit/face-sdf.
const headForward = vec3f(0.0, 0.0, 1.0);
const headUp = vec3f(0.0, 1.0, 0.0);

@group(0) @binding(0) var<uniform> scene: Scene;
@group(0) @binding(1) var clamped: sampler;
@group(0) @binding(2) var tiled: sampler;

// The material. A map that it lacks is all zeros.
@group(1) @binding(0) var<uniform> look: LookParameters;
@group(1) @binding(1) var baseMap: texture_2d<f32>;
@group(1) @binding(2) var lightMap: texture_2d<f32>;
@group(1) @binding(3) var faceMap: texture_2d<f32>;
@group(1) @binding(4) var coolRamp: texture_2d<f32>;
@group(1) @binding(5) var warmRamp: texture_2d<f32>;
@group(1) @binding(6) var stockingsMap: texture_2d<f32>;

// What the prepass drew.
@group(2) @binding(0) var depthMap: texture_depth_2d;
@group(2) @binding(1) var hairMask: texture_2d<f32>;

// In world space.
struct Vertex {
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) smoothNormal: vec3f,
  @location(3) uv: vec2f,
  @location(4) color: vec4f, // alpha scales the outline
}

fn pointInView(position: vec3f) -> vec3f {
  return (scene.viewFromWorld * vec4f(position, 1.0)).xyz;
}

fn directionInView(direction: vec3f) -> vec3f {
  return (scene.viewFromWorld * vec4f(direction, 0.0)).xyz;
}

fn nearestTexel(uv: vec2f, size: vec2u) -> vec2u {
  return min(vec2u(saturate(uv) * vec2f(size)), size - 1u);
}

// The light map's alpha, unfiltered: between two regions, filtering would invent a third.
fn regionAlpha(uv: vec2f) -> f32 {
  return textureLoad(lightMap, nearestTexel(uv, textureDimensions(lightMap)), 0).a;
}
