import type { PreparedCharacter, Wrap } from '@celkit/character';
import { decodeSrgb } from '@celkit/core';

const decoded = /* @__PURE__ */ Float32Array.from({ length: 256 }, (_, byte) => decodeSrgb(byte / 255));

function wrapped(texel: number, size: number, wrap: Wrap): number {
  if (texel >= 0 && texel < size) return texel;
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
    for (let at = hullStart; at < hullStart + hullCount; at++) {
      const vertex = hullIndices[at];
      if (sampled[vertex]) continue;
      sampled[vertex] = 1;
      const x = uvs[vertex * 2] * width - 0.5;
      const y = uvs[vertex * 2 + 1] * height - 0.5;
      const across = use.nearest ? Math.round(x) : x;
      const down = use.nearest ? Math.round(y) : y;
      for (let corner = 0; corner < 4; corner++) {
        const column = Math.floor(across) + (corner & 1);
        const row = Math.floor(down) + (corner >> 1);
        const weight = (1 - Math.abs(across - column)) * (1 - Math.abs(down - row));
        const texel = (wrapped(row, height, use.wrapV) * width + wrapped(column, width, use.wrapU)) * 4;
        for (let channel = 0; channel < 3; channel++)
          colors[vertex * 3 + channel] += weight * decoded[data[texel + channel]];
      }
    }
  }
  return colors;
}

/** For each material, whether no morph moves the texture under its hull. */
export function hasSteadyUvs({ character, parts, hullIndices }: PreparedCharacter): boolean[] {
  if (!character.morphs.some(({ uvs }) => uvs)) return parts.map(() => true);
  const moves = new Uint8Array(character.mesh.uvs.length / 2);
  for (const { uvs } of character.morphs) for (const vertex of uvs?.vertices ?? []) moves[vertex] = 1;
  return parts.map(
    ({ hullStart, hullCount }) =>
      !hullIndices.subarray(hullStart, hullStart + hullCount).some((vertex) => moves[vertex]),
  );
}
