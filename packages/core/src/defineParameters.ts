import { layOut } from './layout.ts';
import type { Schema, Values } from './schema.ts';
import { createUniforms, type Uniforms } from './uniforms.ts';
import { validateValues } from './validate.ts';

/** The tunable arguments of one technique. */
export interface ParameterSet<S extends Schema = Schema, Name extends string = string> {
  readonly name: Name;
  /** Type, default, range and help for each parameter: enough to build controls. */
  readonly schema: S;
  /** Uniform declarations. The set `toonBand` declares its `softness` as `toonBandSoftness`. */
  readonly glsl: string;
  /** A struct declaration. The set `toonBand` declares `ToonBandParameters`, with a member `softness`. */
  readonly wgsl: string;
  /** Throws an error that starts with `path` and the key, for an unknown key or a bad value. */
  validate(values: unknown, path?: string): void;
  /** Live uniforms that start from the defaults. */
  create(values?: Partial<Values<S>>): Uniforms<S>;
}

export function defineParameters<S extends Schema, Name extends string = string>(
  name: Name,
  schema: S,
): ParameterSet<S, Name> {
  const layout = layOut(name, schema);
  return {
    name,
    schema,
    glsl: layout.glsl,
    wgsl: layout.wgsl,
    validate: (values: unknown, path: string = name): void => validateValues(schema, values, path),
    create(values: Partial<Values<S>> = {}): Uniforms<S> {
      const uniforms = createUniforms(name, schema, layout);
      uniforms.set(values);
      return uniforms;
    },
  };
}
