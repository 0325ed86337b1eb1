import type { PreparedCharacter, Vec3, Wrap } from '@celkit/character';
import { linearColor } from '@celkit/core';

function wrapped(texel: number, size: number, wrap: Wrap): number {
  if (wrap === 'clamp') return Math.min(Math.max(texel, 0), size - 1);
  const period = wrap === 'mirror' ? 2 * size : size;
  const inPeriod = ((texel % period) + period) % period;
  return inPeriod < size ? inPeriod : period - 1 - inPeriod;
}

/** The base map's linear RGB at each vertex of the hull, which saves the hull a texture fetch a vertex. */
export function sampleBaseAtHull({ character, parts, hullIndices }: PreparedCharacter): Float32Array {
  const { uvs } = character.mesh;
  const colors = new Float32Array((uvs.length / 2) * 3);
  const sampled = new Uint8Array(uvs.length / 2);
  for (const [index, { hullStart, hullCount }] of parts.entries()) {
    const use = character.materials[index].maps.base;
    if (!use) continue;
    const { width, height, data } = character.images[use.image];
    for (const vertex of hullIndices.subarray(hullStart, hullStart + hullCount)) {
      if (sampled[vertex]) continue;
      sampled[vertex] = 1;
      const x = uvs[vertex * 2] * width - 0.5;
      const y = uvs[vertex * 2 + 1] * height - 0.5;
      const [across, down] = use.nearest ? [Math.round(x), Math.round(y)] : [x, y];
      const encoded: Vec3 = [0, 0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const column = Math.floor(across) + (corner & 1);
        const row = Math.floor(down) + (corner >> 1);
        const weight = ((1 - Math.abs(across - column)) * (1 - Math.abs(down - row))) / 255;
        const at = (wrapped(row, height, use.wrapV) * width + wrapped(column, width, use.wrapU)) * 4;
        for (let channel = 0; channel < 3; channel++) encoded[channel] += weight * data[at + channel];
      }
      colors.set(linearColor(encoded), vertex * 3);
    }
  }
  return colors;
}

/** For each material, whether no morph moves the texture under its hull. */
export function hasSteadyUvs({ character, parts, hullIndices }: PreparedCharacter): boolean[] {
  const moves = new Uint8Array(character.mesh.uvs.length / 2);
  for (const { uvs } of character.morphs) for (const vertex of uvs?.vertices ?? []) moves[vertex] = 1;
  return parts.map(
    ({ hullStart, hullCount }) =>
      !hullIndices.subarray(hullStart, hullStart + hullCount).some((vertex) => moves[vertex]),
  );
}
