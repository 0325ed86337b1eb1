import type { MorphedColor } from './rig.ts';
import type { Vec3 } from './vectors.ts';

/**
 * Maps that only a model's own format assigns. `detail`, `rimMask` and `matcapMask` are colours, which multiply the
 * base colour, the file's rim and the matcap. `opacity` is in G, and the others are data in R.
 */
export const fileMapSlots = [
  'detail',
  'rimMask',
  'matcapMask',
  'shadingShift',
  'occlusion',
  'uvAnimationMask',
  'opacity',
] as const;

/** The opacity that stands for a transmission. Without refraction or reflections, a clear pane would vanish whole. */
export const glassOpacity = (transmission: number): number => 1 - 0.8 * transmission;

/** What a model's format says about a material's shading. Each is absent where it has no effect. Colours are linear. */
export interface FileShading {
  /** The file itself hides the mesh. */
  invisible?: boolean;
  /** The format cannot say whether back faces show, so preparation decides. */
  sidesUnstated?: boolean;
  /** The format leaves it to a shader whether the base map's alpha is opacity. */
  alphaUnstated?: boolean;
  /** Added to N·L, with the `shadingShift` map times `mapScale`. The shadow's edge is where the sum is 0. */
  shadingShift?: { amount: number; mapScale: number };
  /** Multiplies the x and y of the normal map's vector, before that is normalised. */
  normalScale?: number;
  /** Indirect light is multiplied by 1 + strength · (`occlusion` map − 1). Absent is 1. */
  occlusionStrength?: number;
  /** Adds color · saturate(1 − N·V + lift)^power · mix(1, light, lightingMix). */
  rim?: { color: Vec3; power: number; lift: number; lightingMix: number };
  /** The line is color · mix(1, the shaded surface, lightingMix). */
  outlineColor?: { color: Vec3; lightingMix: number };
  /**
   * With t the pose's time times the `uvAnimationMask` map, the other maps are read at p = uv + t · scroll − 0.5,
   * turned by a = t · rotation to (cos a · p.x + sin a · p.y, cos a · p.y − sin a · p.x), plus 0.5.
   */
  uvAnimation?: { scroll: [number, number]; rotation: number };
  /** The matcap meets the surface's colour as displayed, not in linear light. */
  matcapDisplayed?: boolean;
  /** The format fixes the order of drawing, so distance must not change it. */
  keepsOrder?: boolean;
  /** A morph can lower the base colour's alpha, and the material must then blend, whatever its `alphaMode`. */
  fades?: boolean;
  castsNoShadow?: boolean;
  receivesNoShadow?: boolean;
}

const black: Vec3 = [0, 0, 0];
const white: Vec3 = [1, 1, 1];

/** One of a material's colours, before any morph. */
export function restingColor(
  material: FileShading & { shadeColor?: Vec3; emissionColor: Vec3; matcapColor: Vec3 },
  color: MorphedColor,
): Vec3 {
  if (color === 'shade') return material.shadeColor ?? white;
  if (color === 'emission') return material.emissionColor;
  if (color === 'matcap') return material.matcapColor;
  return (color === 'rim' ? material.rim : material.outlineColor)?.color ?? black;
}
