import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../../', import.meta.url));

export const valueTypes = {
  float: { wgsl: 'f32', size: 1 },
  vec2: { wgsl: 'vec2f', size: 2 },
  vec3: { wgsl: 'vec3f', size: 3 },
  vec4: { wgsl: 'vec4f', size: 4 },
  mat3: { wgsl: 'mat3x3f', size: 9 },
  mat4: { wgsl: 'mat4x4f', size: 16 },
};
export type ValueType = keyof typeof valueTypes;

export interface Chunk {
  name: string;
  glsl: string;
  wgsl: string;
  parameters: { name: string; type: ValueType }[];
  returns: ValueType;
}

/** Reads the signature of the GLSL function `name`, and fails unless its WGSL twin has the same. */
export function parseChunk(name: string, glsl: string, wgsl: string): Chunk {
  const uncommented = (source: string): string => source.replace(/\/\/.*/g, '');
  const checked = (type: string): ValueType => {
    if (!(type in valueTypes)) throw new Error(`${name}.glsl: ${type} is not one of ${Object.keys(valueTypes)}`);
    return type as ValueType;
  };
  const header = new RegExp(`^(\\w+) ${name}\\(([^)]*)\\)`, 'm').exec(uncommented(glsl));
  if (!header) throw new Error(`${name}.glsl: no function is called ${name}`);
  const returns = checked(header[1]);
  const parameters = header[2].split(',').map((text) => {
    const [type, parameter] = text.trim().split(/\s+/);
    return { name: parameter, type: checked(type) };
  });
  const list = parameters.map((parameter) => `${parameter.name}: ${valueTypes[parameter.type].wgsl}`).join(', ');
  const twin = `fn ${name}(${list}) -> ${valueTypes[returns].wgsl}`;
  const squeeze = (text: string): string => text.replace(/\s/g, '').replaceAll(',)', ')');
  if (!squeeze(uncommented(wgsl)).includes(squeeze(twin))) throw new Error(`${name}.wgsl: expected ${twin}`);
  return { name, glsl, wgsl, parameters, returns };
}

export function readChunk(packageName: string, name: string): Chunk {
  const read = (language: string): string =>
    readFileSync(`${packages}${packageName}/${language}/${name}.${language}`, 'utf8');
  return parseChunk(name, read('glsl'), read('wgsl'));
}

export function listChunks(packageName: string, language: 'glsl' | 'wgsl' = 'glsl'): string[] {
  return readdirSync(`${packages}${packageName}/${language}`).map((file) => file.replace(`.${language}`, ''));
}
