import type { Vec3 } from '@celkit/character';
import { childOf, type FbxRecord, finiteOr, type Value } from './record.ts';

export type Properties = Map<string, Value[]>;

export function readProperties(record: FbxRecord | undefined): Properties {
  const block = childOf(record, 'Properties70') ?? childOf(record, 'Properties60');
  // A name, one or two types and some flags come before the values.
  const start = block?.name === 'Properties70' ? 4 : 3;
  return new Map(block?.children.map(({ values }) => [String(values[0]), values.slice(start)]));
}

/** A model, material, deformer or the like, with its properties and what is connected to it. */
export class FbxObject {
  readonly record: FbxRecord;
  readonly name: string;
  /** The finer kind, such as a deformer's `Skin`. */
  readonly subtype: string;
  /** In the file's order. `property` is the one of ours that the source drives, or empty. */
  readonly sources: { object: FbxObject; property: string }[] = [];
  private readonly defaults: Properties | undefined;
  private readonly matches = new Map<RegExp, Value[] | undefined>();
  private properties: Properties | undefined;

  constructor(record: FbxRecord, defaults?: Properties) {
    const [name = '', subtype = ''] = record.values.slice(-2).filter((value) => typeof value === 'string');
    this.record = record;
    // Binary files put the class after the name, and text files before it.
    this.name = name.includes('\0') ? name.slice(0, name.indexOf('\0')) : name.replace(/^\w+::/, '');
    this.subtype = subtype;
    this.defaults = defaults;
  }

  /** The sources that are of a kind, such as `Material`. */
  all(kind: string, subtype?: string): FbxObject[] {
    return this.sources
      .map(({ object }) => object)
      .filter((object) => object.record.name === kind && object.subtype === (subtype ?? object.subtype));
  }

  /** A property that the object itself states. */
  own(name: string): Value[] | undefined {
    this.properties ??= readProperties(this.record);
    return this.properties.get(name);
  }

  /** The first that it states whose name matches. */
  ownMatching(pattern: RegExp): Value[] | undefined {
    this.properties ??= readProperties(this.record);
    if (!this.matches.has(pattern))
      this.matches.set(pattern, [...this.properties].find(([name]) => pattern.test(name))?.[1]);
    return this.matches.get(pattern);
  }

  values(name: string): Value[] {
    return this.own(name) ?? this.defaults?.get(name) ?? [];
  }

  number(name: string, fallback: number): number {
    return finiteOr(this.values(name)[0], fallback);
  }

  vector(name: string, fallback = 0): Vec3 {
    const [x, y, z] = this.values(name);
    return [finiteOr(x, fallback), finiteOr(y, fallback), finiteOr(z, fallback)];
  }
}
