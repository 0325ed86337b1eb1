import { mapSlots } from '@celkit/character';
import type { ParameterSet } from '@celkit/core';
import { lightTypes, materialEffects, maxLights, parameterSets, regionalSets, sceneEffects } from '@celkit/look';

/** A name that terms use and do not define. */
export interface Input {
  name: string;
  type: string;
  /**
   * `vertex` is an attribute. The host supplies the uniforms of the `frame` and of the `actor`, and each draw brings
   * its own. `code` is a variable or function that the host's own shader text declares.
   */
  source: 'vertex' | 'frame' | 'actor' | 'draw' | 'code';
  /** For a package's parameter. `light` is the index of the extra light that it belongs to. */
  parameter?: { set: ParameterSet; uniform: string; light?: number };
}

/** Inputs from lines that each have a type and then its names. */
export function declareInputs(source: Input['source'], lines: string): Input[] {
  return lines.split('\n').flatMap((line) => {
    const [type, ...names] = line.trim().split(' ');
    return names.map((name) => ({ name, type, source }));
  });
}

export function declareSet(set: ParameterSet, light?: number): Input[] {
  return Object.entries(set.schema).map(([key, { type }]) => {
    const uniform = set.name + key[0].toUpperCase() + key.slice(1);
    const parameter = { set, uniform, light };
    return { name: `${uniform}${light ?? ''}`, type: type === 'color' ? 'vec3' : type, source: 'draw', parameter };
  });
}

function declareByRegion(set: ParameterSet): Input[] {
  const lines = declareSet(set).map(({ name, type }) => `${type === 'float' ? 'vec4' : 'mat4'} ${name}Low ${name}High`);
  return declareInputs('draw', lines.join('\n'));
}

const declared = [
  declareInputs(
    'vertex',
    `vec4 meshColor meshStroke
     vec3 meshPosition meshBase meshFace
     vec2 meshUv meshSecondUv meshCorner
     float meshOutline meshOpen meshHair`,
  ),
  declareInputs(
    'frame',
    `mat4 clipFromView viewFromWorld lightFromWorld
     vec4 eye background
     vec3 toLight feet
     vec2 bufferSize viewSize
     float nearPlane shadowMapSize
     sampler2D depthMap surfaceMap shadowMap glowMap`,
  ),
  declareInputs('frame', 'vec3 litTint unlitTint skinLitTint skinUnlitTint'),
  declareInputs('actor', 'vec3 headCenter headForward headUp\nfloat headRadius headHandedness time'),
  declareInputs(
    'draw',
    `vec4 baseColor fileLineColor
     vec3 sunlight tintedColor sunlitColor emissionColor matcapColor roleColor
     vec3 restShade morphedShade fileRimColor fileRim uvMotion
     vec2 baseMapSize sourceTexel pickId fileShift faceEyes
     float alphaCutoff outlineScale overFeatures surfaceId regionStandIn
     float bodyHeight fileLineMix normalScale occlusionStrength
     sampler2D ${mapSlots.map((slot) => `${slot}Map`).join(' ')}
     sampler2D regionMap sourceMap pictureMap mediumMap wideMap widestMap`,
  ),
  ...Object.values(parameterSets({ ...materialEffects, ...sceneEffects })).map((set) => declareSet(set)),
  ...Object.values(regionalSets).map(declareByRegion),
  ...Object.values(lightTypes).flatMap((set) => Array.from({ length: maxLights }, (_, at) => declareSet(set, at))),
];

export const inputs = new Map(declared.flat().map((input) => [input.name, input]));
