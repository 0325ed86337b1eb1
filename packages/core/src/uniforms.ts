import { linearChannel } from './color.ts';
import type { Field, Layout } from './layout.ts';
import { type Color, componentCounts, type Schema, type Values } from './schema.ts';
import { validateValues } from './validate.ts';

type UniformValue = number | Float32Array;

/** The part of a WebGL 1 or WebGL 2 context that `upload` uses. */
interface WebGl {
  getUniformLocation(program: object, name: string): object | null;
  uniform1f(location: object | null, value: number): void;
  uniform2fv(location: object | null, value: Float32Array): void;
  uniform3fv(location: object | null, value: Float32Array): void;
  uniform4fv(location: object | null, value: Float32Array): void;
  uniformMatrix3fv(location: object | null, transpose: boolean, value: Float32Array): void;
  uniformMatrix4fv(location: object | null, transpose: boolean, value: Float32Array): void;
}

/** Live values for one material, in the form that each renderer wants. `set` updates every form. */
export interface Uniforms<S extends Schema> {
  /** Changes the given values and keeps the rest. It allocates nothing, and changes nothing if it throws. */
  set(values: Partial<Values<S>>): void;
  /** Spread into the `uniforms` of a regl command. */
  readonly regl: Readonly<Record<string, () => UniformValue>>;
  /** Spread into the `uniforms` of a three.js material. */
  readonly three: Readonly<Record<string, { value: UniformValue }>>;
  /** The WGSL struct's bytes, for `queue.writeBuffer`. */
  readonly buffer: Float32Array & { readonly buffer: ArrayBuffer };
  /** Sets the uniforms of a plain WebGL program, which must be in use. */
  upload(gl: WebGl, program: object): void;
}

function uploadValue(gl: WebGl, location: object | null, value: UniformValue): void {
  if (typeof value === 'number') gl.uniform1f(location, value);
  else if (value.length === 2) gl.uniform2fv(location, value);
  else if (value.length === 3) gl.uniform3fv(location, value);
  else if (value.length === 4) gl.uniform4fv(location, value);
  else if (value.length === 9) gl.uniformMatrix3fv(location, false, value);
  else gl.uniformMatrix4fv(location, false, value);
}

function write(field: Field, value: unknown, holder: { value: UniformValue }, buffer: Float32Array): void {
  const { parameter, offset } = field;
  const list = holder.value;
  if (typeof list === 'number') {
    holder.value = buffer[offset] = value as number;
    return;
  }
  for (let index = 0; index < list.length; index++) {
    list[index] =
      parameter.type === 'color' ? linearChannel(value as Color, index, parameter.space) : (value as number[])[index];
    // WGSL pads each column of a mat3x3 to four floats.
    buffer[offset + index + (parameter.type === 'mat3' ? Math.floor(index / 3) : 0)] = list[index];
  }
}

export function createUniforms<S extends Schema>(name: string, schema: S, layout: Layout): Uniforms<S> {
  const { fields } = layout;
  const buffer = new Float32Array(layout.floatCount);
  const regl: Record<string, () => UniformValue> = {};
  const three: Record<string, { value: UniformValue }> = {};
  const locationsByProgram = new WeakMap<object, (object | null)[]>();
  for (const field of fields) {
    const count = componentCounts[field.parameter.type];
    const holder = { value: count === 1 ? 0 : new Float32Array(count) };
    three[field.uniform] = holder;
    regl[field.uniform] = () => holder.value;
    write(field, field.parameter.default, holder, buffer);
  }
  const locate = (gl: WebGl, program: object): (object | null)[] => {
    const locations = fields.map((field) => gl.getUniformLocation(program, field.uniform));
    locationsByProgram.set(program, locations);
    return locations;
  };
  return {
    regl,
    three,
    buffer,
    set(values: Partial<Values<S>>): void {
      validateValues(schema, values, name);
      for (let index = 0; index < fields.length; index++) {
        const field = fields[index];
        const value = values[field.key];
        if (value !== undefined) write(field, value, three[field.uniform], buffer);
      }
    },
    upload(gl: WebGl, program: object): void {
      const locations = locationsByProgram.get(program) ?? locate(gl, program);
      for (let index = 0; index < fields.length; index++) {
        uploadValue(gl, locations[index], three[fields[index].uniform].value);
      }
    },
  };
}
