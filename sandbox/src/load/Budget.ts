import { checkLimit } from './errors.ts';
import { limits } from './limits.ts';

const budgets = {
  decodedElements: 'elements to read',
  morphOffsets: 'morph offsets',
  morphs: 'morphs',
  expressionBinds: 'expression binds',
  keyframes: 'keyframes',
  meshParts: 'primitives',
  triangles: 'triangles',
  morphMembers: 'members of group and bone morphs',
  tracks: 'animation tracks',
  records: 'records',
  arrayBytes: 'bytes of unpacked arrays',
  materialChanges: 'material changes in morphs',
  vertices: 'vertices',
};

/** A file can use the same few bytes any number of times, so the limits apply to running totals. */
export class Budget {
  private readonly spent = new Map<string, number>();

  /** Returns `count`. */
  spend(budget: keyof typeof budgets, count: number): number {
    this.spent.set(budget, checkLimit((this.spent.get(budget) ?? 0) + count, limits[budget], budgets[budget]));
    return count;
  }
}
