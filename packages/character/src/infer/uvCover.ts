import type { Survey } from '../survey/survey.ts';

/** Layers and tiled textures cover a texel many times. Beyond this many, the rest are left out. */
const maxOverdraw = 12;

/** For each texel of a square grid over the parts' UVs, one more than a triangle that covers it, or 0. */
export function coverTexels({ character, triangles }: Survey, parts: number[], side: number): Int32Array {
  const { indices, uvs } = character.mesh;
  const owners = new Int32Array(side * side);
  let budget = maxOverdraw * owners.length;
  for (const part of parts) {
    for (const triangle of triangles[part]) {
      const a = indices[triangle * 3] * 2;
      const b = indices[triangle * 3 + 1] * 2;
      const c = indices[triangle * 3 + 2] * 2;
      const tileU = Math.floor((uvs[a] + uvs[b] + uvs[c]) / 3);
      const tileV = Math.floor((uvs[a + 1] + uvs[b + 1] + uvs[c + 1]) / 3);
      const ax = (uvs[a] - tileU) * side - 0.5;
      const ay = (uvs[a + 1] - tileV) * side - 0.5;
      const bx = (uvs[b] - uvs[a]) * side;
      const by = (uvs[b + 1] - uvs[a + 1]) * side;
      const cx = (uvs[c] - uvs[a]) * side;
      const cy = (uvs[c + 1] - uvs[a + 1]) * side;
      const inverse = 1 / (bx * cy - cx * by);
      const left = Math.max(Math.ceil(ax + Math.min(0, bx, cx)), 0);
      const right = Math.min(ax + Math.max(0, bx, cx), side - 1);
      const bottom = Math.min(ay + Math.max(0, by, cy), side - 1);
      for (let y = Math.max(Math.ceil(ay + Math.min(0, by, cy)), 0); y <= bottom && budget > 0; y++) {
        budget -= right - left + 1;
        for (let x = left; x <= right; x++) {
          const s = ((x - ax) * cy - cx * (y - ay)) * inverse;
          const t = (bx * (y - ay) - (x - ax) * by) * inverse;
          if (s >= 0 && t >= 0 && s + t <= 1) owners[y * side + x] = triangle + 1;
        }
      }
    }
  }
  return owners;
}
