import type { Material } from '@celkit/character';
import { groupParts } from '../groupParts.ts';
import { isGiven } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { PlacedPart } from './parts.ts';

const maxOtherNames = 8;

/** For each of the file's materials, its parts, mesh by mesh. One that nothing uses has one empty group. */
export function groupByMaterial(parts: PlacedPart[], materialCount: number): PlacedPart[][][] {
  const groups = Array.from({ length: materialCount }, (): PlacedPart[][] => []);
  for (const group of groupParts(parts, ({ node, material }) => [node, material]))
    groups[group[0].material].push(group);
  return groups.map((own) => (own.length > 0 ? own : [[]]));
}

/** One entry of `Character.materials` for each group. */
export function listEntries(drafts: MaterialDraft[], groups: PlacedPart[][][]): Material[] {
  let indexStart = 0;
  return drafts.flatMap(({ material }, index) =>
    groups[index].map((parts) => {
      const indexCount = parts.reduce((sum, part) => sum + part.triangles.length, 0);
      const otherNames = [...new Set(parts.flatMap((part) => part.names))].slice(0, maxOtherNames);
      const entry: Material = { ...structuredClone(material), otherNames, indexStart, indexCount };
      indexStart += indexCount;
      const [first] = parts;
      if (first?.names[0] && parts.every(({ node }) => node === first.node)) entry.meshName = first.names[0];
      if (first && parts.every(({ invisible }) => invisible)) entry.invisible = true;
      const colored = parts.some(({ primitive }) => isGiven(primitive.attributes.COLOR_0));
      if (!colored && entry.vertexColors === 'tint') entry.vertexColors = 'none';
      return entry;
    }),
  );
}
