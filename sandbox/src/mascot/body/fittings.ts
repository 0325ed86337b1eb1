import type { Finish } from '../modelling/surface.ts';
import { box } from '../painting/shapes.ts';
import { inks } from '../palette.ts';
import { tileOf, type Workshop } from '../workshop.ts';

type Swatch = Omit<Finish, 'binding'>;

/** Finishes that several garments share. */
export interface Fittings {
  gold: Swatch;
  strap: Swatch;
  frill: Swatch;
  silk: Swatch;
}

export function paintFittings(shop: Workshop): Fittings {
  const gold = tileOf(shop, 'outfit', 'gold').fill({ ...inks.gold, bias: 150 });

  const strap = tileOf(shop, 'leather', 'strap').fill(inks.darkLeather);
  for (let y = 0; y < 100; y += 2.5) {
    for (const x of [28, 72]) strap.paint(box(x - 2.5, y, x + 2.5, y + 1.5), { color: 0xc79468, height: 170 });
  }

  const frill = tileOf(shop, 'outfit', 'frill').fill({ ...inks.white, bias: 145 });

  const silk = tileOf(shop, 'outfit', 'bow').fill({ ...inks.coral, bias: 145 });
  silk.fade(45, 0, { color: 0xc93a52 }, 0.8).stripe(80, 85, { color: 0xfff1dc });
  return {
    gold: { uv: gold.uv, outline: 0.45 },
    strap: { uv: strap.uv, outline: 0.6 },
    frill: { uv: frill.uv, outline: 0.55 },
    silk: { uv: silk.uv, outline: 0.7 },
  };
}
