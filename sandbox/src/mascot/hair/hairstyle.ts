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
const hangingRadius = profile([90, 0.174], [110, 0.178], [130, 0.172], [150, 0.152], [170, 0.125], [200, 0.11]);

export const scalp: Volume = (around, along, lift) => {
  const polar = radians(Math.min(along, 90));
  const below = Math.max(along - 90, 0);
  const [sine, cosine] = [Math.sin(radians(around)), Math.cos(radians(around))];
  const radius = (below > 0 ? hangingRadius(along) : 0.174 * Math.sin(polar)) + lift * Math.sin(polar);
  const y = (0.182 + lift) * Math.cos(polar) - below * 0.003 - 0.35 * lift * smoothstep(100, 160, along);
  return onHead([radius * sine, y, radius * cosine * (cosine > 0 ? 0.99 : 1.03) - 0.006]);
};

const fringe: Lock[] = [
  { around: [4, 2, -5], along: [0, 72, 110], width: 12, lift: [0.008, 0.008, -0.006] },
  { around: [-12, -19, -19], along: [0, 66, 98], width: 11.5, lift: [0.004, 0.004, -0.003] },
  { around: [18, 22, 19], along: [0, 66, 97], width: 11, lift: [0.004, 0.005, -0.003] },
  { around: [-30, -37, -43], along: [0, 68, 103], width: 11, lift: [0.006, 0.007, 0] },
  { around: [34, 39, 44], along: [0, 68, 102], width: 11, lift: [0.006, 0.007, 0] },
  { around: [8, 12, 8], along: [10, 74, 101], width: 5, lift: [-0.002, -0.002, -0.008], thickness: 0.005 },
  { around: [-6, -10, -12], along: [10, 72, 100], width: 5, lift: [-0.002, -0.002, -0.008], thickness: 0.005 },
  { around: [-24, -28, -31], along: [10, 70, 95], width: 6, lift: [-0.002, -0.002, -0.005], thickness: 0.005 },
  { around: [26, 30, 33], along: [10, 70, 94], width: 6, lift: [-0.002, -0.002, -0.005], thickness: 0.005 },
];

/** Her left side, mirrored for the right: locks that frame the cheek, then the top layer toward the back. */
const framing: Lock[] = [
  { around: [48, 55, 47], along: [0, 88, 137], width: 9, lift: [0.008, 0.006, -0.012] },
  { around: [62, 68, 52], along: [0, 112, 172], width: 11, lift: [0.006, 0.008, 0.022], thickness: 0.014 },
  { around: [72, 80, 88], along: [0, 78, 122], width: 11, lift: [0.012, 0.017, 0.05] },
];
const topLayer: Lock[] = [
  { around: [96, 100, 92], along: [0, 112, 158], width: 14, lift: [0.008, 0.017, 0.026], thickness: 0.015 },
  { around: [122, 124, 116], along: [0, 104, 149], width: 14, lift: [0.011, 0.021, 0.05], thickness: 0.015 },
  { around: [146, 147, 152], along: [0, 114, 163], width: 14, lift: [0.008, 0.017, 0.02], thickness: 0.015 },
  { around: [168, 169, 164], along: [0, 106, 156], width: 13.5, lift: [0.011, 0.021, 0.03], thickness: 0.015 },
];
const underLayer: Lock[] = [
  { around: [84, 84, 80], along: [40, 132, 170], width: 13, lift: [0, 0.004, 0.082] },
  { around: [110, 110, 104], along: [40, 136, 174], width: 14, lift: [0, 0.005, 0.085] },
  { around: [135, 135, 130], along: [40, 138, 177], width: 14, lift: [0, 0.005, 0.07] },
  { around: [158, 158, 156], along: [40, 138, 178], width: 13, lift: [0, 0.005, 0.06] },
];
const nape: Lock = { around: [180, 180, 183], along: [40, 138, 180], width: 13, lift: [0, 0.006, 0.055] };

const mirrored = (lock: Lock, side: number): Lock => ({
  ...lock,
  around: [side * lock.around[0], side * lock.around[1], side * lock.around[2]],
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
  const tile = tileOf(shop, 'hair', name, [0, 0, 100, reach]).fill({ color: hairColors.root, bias: 138 });
  tile.fade(5, 60, { color: hairColors.main });
  if (isFringe) tile.fade(72, 118, { color: hairColors.tip }, 0.75);
  else tile.fade(110, 175, { color: hairColors.tip });
  paintSheen(tile, 57, 2.6, isSplit ? 0.4 : 1.7);
  paintStrands(tile, 62, reach, isSplit ? [34, 72] : [62]);
  return { volume: scalp, tile, reach, binding, rows: isFringe ? 14 : 19 };
}

export function addHairstyle(shop: Workshop): void {
  const { hair } = shop.model;
  const fringeStyles = [createStyle(shop, 'fringeSplit'), createStyle(shop, 'fringe')];
  const longStyles = [createStyle(shop, 'long'), createStyle(shop, 'longSplit')];
  const under = tileOf(shop, 'hair', 'under', [0, 0, 100, 180]).fill({ color: hairColors.root });
  under.fade(70, 110, { color: 0xf09a66, bias: 70, occlusion: 170 });
  under.fade(140, 178, { color: hairColors.tip, bias: 128, occlusion: 255 });
  const underStyle: LockStyle = { volume: scalp, tile: under, reach: 180, binding, rows: 14 };

  for (const [index, lock] of fringe.entries()) addLock(hair, fringeStyles[Math.min(index, 1)], lock);
  addLock(hair, underStyle, nape);
  for (const side of sides) {
    for (const [index, lock] of [...framing, ...topLayer].entries()) {
      addLock(hair, longStyles[index % 2], mirrored(lock, side));
    }
    for (const lock of underLayer) addLock(hair, underStyle, mirrored(lock, side));
  }

  // A cap closes the gaps between locks. Its rim turns in to meet the head, so that no view finds it hollow.
  const hairline = profile([0, 66], [42, 72], [62, 105], [78, 146], [180, 156]);
  const capAlong = (u: number, v: number): number => hairline(Math.abs(u - 0.5) * 360) * Math.min(v / 0.9, 1);
  addSurface(hair, {
    columns: 32,
    rows: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
    point: (u, v) => {
      const [x, y, z] = scalp((u - 0.5) * 360, capAlong(u, v), -0.002);
      return v < 1 ? [x, y, z] : [x * 0.2, mix(y, headCentre[1], 0.2), z * 0.2];
    },
    uv: (u, v) => under.at(50, Math.min(capAlong(u, v), 135)),
    binding,
    outline: 0.3,
  });
}
