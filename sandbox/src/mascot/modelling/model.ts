import type { Vec2, Vec3 } from './vector.ts';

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

export interface Vertex {
  position: Vec3;
  normal: Vec3;
  uv: Vec2;
  binding: Binding;
  /** A factor on the outline's width, 0..1. */
  outline: number;
  /** Where it lies under each morph, by name. */
  morphed?: Record<string, Vec3>;
}

export interface Part {
  vertices: Vertex[];
  indices: number[];
}

/** The character while it is being modelled. */
export type Model = Record<PartName, Part>;

export function createModel(): Model {
  const entries = partNames.map((name): [PartName, Part] => [name, { vertices: [], indices: [] }]);
  return Object.fromEntries(entries) as Model;
}
