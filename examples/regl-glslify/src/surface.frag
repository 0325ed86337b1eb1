#extension GL_OES_standard_derivatives : enable
precision highp float;

#pragma glslify: toonHalfLambert = require(@celkit/toon-diffuse/glsl/toonHalfLambert.glsl)
#pragma glslify: toonBand = require(@celkit/toon-diffuse/glsl/toonBand.glsl)

uniform float toonBandCenter, toonBandSoftness;
uniform vec3 toLight;
varying vec3 viewNormal;

void main() {
  float h = toonHalfLambert(normalize(viewNormal), normalize(toLight), 0.5);
  float lit = toonBand(h, 0.5, fwidth(h), toonBandCenter, toonBandSoftness);
  gl_FragColor = vec4(mix(vec3(0.8, 0.4, 0.6), vec3(1.0, 0.8, 0.6), lit), 1.0);
}
