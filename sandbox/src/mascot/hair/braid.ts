import { headCentre } from '../head/skull.ts';
import { profile, spline } from '../modelling/curves.ts';
import { addSurface } from '../modelling/surface.ts';
import { rail, tube } from '../modelling/sweep.ts';
import { between, mix, normalise, sides, subtract, type Vec3 } from '../modelling/vector.ts';
import { box, stroke } from '../painting/shapes.ts';
import { hairColors } from '../palette.ts';
import { rigid } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { scalp } from './hairstyle.ts';

/** From the temple to the back of the head, as places on the scalp. */
const course = spline<Vec3>([62, 66, 0.016], [92, 80, 0.037], [134, 94, 0.044], [178, 100, 0.042]);
const crossings = 15;

export const braidKnot = scalp(180, 100, 0.053);

const outward = (position: Vec3): Vec3 => normalise(subtract(position, headCentre));

/** A plait from each temple, made of plump strands that lean in from alternate sides. */
export function addBraids(shop: Workshop): void {
  const tile = tileOf(shop, 'hair', 'plait').fill({ color: hairColors.main, bias: 118 });
  tile.paint(box(38, 25, 62, 60), { color: hairColors.tip }, { blur: 14, opacity: 0.7 });
  tile.fade(60, 100, { color: hairColors.deep }, 0.6);
  tile.paint(stroke(1.2, [42, 40], [43, 70], [42, 100]), { color: hairColors.deep }, { opacity: 0.6 });
  const girth = profile([0, 0], [0.14, 0.7], [0.42, 1], [0.75, 0.7], [1, 0]);
  for (const side of sides) {
    const plait = rail((t) => {
      const [around, along, lift] = course(t);
      return scalp(side * around, along, lift);
    }, outward);
    for (let index = 0; index < crossings; index++) {
      const lean = index % 2 ? 1 : -1;
      const size = mix(0.8, 1, index / crossings);
      const at = (step: number): number => (index + step) / (crossings + 2);
      const strand = spline(
        plait(at(0), lean * 0.014 * size, -0.005),
        plait(at(1.5), lean * 0.01 * size, 0.003),
        plait(at(3.3), -lean * 0.007 * size, -0.003),
      );
      addSurface(shop.model.hair, {
        columns: 8,
        rows: 7,
        point: tube(rail(strand, outward), (v) => [0.0125 * size * girth(v), 0.009 * girth(v)]),
        uv: tile.uv,
        binding: rigid('head'),
        normal: (normal, position) => between(normal, outward(position), 0.45),
        outline: 0.7,
      });
    }
  }
}
