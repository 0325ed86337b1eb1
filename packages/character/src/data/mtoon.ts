import { saturate } from '../maths.ts';
import type { MapSlot, Material } from './material.ts';
import type { Vec3 } from './vectors.ts';

/** One MToon material, read by the names of MToon 1.0, which three-vrm shares. Colours are linear. */
export interface Mtoon {
  number(name: string, fallback: number): number;
  color(name: string, fallback: Vec3): Vec3;
  /** Whether it has this texture. */
  has(name: string): boolean;
  outlineWidthMode: unknown;
  /** VRM 0.x masks its rim, but not its matcap. */
  leavesMatcapUnmasked: boolean;
}

/** Widths that count as an outline scale of 1: metres, and a share of the screen's height. */
const usualWidths = new Map<unknown, number>([
  ['worldCoordinates', 0.001],
  ['screenCoordinates', 0.0015],
]);

function outlineScaleOf(mtoon: Mtoon): number {
  const width = mtoon.number('outlineWidthFactor', 0) / (usualWidths.get(mtoon.outlineWidthMode) ?? Number.NaN);
  return width > 0 ? Math.min(Math.max(width, 0.5), 2) : 0;
}

function uvAnimationOf(mtoon: Mtoon): Material['uvAnimation'] {
  const [u, v, rotation] = ['ScrollX', 'ScrollY', 'Rotation'].map((name) =>
    mtoon.number(`uvAnimation${name}SpeedFactor`, 0),
  );
  return u || v || rotation ? { scroll: [u, v], rotation } : undefined;
}

/** The fields that expressions can change. */
export function mtoonColors(mtoon: Mtoon): Pick<Material, 'shadeColor' | 'matcapColor' | 'rim' | 'outlineColor'> {
  return {
    shadeColor: mtoon.color('shadeColorFactor', [1, 1, 1]),
    matcapColor: mtoon.color('matcapFactor', [1, 1, 1]),
    rim: {
      color: mtoon.color('parametricRimColorFactor', [0, 0, 0]),
      power: Math.max(mtoon.number('parametricRimFresnelPowerFactor', 5), 1e-5),
      lift: mtoon.number('parametricRimLiftFactor', 0),
      lightingMix: saturate(mtoon.number('rimLightingMixFactor', 1)),
    },
    ...(outlineScaleOf(mtoon) > 0 && {
      outlineColor: {
        color: mtoon.color('outlineColorFactor', [0, 0, 0]),
        lightingMix: saturate(mtoon.number('outlineLightingMixFactor', 1)),
      },
    }),
  };
}

/** All that MToon adds to a glTF material, but for its maps and its place in the queue. */
export function mtoonFields(mtoon: Mtoon): Partial<Material> {
  const amount = mtoon.number('shadingShiftFactor', 0);
  const mapScale = mtoon.has('shadingShiftTexture') ? mtoon.number('shadingShiftTextureScale', 1) : 0;
  const uvAnimation = uvAnimationOf(mtoon);
  return {
    ...mtoonColors(mtoon),
    vertexColors: 'none',
    outlineScale: outlineScaleOf(mtoon),
    ...((amount !== 0 || mapScale !== 0) && { shadingShift: { amount, mapScale } }),
    ...(uvAnimation && { uvAnimation }),
  };
}

/** The slots that MToon fills, each with the name of its texture. One that could have no effect is left out. */
export function mtoonMaps(mtoon: Mtoon): [MapSlot, string][] {
  const names: Partial<Record<MapSlot, string | false | undefined>> = {
    shade: 'shadeMultiplyTexture',
    outlineWidth: outlineScaleOf(mtoon) > 0 && 'outlineWidthMultiplyTexture',
    shadingShift: mtoon.number('shadingShiftTextureScale', 1) !== 0 && 'shadingShiftTexture',
    rimMask: 'rimMultiplyTexture',
    matcapMask: !mtoon.leavesMatcapUnmasked && 'rimMultiplyTexture',
    uvAnimationMask: uvAnimationOf(mtoon) && 'uvAnimationMaskTexture',
    matcap: 'matcapTexture',
  };
  return Object.entries(names).filter(([, name]) => name && mtoon.has(name)) as [MapSlot, string][];
}
