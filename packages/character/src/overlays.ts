import type { Part } from './data/prepared.ts';
import type { Survey } from './survey/survey.ts';

/**
 * Says which part each overlay lies on, and gives it that part's shadow colours. With colours of its own, an
 * overlay would show as a patch wherever the shadow crosses it.
 */
export function attachOverlays(survey: Survey, parts: Part[], faceMaterial: number | undefined): void {
  const { materials } = survey.character;
  for (const [index, part] of parts.entries()) {
    if (part.role !== 'overlay') continue;
    const material = materials[index];
    const host = material.maps.face ? faceMaterial : shellHost(survey, index);
    if (host === undefined || host < 0 || parts[host].role === 'overlay') continue;
    const { maps, mapLayout } = materials[host];
    part.liesOn = host;
    part.shadeTint = parts[host].shadeTint;
    material.mapLayout ??= mapLayout;
    for (const slot of ['coolRamp', 'warmRamp'] as const) if (maps[slot]) material.maps[slot] ??= maps[slot];
  }
}

/** The material whose triangles a shell repeats, or else whose name it has before a plus sign; -1 for none. */
function shellHost({ character: { materials }, twins }: Survey, shell: number): number {
  const { name, indexStart, indexCount } = materials[shell];
  const original = twins.first[Math.floor((indexStart + indexCount / 2) / 3)] * 3;
  if (indexCount > 0 && original < indexStart) {
    return materials.findIndex(
      (other) => original >= other.indexStart && original < other.indexStart + other.indexCount,
    );
  }
  const stem = name.split(/[+＋]/)[0];
  return stem === name ? -1 : materials.findIndex((other) => other.name === stem);
}
