import { sides } from '../modelling/vector.ts';
import { ellipse, line } from '../painting/shapes.ts';
import { inks } from '../palette.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { faceMapSpan } from './skull.ts';

export function paintComplexion(shop: Workshop): void {
  // Millimetres in head space. The face's UVs span the whole image, gutter and all.
  const reach = 500 * faceMapSpan * (496 / 512);
  const skin = tileOf(shop, 'face', 'skin', [-reach, reach, reach, -reach]).fill(inks.skin);
  skin.fade(-20, 70, { color: 0xffd2bd }, 0.7);
  for (const side of sides) {
    skin.paint(ellipse(side * 80, -26, 32, 12), { color: 0xffbfae }, { blur: 12, opacity: 0.55 });
    skin.paint(ellipse(side * 86, -110, 27, 13), { color: 0xff9e9b }, { blur: 15, opacity: 0.62 });
    for (const x of [75, 85, 95]) {
      skin.paint(line([side * x + 2, -107], [side * x - 2, -115], 0.8, 0.5), { color: 0xf7817f }, { opacity: 0.6 });
    }
  }
  skin.paint(ellipse(0, -102, 7, 5), { color: 0xffb9a8 }, { blur: 6, opacity: 0.5 });
  skin.paint(ellipse(0, -105, 1.5, 1.3), { color: 0xdf9484 }, { blur: 0.9 });
}
