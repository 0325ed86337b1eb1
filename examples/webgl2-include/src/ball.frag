#version 300 es
precision highp float;

#include ../node_modules/@celkit/toon-diffuse/glsl/toonHalfLambert.glsl
#include ../node_modules/@celkit/ramp/glsl/rampGradient.glsl
#include ../node_modules/@celkit/specular/glsl/specularBlinn.glsl
#include ../node_modules/@celkit/specular/glsl/specularThreshold.glsl
#include ../node_modules/@celkit/post/glsl/postSrgbEncode.glsl

uniform mat4 rampGradientLowStops, rampGradientHighStops;
uniform float specularThresholdExponent, specularThresholdStrength;
uniform vec3 specularThresholdColor, toLight;
in vec2 point;
out vec4 result;

void main() {
  float radius = length(point);
  vec3 normal = normalize(vec3(point, sqrt(max(1.0 - radius * radius, 0.0))));
  vec3 light = normalize(toLight);

  vec3 color = rampGradient(toonHalfLambert(normal, light, 0.5), rampGradientLowStops, rampGradientHighStops);
  float blinn = specularBlinn(normal, light, vec3(0.0, 0.0, 1.0), specularThresholdExponent);
  color += specularThreshold(blinn, 0.5, 1.0, fwidth(blinn), specularThresholdColor, specularThresholdStrength);

  float coverage = clamp((1.0 - radius) / fwidth(radius), 0.0, 1.0);
  result = vec4(postSrgbEncode(color), 1.0) * coverage;
}
