/** A ring round the z axis. Its normals are smooth already; a mesh with hard edges needs @celkit/smooth-normals. */
export function torus(radius: number, thickness: number): Record<'position' | 'normal' | 'cells', number[][]> {
  const steps = 64;
  const position = [];
  const normal = [];
  const cells = [];
  const at = (i: number, j: number): number => (i % steps) * steps + (j % steps);
  for (let i = 0; i < steps; i++) {
    for (let j = 0; j < steps; j++) {
      const [u, v] = [i, j].map((step) => (2 * Math.PI * step) / steps);
      const [x, y, z] = [Math.cos(u) * Math.cos(v), Math.sin(u) * Math.cos(v), Math.sin(v)];
      normal.push([x, y, z]);
      position.push([radius * Math.cos(u) + thickness * x, radius * Math.sin(u) + thickness * y, thickness * z]);
      cells.push([at(i, j), at(i + 1, j), at(i + 1, j + 1)], [at(i, j), at(i + 1, j + 1), at(i, j + 1)]);
    }
  }
  return { position, normal, cells };
}
