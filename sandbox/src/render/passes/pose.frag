precision highp float;

uniform highp sampler2D positions;
uniform highp sampler2D normals;
uniform highp sampler2D influences;
uniform highp sampler2D joints;
uniform vec2 gridSize;
uniform float jointRows;

const float jointsPerRow = 64.0;

vec4 rowX = vec4(0.0);
vec4 rowY = vec4(0.0);
vec4 rowZ = vec4(0.0);

void addJoint(float joint, float weight) {
  float row = floor(joint / jointsPerRow);
  vec2 next = vec2(1.0 / (3.0 * jointsPerRow), 0.0);
  vec2 at = vec2((3.0 * (joint - row * jointsPerRow) + 0.5) * next.x, (row + 0.5) / jointRows);
  rowX += weight * texture2D(joints, at);
  rowY += weight * texture2D(joints, at + next);
  rowZ += weight * texture2D(joints, at + 2.0 * next);
}

// Octahedral, twelve bits a component, which a float holds exactly.
float packNormal(vec3 normal) {
  vec3 folded = normal / max(abs(normal.x) + abs(normal.y) + abs(normal.z), 1e-30);
  vec2 spread = folded.z >= 0.0 ? folded.xy : (1.0 - abs(folded.yx)) * (2.0 * step(0.0, folded.xy) - 1.0);
  vec2 steps = floor((spread + 1.0) * 2047.0 + 0.5);
  return steps.x * 4096.0 + steps.y;
}

void main() {
  vec2 at = gl_FragCoord.xy / gridSize;
  vec2 vertex = fract(at);
  vec4 influence = texture2D(influences, vertex);
  vec4 joint = floor(influence);
  vec4 weight = influence - joint;
  weight /= max(dot(weight, vec4(1.0)), 1e-9);
  addJoint(joint.x, weight.x);
  if (weight.y > 0.0) addJoint(joint.y, weight.y);
  if (weight.z > 0.0) addJoint(joint.z, weight.z);
  if (weight.w > 0.0) addJoint(joint.w, weight.w);

  vec4 position = vec4(texture2D(positions, vertex).xyz, 1.0);
  vec3 normal = texture2D(normals, at * vec2(1.0, 0.5)).xyz;
  // The cofactors keep normals square to the surface under uneven scale.
  vec3 acrossX = cross(rowY.xyz, rowZ.xyz);
  vec3 turned = vec3(dot(acrossX, normal), dot(cross(rowZ.xyz, rowX.xyz), normal), dot(cross(rowX.xyz, rowY.xyz), normal));
  float side = dot(acrossX, rowX.xyz) < 0.0 ? -1.0 : 1.0;
  gl_FragColor = vec4(dot(rowX, position), dot(rowY, position), dot(rowZ, position), packNormal(turned * side));
}
