/** `#rrggbb`, which is always sRGB, or three numbers in the colour space that the parameter declares. */
export type Color = string | readonly [number, number, number];

interface Bounded {
  /** The range of the value, or of each of its components. */
  readonly min: number;
  readonly max: number;
  readonly help: string;
}

interface FloatParameter extends Bounded {
  readonly type: 'float';
  readonly default: number;
}

/** Matrices are column-major. */
interface ListParameter extends Bounded {
  readonly type: 'vec2' | 'vec3' | 'vec4' | 'mat3' | 'mat4';
  readonly default: readonly number[];
}

/** Reaches the shader as a linear `vec3`. */
interface ColorParameter extends Bounded {
  readonly type: 'color';
  readonly default: Color;
  readonly space: 'srgb' | 'linear';
}

export type Parameter = FloatParameter | ListParameter | ColorParameter;
export type Schema = Readonly<Record<string, Parameter>>;

type ValueOf<Type> = Type extends 'float' ? number : Type extends 'color' ? Color : ArrayLike<number>;
export type Values<S extends Schema> = { -readonly [Key in keyof S]: ValueOf<S[Key]['type']> };

export const componentCounts = { float: 1, vec2: 2, vec3: 3, color: 3, vec4: 4, mat3: 9, mat4: 16 };
