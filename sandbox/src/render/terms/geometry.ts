import type { Terms } from '../shader/link.ts';

/** Unpacks the normal that the pose pass stores in the w of a position. */
function unpackedNormal(name: string, texel: string): Terms {
  return {
    [`float ${name}High`]: `floor(${texel}.w / 4096.0)`,
    [`vec2 ${name}Folded`]: `vec2(${name}High, ${texel}.w - 4096.0 * ${name}High) / 2047.0 - 1.0`,
    [`float ${name}Z`]: `1.0 - abs(${name}Folded.x) - abs(${name}Folded.y)`,
    [`vec3 ${name}`]: `normalize(vec3(${name}Folded + sign(${name}Folded) * min(${name}Z, 0.0), ${name}Z))`,
  };
}

/** A vertex as the pose pass left it. Each half of its texture has the positions, so one fetch serves a pass. */
export function posedVertex(positionFrom: 'posed' | 'posedSmooth' = 'posed'): Terms {
  return {
    'vec4 posed': 'texture2D(posedMap, meshTexel)',
    'vec4 posedSmooth': 'texture2D(posedMap, meshTexel + vec2(0.0, 0.5))',
    'vec3 worldPosition': `${positionFrom}.xyz`,
    ...unpackedNormal('worldNormal', 'posed'),
    ...unpackedNormal('smoothNormal', 'posedSmooth'),
  };
}

export const cameraVertex: Terms = {
  'vec3 viewPosition': '(viewFromWorld * vec4(worldPosition, 1.0)).xyz',
  'vec4 clipPosition': 'clipFromView * vec4(viewPosition, 1.0)',
  'float depth': '-viewPosition.z',
  'vec2 uv': 'meshUv',
  'vec4 vertexColor': 'meshColor',
};

export const cameraFragment: Terms = {
  // The eye is a point under perspective, and a direction, with w = 0, in an orthographic view.
  'vec3 toEye': 'normalize(eye.xyz - worldPosition * eye.w)',
  'vec2 screenUv': '(fragCoord.xy + bufferOffset) / bufferSize',
  'float minClipDepth': '-1.0',
  'vec2 clipOrigin': 'vec2(-1.0)',
  'vec3 screenAxes': 'vec3(1.0)',
};

/** Covers the target with one triangle. */
export const fullScreenVertex: Terms = {
  'vec4 clipPosition': 'vec4(meshCorner, 0.0, 1.0)',
  'vec2 uv': 'meshCorner * 0.5 + 0.5',
};

/** The linear depth that the prepass saw at a place on screen. */
export function sceneDepth(at: string): string {
  return `rimLinearDepth(texture2D(depthMap, ${at}).r, clipFromView, minClipDepth)`;
}

/** An expression at each of the four neighbours, in the order left, right, down, up. */
export function fourWays(code: (direction: string, index: number) => string): string[] {
  return ['vec2(-1.0, 0.0)', 'vec2(1.0, 0.0)', 'vec2(0.0, -1.0)', 'vec2(0.0, 1.0)'].map(code);
}
