import type { Color } from 'three';

/** `#rrggbb`, or three numbers in the colour space that the parameter declares. */
export type StoredColor = string | readonly [number, number, number];

type ValueOf<Type> = Type extends 'float' ? number : Type extends 'color' ? StoredColor : ArrayLike<number>;

export type ValuesOf<Schema extends Record<string, { type: string }>> = {
  -readonly [Key in keyof Schema]: ValueOf<Schema[Key]['type']>;
};

/** What may be given for a value: a colour in any of three's forms, and a vector or a matrix as three's own. */
export type Given<Value> = [Value] extends [number]
  ? number
  : [Value] extends [StoredColor]
    ? StoredColor | number | Color
    : Value | { toArray(): number[] };

/** The result of `celShade`, whichever effects it has. */
export interface AnyCel {
  setLook(look: string): Promise<void>;
}
