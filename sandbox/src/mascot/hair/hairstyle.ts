import { headCentre, onHead } from '../head/skull.ts';
import { profile } from '../modelling/curves.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { mix, radians, sides, smoothstep } from '../modelling/vector.ts';
import { hairColors } from '../palette.ts';
import { blend } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { addLock, type Lock, type LockStyle, type Volume } from './lock.ts';
import { paintSheen, paintStrands } from './strands.ts';

// `along` is degrees from the crown as far as the brows, and carries on at the same pace as the hair hangs.
const hangingRadius = profile([90, 0.174], [108, 0.176], [128, 0.166], [148, 0.142], [170, 0.112], [200, 0.1]);

export const scalp: Volume = (around, along, lift) => {
  const polar = radians(Math.min(along, 90));
  const below = Math.max(along - 90, 0);
  const sine = Math.sin(radians(around));
  const cosine = Math.cos(radians(around));
  const radius = (below > 0 ? hangingRadius(along) : 0.174 * Math.sin(polar)) + lift * Math.sin(polar);
  const y = (0.192 + lift) * Math.cos(polar) - below * 0.003 - 0.1 * lift * smoothstep(100, 160, along);
  return onHead([radius * sine, y, radius * cosine * (cosine > 0 ? 0.99 : 1.03) - 0.006]);
};

/** Swept a little to her right from a parting above her left eye. */
const fringe: Lock[] = [
  { around: [14, 4, -8], along: [0, 70, 111], width: 12.5, lift: [0.012, 0.013, -0.006] },
  { around: [-4, -18, -27], along: [0, 66, 101], width: 12, lift: [0.008, 0.009, -0.002] },
  { around: [26, 25, 19], along: [0, 68, 101], width: 10, lift: [0.005, 0.008, -0.003] },
  { around: [-24, -38, -47], along: [0, 68, 105], width: 11, lift: [0.005, 0.008, 0] },
  { around: [38, 41, 46], along: [0, 68, 104], width: 10, lift: [0.007, 0.009, 0] },
];
/** Fine locks in the fringe's shade. */
const wisps: Lock[] = [
  { around: [16, 15, 11], along: [10, 74, 99], width: 4.5, lift: [0, 0, -0.007], thickness: 0.005 },
  { around: [-2, -9, -15], along: [10, 74, 103], width: 5, lift: [0, 0, -0.007], thickness: 0.005 },
  { around: [-20, -30, -37], along: [10, 70, 97], width: 5, lift: [0, 0, -0.004], thickness: 0.005 },
  { around: [30, 33, 34], along: [10, 70, 96], width: 5, lift: [0, 0, -0.004], thickness: 0.005 },
];

/** Her left side, mirrored for the right: locks that frame the cheek, then the layers toward the back. */
const framing: Lock[] = [
  { around: [50, 58, 49], along: [0, 92, 139], width: 8.5, lift: [0.009, 0.007, -0.002] },
  { around: [62, 72, 47], along: [0, 112, 166], width: 11, lift: [0.008, 0.016, 0.022], thickness: 0.016, wave: -3 },
];
const topLayer: Lock[] = [
  { around: [76, 82, 88], along: [0, 86, 126], width: 13, lift: [0.014, 0.016, 0.06], wave: 3 },
  { around: [104, 107, 116], along: [0, 96, 136], width: 15, lift: [0.014, 0.022, 0.05], wave: 3 },
  { around: [134, 136, 128], along: [0, 100, 140], width: 16, lift: [0.014, 0.022, 0.03], wave: -3 },
  { around: [165, 165, 158], along: [0, 102, 144], width: 16, lift: [0.014, 0.022, 0.03], wave: -3 },
];
const middleLayer: Lock[] = [
  { around: [92, 94, 76], along: [30, 120, 161], width: 13, lift: [0.002, 0.02, 0.018], thickness: 0.017, wave: -4 },
  { around: [118, 120, 106], along: [30, 118, 152], width: 14, lift: [0.002, 0.018, 0.085], thickness: 0.017, wave: 4 },
  { around: [148, 146, 156], along: [30, 122, 165], width: 15, lift: [0.002, 0.018, 0.028], thickness: 0.017, wave: 4 },
];
const underLayer: Lock[] = [
  { around: [82, 84, 86], along: [60, 130, 160], width: 13, lift: [0, 0.004, 0.095], thickness: 0.018 },
  { around: [106, 106, 100], along: [60, 140, 171], width: 16, lift: [0, 0.003, 0.04] },
  { around: [134, 134, 128], along: [60, 146, 173], width: 17, lift: [0, 0.003, 0.035] },
  { around: [164, 164, 166], along: [60, 146, 172], width: 17, lift: [0, 0.003, 0.025] },
];
const nape: Lock = { around: [180, 179, 184], along: [30, 122, 168], width: 17, lift: [0.002, 0.02, 0.034], wave: 4 };

