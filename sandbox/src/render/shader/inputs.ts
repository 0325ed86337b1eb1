import type { ParameterSet } from '@celkit/core';
import { lightTypes, materialEffects, maxLights, parameterSets, sceneEffects } from '@celkit/look';

export const attributeTypes: Record<string, string> = {
  meshPosition: 'vec3',
  meshNormal: 'vec3',
  meshSmoothNormal: 'vec3',
  meshTexel: 'vec2',
  meshUv: 'vec2',
  meshColor: 'vec4',
  meshBase: 'vec3',
  meshFace: 'vec3',
  meshOutline: 'float',
  meshEnds: 'vec4',
  meshWings: 'vec4',
  meshStroke: 'vec4',
  meshCorner: 'vec2',
};

/** The attributes at each location. WebGL promises only eight, so a mesh and its edges share some. */
export const attributeLocations = [
  ['meshTexel', 'meshEnds'],
  ['meshUv'],
  ['meshColor'],
  ['meshBase', 'meshWings'],
  ['meshFace', 'meshStroke'],
  ['meshOutline', 'meshPosition'],
  ['meshCorner'],
];

/** A draw finds a uniform's value in the frame, in its actor, or among its material's values. */
export interface Uniform {
  type: string;
  owner: 'frame' | 'actor' | 'values';
  /** For a matrix that carries small uniforms: which of its owner's it is. */
  packedAt?: number;
  /** For a package's parameter. `light` is the index of the extra light that it belongs to. */
  parameter?: { set: ParameterSet; key: string; uniform: string; light?: number };
}

const declared: Record<Uniform['owner'], string[]> = {
  frame: [
    'mat4 clipFromView viewFromWorld lightFromWorld',
    'vec4 eye',
    'vec3 toLight feet',
    'vec2 bufferSize bufferOffset canvasSize viewSize',
    'float nearPlane shadowMapSize',
    'sampler2D depthMap surfaceMap shadowMap pictureMap',
  ],
  actor: ['vec3 headCenter headForward headUp', 'float headRadius headHandedness', 'sampler2D posedMap'],
  values: [
    'mat4 worldFromModel',
    'vec4 baseColor',
    'vec3 sunlight tintedColor sunlitColor emissionColor matcapColor roleColor',
    'vec2 baseMapSize sourceTexel pickId',
    'float alphaCutoff outlineScale overFeatures surfaceId regionStandIn',
    'sampler2D baseMap emissionMap matcapMap normalMap lightMap regionMap faceMap pbrMap stockingsMap',
    'sampler2D outlineWidthMap coolRampMap warmRampMap skinRampMap sourceMap',
  ],
};

export const uniforms = new Map<string, Uniform>();

for (const [owner, lines] of Object.entries(declared) as [Uniform['owner'], string[]][]) {
  for (const [type, ...names] of lines.map((line) => line.split(' '))) {
    for (const name of names) uniforms.set(name, { type, owner });
  }
  for (let at = 0; at < 32; at++) uniforms.set(`${owner}Packed${at}`, { type: 'mat4', owner, packedAt: at });
}

function declareSet(set: ParameterSet, light?: number): void {
  for (const [key, { type }] of Object.entries(set.schema)) {
    const uniform = set.name + key[0].toUpperCase() + key.slice(1);
    uniforms.set(`${uniform}${light ?? ''}`, {
      type: type === 'color' ? 'vec3' : type,
      owner: 'values',
      parameter: { set, key, uniform, light },
    });
  }
}

for (const set of Object.values(parameterSets({ ...materialEffects, ...sceneEffects }))) declareSet(set);
for (let light = 0; light < maxLights; light++) for (const set of Object.values(lightTypes)) declareSet(set, light);
