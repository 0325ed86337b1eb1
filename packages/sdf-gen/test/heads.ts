const bump = (dx, dy) => Math.exp(-dx * dx - dy * dy);

function sphere(mesh, columns, rows, place) {
  const first = mesh.positions.length / 3;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const [u, v] = [column / columns, row / rows];
      const [azimuth, ring] = [(u - 0.5) * 2 * Math.PI, Math.sin(v * Math.PI)];
      mesh.positions.push(...place(ring * Math.sin(azimuth), Math.cos(v * Math.PI), ring * Math.cos(azimuth)));
      mesh.uvs.push(u, v);
      const corner = first + row * (columns + 1) + column;
      if (row < rows && column < columns) {
        mesh.indices.push(
          corner,
          corner + columns + 1,
          corner + 1,
          corner + 1,
          corner + columns + 1,
          corner + columns + 2,
        );
      }
    }
  }
}

/** A head about the origin, 2 wide, with its nose tip at `noseY`. */
export function head({
  columns = 72,
  rows = 60,
  tall = 1.25,
  deep = 1.1,
  taper = 0.3,
  nose = 0.16,
  noseY = -0.4,
  relief = 0,
  ears = 0,
  neck = false,
  keep = () => true,
} = {}) {
  const mesh = { positions: [], uvs: [], indices: [] };
  sphere(mesh, columns, rows, (sx, sy, sz) => {
    const [x, y] = [sx * (1 - taper * Math.min(sy, 0) ** 2), sy * tall];
    const ridge = nose * bump(x / 0.13, (y - noseY) / (y > noseY ? 0.3 : 0.09));
    const sockets = -bump((Math.abs(x) - 0.42) / 0.2, (y - noseY - 0.45) / 0.14);
    const lips = 0.7 * bump(x / 0.25, (y - noseY + 0.3) / 0.07);
    const chin = taper * Math.min(sy, 0) ** 2 * 1.3;
    return [x, y, sz * deep + chin + (sz > 0 ? ridge + relief * (sockets + lips) : 0)];
  });
  for (const side of ears ? [-1, 1] : [])
    sphere(mesh, 8, 6, (x, y, z) => [side * 0.95 + x * ears, 0.3 * y - 0.1, 0.08 * z]);
  if (neck) sphere(mesh, 12, 8, (x, y, z) => [0.45 * x, 1.1 * y - tall, 0.45 * z - 0.15]);
  const kept = mesh.indices.filter((_, i) => {
    const corners = mesh.indices.slice(i - (i % 3), i - (i % 3) + 3);
    return keep(...[0, 1, 2].map((axis) => corners.reduce((sum, v) => sum + mesh.positions[3 * v + axis] / 3, 0)));
  });
  return {
    positions: Float32Array.from(mesh.positions),
    uvs: Float32Array.from(mesh.uvs),
    indices: Uint32Array.from(kept),
  };
}

export const shapes = {
  anime: { ears: 0.25, neck: true },
  realistic: { tall: 1.45, deep: 1.25, taper: 0.15, nose: 0.32, noseY: -0.3, relief: 0.14, ears: 0.2, neck: true },
  chibi: { tall: 0.85, deep: 0.9, taper: 0.05, nose: 0.06, noseY: -0.35 },
  elf: { ears: 1.3, neck: true },
  lowPoly: { columns: 12, rows: 10, noseY: -0.386, nose: 0.22 },
  maskWithHoles: {
    keep: (x, y, z) =>
      z > 0.3 && y < 0.7 && Math.hypot(Math.abs(x) - 0.42, y) > 0.22 && Math.hypot(x / 2, y + 0.75) > 0.07,
  },
  noseless: { nose: 0 },
  lowPolyNoseless: { columns: 10, rows: 8, nose: 0 },
};
