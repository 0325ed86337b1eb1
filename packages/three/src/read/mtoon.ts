import type { Mtoon } from '@celkit/character';
import { Color, type Material, type Texture } from 'three';

/** The materials of VRM 0.x models, each with its emission as loaded and as the file meant it. */
const fromVrm0 = new WeakMap<Material, { loaded: Color; meant: Color }>();

/** Unity keeps emission linear, and three-vrm decodes it once more. */
export function markVrm0(source: Material & { emissive?: Color }): void {
  if (fromVrm0.has(source) || !source.emissive) return;
  const meant = new Color().fromArray(source.emissive.toArray().map((value) => value ** (1 / 2.2)));
  fromVrm0.set(source, { loaded: source.emissive.clone(), meant });
}

/** What a user or an expression has set since loading is taken as it is. */
export function emissiveOf(source: Material & { emissive?: Color }): Color | undefined {
  const file = fromVrm0.get(source);
  return file && source.emissive?.equals(file.loaded) ? file.meant : source.emissive;
}

/** three-vrm's material in MToon 1.0's units. It leaves VRM 0.x's turns, and its halves of the screen's height. */
export function mtoonOf(source: Material): Mtoon {
  const fields = source as unknown as Record<string, unknown>;
  const isVrm0 = fromVrm0.has(source);
  const { outlineWidthMode } = fields;
  const vrm0Units: Record<string, number> = {
    uvAnimationRotationSpeedFactor: 2 * Math.PI,
    outlineWidthFactor: outlineWidthMode === 'screenCoordinates' ? 0.5 : 1,
  };
  return {
    number: (name, fallback) => ((fields[name] as number) ?? fallback) * ((isVrm0 && vrm0Units[name]) || 1),
    color(name, fallback) {
      const color = fields[name] as Color | undefined;
      return color?.isColor ? [color.r, color.g, color.b] : fallback;
    },
    has: (name) => (fields[name] as Texture | undefined)?.isTexture === true,
    outlineWidthMode,
    leavesMatcapUnmasked: isVrm0,
  };
}
