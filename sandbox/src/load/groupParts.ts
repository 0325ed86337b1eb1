import { limits } from './limits.ts';

/**
 * Groups pieces of geometry into the entries of `Character.materials`: one for each mesh and material, in the order of
 * their first pieces. Each costs a draw, so a scene of very many meshes gets one for each material instead.
 */
export function groupParts<Piece>(
  pieces: Piece[],
  keysOf: (piece: Piece) => [mesh: number, material: number],
): Piece[][] {
  const group = (keyOf: (piece: Piece) => string | number): Piece[][] => {
    const groups = new Map<string | number, Piece[]>();
    for (const piece of pieces) {
      const key = keyOf(piece);
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(piece);
    }
    return [...groups.values()];
  };
  const separate = group((piece) => keysOf(piece).join());
  return separate.length <= limits.separateParts ? separate : group((piece) => keysOf(piece)[1]);
}
