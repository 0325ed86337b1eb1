import type { Image } from '@celkit/character';
import { sides } from '../modelling/vector.ts';
import { type Bounds, ellipse, line } from '../painting/shapes.ts';
import { gutter } from '../painting/Tile.ts';
import { inks } from '../palette.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { faceMapSpan } from './skull.ts';

/** Millimetres in head space. The face's UVs span the whole image, gutter and all. */
function viewOf({ width }: Image): Bounds {
  const reach = 500 * faceMapSpan * (1 - (2 * gutter) / width);
  return [-reach, reach, reach, -reach];
}

export function paintExpressionMap(shop: Workshop): void {
  const masks = tileOf(shop, 'expression', 'masks', viewOf(shop.expression.expression));
  masks.fade(-105, -15, { gloom: 255 });
  masks.paint(ellipse(0, -103, 120, 19), { blush: 255 }, { blur: 17 });
  for (const side of sides) masks.paint(ellipse(side * 86, -111, 30, 15), { cheek: 255 }, { blur: 13 });
}

export function paintComplexion(shop: Workshop): void {
  const skin = tileOf(shop, 'face', 'skin', viewOf(shop.face.base)).fill(inks.skin);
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
