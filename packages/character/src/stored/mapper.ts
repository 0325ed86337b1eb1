import type { Fields } from './record.ts';

/** Stricter than each being assignable to the other, which a renamed optional field would pass. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type NamesOfType<Stored, Value> = {
  [Name in keyof Stored]-?: Same<Stored[Name], Value> extends true ? Name : never;
}[keyof Stored];

/** For every field of ours, the stored field that has exactly its type, or `null` if it is not stored this way. */
type Names<Own, Stored> = { [Key in keyof Required<Own>]: NamesOfType<Stored, Own[Key]> | null };

export interface Mapper<Own> {
  store(own: Partial<Own>): Fields;
  /** Leaves out the fields that it does not know. */
  read(stored: Fields): Partial<Own>;
}

export function createMapper<Own, Stored>(names: Names<Own, Stored>): Mapper<Own> {
  const pairs = Object.entries(names).filter((pair): pair is [string, string] => pair[1] !== null);
  const reversed = pairs.map(([own, stored]) => [stored, own]);
  const rename = (fields: Fields, by: string[][]): Fields =>
    Object.fromEntries(by.flatMap(([from, to]) => (fields[from] === undefined ? [] : [[to, fields[from]]])));
  return { store: (own) => rename(own, pairs), read: (stored) => rename(stored, reversed) as Partial<Own> };
}
