import { onHead } from '../head/skull.ts';
import { profile, spline } from '../modelling/curves.ts';
import type { Part } from '../modelling/model.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { rail, tube } from '../modelling/sweep.ts';
import { mix, place, sides, smoothstep, turn, type Vec3 } from '../modelling/vector.ts';
import { ribbon, type Shape } from '../painting/shapes.ts';
import { hairColors } from '../palette.ts';
import { blend, rigid, sided } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';

/** A free-standing, pointed wisp. */
function addWisp(part: Part, finish: Finish, points: Vec3[], up: Vec3, width: number, rows: number): void {
  const girth = profile([0, 0.45], [0.45, 1], [0.8, 0.55], [1, 0]);
  const point = tube(rail(spline(...points), up), (v) => [width * girth(v), 0.5 * width * girth(v)]);
  addSurface(part, {
    outline: (_u, v) => 0.7 * Math.sin(Math.PI * mix(0, 0.85, v)),
    ...finish,
    point,
    columns: 6,
    rows,
  });
}

export function addEars(shop: Workshop): void {
  // u runs from the middle of the back, round the hollow front, and back again.
  const fur = tileOf(shop, 'hair', 'ear').fill({ color: hairColors.root, bias: 116 });
  fur.fade(0, 45, { color: hairColors.main });
  const jagged = (x: number): number => 62 + 9 * Math.abs(((x / 6.25 + 8) % 2) - 1);
  fur.paint(
    ribbon([-9, 55, 109, 109], jagged, () => 120),
    { color: 0x8a4a3e },
  );
  const hollow = (halfWidth: number, top: number): Shape => ({
    bounds: [25, -9, 75, top],
    distance: (x, y) => Math.abs(x - 50) - halfWidth * (1 - (Math.max(y, 0) / top) ** 6),
  });
  fur.paint(hollow(18, 86), { color: hairColors.cream, bias: 124 });
  fur.paint(hollow(12.5, 78), { color: 0xffc6bc, bias: 112 }, { blur: 1.5 });
  const tuft = tileOf(shop, 'hair', 'tuft').fill({ color: hairColors.cream, bias: 136 });

  const halfWidth = profile([0, 0.058], [0.28, 0.067], [0.6, 0.053], [0.86, 0.024], [1, 0]);
  for (const side of sides) {
    const at = place(onHead([side * 0.1, 0.132, 0.004]), [side * 0.56, 1, 0.08], [side * 0.42, 0, 1]);
    const binding = rigid(sided(side, 'Ear'));
    addSurface(shop.model.hair, {
      columns: 24,
      rows: 20,
      point: (u, v) => {
        const [across, behind] = [Math.sin(u * turn), Math.cos(u * turn)];
        const depth = behind > 0 ? -0.95 * behind : 0.2 * Math.sin(-behind * Math.PI) + 0.3 * behind ** 3;
        const width = halfWidth(v);
        return at([side * (across * width - 0.008 * v * v), v * 0.185, depth * width + 0.018]);
      },
      uv: fur.uv,
      binding,
    });
    for (const [x, y] of [
      [0.046, 0.072],
      [0.03, 0.098],
      [0.004, 0.108],
    ]) {
      const points: Vec3[] = [
        [-0.022, 0.025, 0.016],
        [x * 0.3 - 0.014, y * 0.68, 0.024],
        [x, y, 0.026],
      ];
      const placed = points.map(([px, py, pz]) => at([side * px, py, pz]));
      addWisp(shop.model.hair, { uv: tuft.uv, binding }, placed, [side * 0.3, 0, 1], 0.014, 8);
    }
  }
}

export function addCowlick(shop: Workshop): void {
  const strand = tileOf(shop, 'hair', 'strand').fill({ color: hairColors.root, bias: 160 });
  strand.fade(0, 40, { color: hairColors.main }).fade(50, 110, { color: hairColors.tip });
  const points: Vec3[] = [
    [0.004, 0.185, 0.03],
    [0.014, 0.232, 0.04],
    [-0.002, 0.268, 0.052],
    [-0.04, 0.274, 0.064],
    [-0.06, 0.25, 0.07],
  ];
  const finish: Finish = { uv: strand.uv, binding: (_, v) => blend('head', 'cowlick', smoothstep(0, 0.6, v)) };
  addWisp(shop.model.hair, finish, points.map(onHead), [0.3, 0, 1], 0.013, 18);
}
