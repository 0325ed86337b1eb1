import { createModel, type Model } from './modelling/model.ts';
import type { Vec4 } from './modelling/vector.ts';
import { type Atlas, createAtlas } from './painting/atlas.ts';
import type { Bounds } from './painting/shapes.ts';
import { Tile } from './painting/Tile.ts';

/** The mesh and the maps in the making. Each feature models its own shapes and paints its own tiles. */
export interface Workshop {
  model: Model;
  face: Atlas<'base'>;
  expression: Atlas<'expression'>;
  features: Atlas<'base' | 'face'>;
  hair: Atlas<'base' | 'light'>;
  outfit: Atlas<'base' | 'light'>;
  leather: Atlas<'base' | 'light' | 'pbr' | 'relief'>;
  tights: Atlas<'base' | 'light' | 'stockings'>;
  badge: Atlas<'base' | 'light' | 'emission'>;
}

export function createWorkshop(): Workshop {
  return {
    model: createModel(),
    face: createAtlas('face', 512, 512, ['base']),
    expression: createAtlas('face', 128, 128, ['expression']),
    features: createAtlas('features', 1024, 512, ['base', 'face']),
    hair: createAtlas('hair', 1024, 512, ['base', 'light']),
    outfit: createAtlas('outfit', 1024, 1024, ['base', 'light']),
    leather: createAtlas('leather', 512, 512, ['base', 'light', 'pbr', 'relief']),
    tights: createAtlas('tights', 256, 256, ['base', 'light', 'stockings']),
    badge: createAtlas('badge', 64, 64, ['base', 'light', 'emission']),
  };
}

/** Where each tile lies: x, y, width and height in texels. */
const layout = {
  face: { skin: [0, 0, 512, 512] },
  expression: { masks: [0, 0, 128, 128] },
  features: {
    leftEye: [0, 0, 384, 384],
    rightEye: [384, 0, 384, 384],
    mouth: [768, 0, 256, 256],
    lash: [0, 384, 256, 64],
    crease: [256, 384, 64, 64],
    brow: [320, 384, 64, 64],
    lip: [384, 384, 64, 64],
  },
  hair: {
    fringe: [0, 0, 128, 512],
    fringeSplit: [128, 0, 128, 512],
    long: [256, 0, 128, 512],
    longSplit: [384, 0, 128, 512],
    under: [512, 0, 64, 512],
    strand: [576, 0, 64, 256],
    plait: [576, 384, 64, 128],
    tuft: [576, 256, 64, 128],
    tail: [640, 0, 64, 512],
    tailTip: [704, 0, 64, 512],
    ear: [768, 0, 256, 512],
  },
  outfit: {
    coat: [0, 0, 704, 512],
    skirt: [704, 0, 64, 256],
    blouse: [768, 0, 256, 256],
    sleeve: [704, 256, 320, 256],
    capelet: [0, 512, 1024, 256],
    lining: [0, 768, 128, 128],
    capeletLining: [0, 896, 128, 128],
    frill: [128, 768, 128, 128],
    bow: [256, 768, 128, 256],
    neck: [384, 768, 64, 128],
    hand: [448, 768, 64, 128],
    gold: [512, 768, 64, 64],
    shorts: [576, 768, 64, 64],
    collar: [640, 768, 64, 128],
    hairBow: [768, 768, 128, 256],
    bootCuff: [704, 768, 64, 128],
  },
  leather: {
    boot: [0, 0, 256, 256],
    satchel: [256, 0, 256, 256],
    strap: [0, 256, 64, 256],
    shoe: [64, 256, 192, 256],
    flap: [256, 256, 192, 192],
    sole: [448, 256, 64, 64],
  },
  tights: { leg: [0, 0, 256, 256] },
  badge: { gem: [0, 0, 64, 64] },
} satisfies Record<string, Record<string, Vec4>>;
type Layout = typeof layout;

export function tileOf<A extends keyof Layout>(shop: Workshop, atlas: A, name: keyof Layout[A], view?: Bounds): Tile {
  return new Tile(shop[atlas], layout[atlas][name] as Vec4, view);
}
