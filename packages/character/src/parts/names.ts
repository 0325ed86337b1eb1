import type { Material } from '../data/material.ts';
import { countBy } from '../maths.ts';
import type { Origin } from './split.ts';

/**
 * A whole material keeps its name. One that several meshes share goes by its mesh, and one that was split adds the
 * role that its triangles were found to have: "Face_Eye/brow".
 */
export function nameParts(sources: Material[], origins: Origin[]): string[] {
  const materialUses = countBy(sources.map(({ name }) => name));
  const meshUses = countBy(sources.map(({ meshName }) => meshName));
  const partCounts = countBy(origins.map(({ source }) => source));
  const wanted = origins.map(({ source, role }) => {
    const { name, meshName } = sources[source];
    const isShared = meshName && materialUses.get(name) !== 1;
    const meshSuffices = isShared && meshUses.get(meshName) === 1 && (meshName === name || !materialUses.has(meshName));
    const stem = (meshSuffices ? meshName : isShared ? `${meshName}/${name}` : name) || `Part ${source + 1}`;
    return partCounts.get(source) === 1 ? stem : `${stem}/${role}`;
  });
  const taken = new Set(wanted);
  const lastNumbers = new Map<string, number>();
  return wanted.map((name) => {
    let number = lastNumbers.get(name) ?? 0;
    do number++;
    while (number > 1 && taken.has(`${name} ${number}`));
    lastNumbers.set(name, number);
    return number > 1 ? `${name} ${number}` : name;
  });
}
