import { componentCounts, type Parameter, type Schema } from './schema.ts';

export interface Field {
  key: string;
  uniform: string;
  parameter: Parameter;
  /** In floats, by WGSL's rules for uniform buffers. */
  offset: number;
}

export interface Layout {
  fields: Field[];
  floatCount: number;
  glsl: string;
  wgsl: string;
}

const wgslTypes = {
  float: 'f32',
  vec2: 'vec2f',
  vec3: 'vec3f',
  color: 'vec3f',
  vec4: 'vec4f',
  mat3: 'mat3x3f',
  mat4: 'mat4x4f',
};

function capitalise(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function structName(name: string): string {
  return `${capitalise(name)}Parameters`;
}

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

export function layOut(name: string, schema: Schema): Layout {
  const fields: Field[] = [];
  let end = 0;
  let glsl = '';
  let members = '';
  for (const [key, parameter] of Object.entries(schema)) {
    const { type } = parameter;
    const count = componentCounts[type];
    const field = { key, parameter, uniform: name + capitalise(key), offset: roundUp(end, count > 2 ? 4 : count) };
    fields.push(field);
    end = field.offset + (type === 'mat3' ? 12 : count);
    // A stated precision lets the two stages of a program share the declaration.
    glsl += `uniform highp ${type === 'color' ? 'vec3' : type} ${field.uniform};\n`;
    members += `  ${key}: ${wgslTypes[type]},\n`;
  }
  return { fields, floatCount: roundUp(end, 4), glsl, wgsl: `struct ${structName(name)} {\n${members}}\n` };
}
