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

/** What takes the most memory. A small file may have only a share of these. */
const sized: (keyof typeof budgets)[] = [
  'vertices',
  'triangles',
  'morphOffsets',
  'keyframes',
  'decodedElements',
  'arrayBytes',
];

/** A file can use the same few bytes any number of times, so the limits apply to running totals. */
export class Budget {
  private readonly spent = new Map<string, number>();
  private readonly share: number;

  constructor(fileBytes = Number.POSITIVE_INFINITY) {
    this.share = Math.min(limits.leastShare + fileBytes / limits.fullShareBytes, 1);
  }

  /** Returns `count`. */
  spend(budget: keyof typeof budgets, count: number): number {
    const total = checkLimit((this.spent.get(budget) ?? 0) + count, limits[budget], budgets[budget]);
    if (this.share < 1 && sized.includes(budget)) {
      checkLimit(total, Math.floor(limits[budget] * this.share), budgets[budget], ' for so small a file');
    }
    this.spent.set(budget, total);
    return count;
  }
}