const mirrored = (lock: Lock, side: number): Lock => ({
  ...lock,
  around: [side * lock.around[0], side * lock.around[1], side * lock.around[2]],
  wave: side * (lock.wave ?? 0),
});

const binding: Finish['binding'] = ([x, y]) =>
  blend(
    'head',
    x > 0 ? 'leftHair' : 'rightHair',
    smoothstep(-0.03, -0.25, y - headCentre[1]) * smoothstep(0, 0.1, Math.abs(x)),
  );

function createStyle(shop: Workshop, name: 'fringe' | 'fringeSplit' | 'long' | 'longSplit'): LockStyle {
  const isFringe = name.startsWith('fringe');
  const isSplit = name.endsWith('Split');
  const reach = isFringe ? 112 : 180;
  const tile = tileOf(shop, 'hair', name, [0, 0, 100, reach]).fill({ color: hairColors.root, bias: 112 });
  tile.fade(5, 60, { color: hairColors.main });
  if (isFringe) tile.fade(72, 118, { color: hairColors.tip }, 0.75);
  else tile.fade(110, 175, { color: hairColors.tip });
  paintSheen(
    tile,
    62,
    isSplit
      ? [
          [30, 3],
          [48, 6],
          [66, 3.6],
        ]
      : [
          [38, 5.4],
          [58, 3.2],
        ],
  );
  paintStrands(tile, 66, reach, isSplit ? [34, 72] : [62]);
  return { volume: scalp, tile, reach, binding, rows: isFringe ? 17 : 22 };
}

export function addHairstyle(shop: Workshop): void {
  const { hair } = shop.model;
  const fringeStyles = [createStyle(shop, 'fringeSplit'), createStyle(shop, 'fringe')];
  const longStyles = [createStyle(shop, 'long'), createStyle(shop, 'longSplit')];
  const under = tileOf(shop, 'hair', 'under', [0, 0, 100, 180]).fill({ color: hairColors.root });
  under.fade(60, 80, { color: 0xf2a06c, bias: 10, occlusion: 170 });
  under.fade(150, 185, { color: hairColors.main, bias: 110, occlusion: 255 });
  const underStyle: LockStyle = { volume: scalp, tile: under, reach: 180, binding, rows: 14 };

  for (const [index, lock] of fringe.entries()) addLock(hair, fringeStyles[Math.min(index, 1)], lock);
  for (const lock of wisps) addLock(hair, underStyle, lock);
  addLock(hair, longStyles[1], nape);
  for (const side of sides) {
    for (const [index, lock] of [...framing, ...topLayer, ...middleLayer].entries()) {
      addLock(hair, longStyles[index % 2], mirrored(lock, side));
    }
    for (const lock of underLayer) addLock(hair, underStyle, mirrored(lock, side));
  }

  // A cap closes the gaps between locks. Its rim turns in to meet the head, so that no view finds it hollow.
  const hairline = profile([0, 66], [42, 72], [62, 105], [78, 140], [180, 152]);
  const capAlong = (u: number, v: number): number => hairline(Math.abs(u - 0.5) * 360) * Math.min(v / 0.9, 1);
  addSurface(hair, {
    columns: 32,
    rows: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
    point: (u, v) => {
      const [x, y, z] = scalp((u - 0.5) * 360, capAlong(u, v), mix(0.002, -0.002, smoothstep(0, 0.2, v)));
      return v < 1 ? [x, y, z] : [x * 0.2, mix(y, headCentre[1], 0.5), z * 0.2];
    },
    uv: (u, v) => under.at(50, Math.min(capAlong(u, v), 135)),
    binding,
    // Seen from the front, the underside shades like the inner faces of the locks behind it.
    normal: (normal, [x, , z], _u, v) => (v < 0.9 ? normal : [-x, 0, -z]),
    outline: (_u, v) => smoothstep(0.4, 0.2, v),
  });
}
