import type { ParameterSet } from './defineParameters.ts';
import { structName } from './layout.ts';
import type { Schema, Values } from './schema.ts';
import type { Uniforms } from './uniforms.ts';
import { expectKey, expectObject } from './validate.ts';

type Sets = Readonly<Record<string, ParameterSet>>;

/** Values by member, then by parameter. */
type CombinedValues<Members extends Sets> = { [Key in keyof Members]?: Partial<Values<Members[Key]['schema']>> };

interface CombinedUniforms<Members extends Sets> {
  /** Changes the given values and keeps the rest. It allocates nothing, and changes nothing if it throws. */
  set(values: CombinedValues<Members>): void;
  /** The WGSL struct's bytes, for `queue.writeBuffer`. */
  readonly buffer: Uniforms<Schema>['buffer'];
}

interface CombinedParameters<Members extends Sets> {
  /** Declares each set's struct, then one that holds them all. The name `look` calls that `LookParameters`. */
  readonly wgsl: string;
  /** Live uniforms that start from the defaults. */
  create(values?: CombinedValues<Members>): CombinedUniforms<Members>;
}

function createCombined<Members extends Sets>(name: string, members: Members): CombinedUniforms<Members> {
  let end = 0;
  // Every set is a whole number of 16-byte rows, so they lie end to end.
  const parts = Object.entries(members).map(([key, parameters]) => {
    const uniforms = parameters.create();
    const offset = end;
    end += uniforms.buffer.length;
    return { key, path: `${name}.${key}`, parameters, uniforms, offset };
  });
  const buffer = new Float32Array(end);
  for (const { uniforms, offset } of parts) buffer.set(uniforms.buffer, offset);
  return {
    buffer,
    set(values: CombinedValues<Members>): void {
      expectObject(values, name);
      for (const key in values) expectKey(members, key, name);
      for (let index = 0; index < parts.length; index++) {
        const { key, path, parameters } = parts[index];
        if (values[key] !== undefined) parameters.validate(values[key], path);
      }
      for (let index = 0; index < parts.length; index++) {
        const { key, uniforms, offset } = parts[index];
        const given = values[key];
        if (!given) continue;
        uniforms.set(given);
        buffer.set(uniforms.buffer, offset);
      }
    },
  };
}

/** Many sets in one WGSL struct and one buffer: WebGPU promises a shader stage only twelve uniform buffers. */
export function combineParameters<Members extends Sets>(name: string, members: Members): CombinedParameters<Members> {
  const structs = new Set(Object.values(members).map((parameters) => parameters.wgsl));
  const lines = Object.entries(members).map(([key, set]) => `  @align(16) ${key}: ${structName(set.name)},\n`);
  return {
    wgsl: `${[...structs].join('')}struct ${structName(name)} {\n${lines.join('')}}\n`,
    create(values: CombinedValues<Members> = {}): CombinedUniforms<Members> {
      const uniforms = createCombined(name, members);
      uniforms.set(values);
      return uniforms;
    },
  };
}
