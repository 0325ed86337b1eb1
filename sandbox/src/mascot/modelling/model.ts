/** One for each material, in drawing order. Those that morph are neighbours, which keeps their range short. */
export const partNames = [
  'face',
  'eyes',
  'brows',
  'mouth',
  'skin',
  'outfit',
  'tights',
  'leather',
  'gold',
  'badge',
  'tail',
  'hair',
] as const;
export type PartName = (typeof partNames)[number];

/** Two joints, and the second one's share. */
export type Binding = [first: number, second: number, share: number];

/** One sampled surface. */
export interface Piece {
  positions: Float64Array;
  normals: Float64Array;
  uvs: Float32Array;
  /** A `Binding` for each vertex. */
  bindings: Float32Array;
  /** A factor for each vertex on the outline's width, 0..1. */
  outlines: Float32Array;
  /** Its positions under each morph, by name. */
  morphed: Record<string, Float64Array>;
  triangles: number[];
}

export type Part = Piece[];

/** The character while it is being modelled. */
export type Model = Record<PartName, Part>;

export function createModel(): Model {
  const entries = partNames.map((name): [PartName, Part] => [name, []]);
  return Object.fromEntries(entries) as Model;
}
