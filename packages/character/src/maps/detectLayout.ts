import type { Character, Image } from '../data/character.ts';
import type { MapLayout, MaterialFile } from '../data/material.ts';
import { stemOf } from '../words.ts';
import type { PaintedMap } from './paintedMaps.ts';

/** Which game's conventions the maps follow, and the evidence. The contents count for more than the names. */
export function detectLayout(maps: PaintedMap[], { images, materialFiles }: Character): [MapLayout, string] {
  const lightMaps = maps.filter(({ kind }) => kind === 'light').map(({ image }) => images[image]);
  const lead = lightMaps.reduce((sum, image) => sum + genshinLead(image), 0);
  if (Math.abs(lead) > 0.05) return [lead > 0 ? 'genshin' : 'star-rail', 'the regions in the light maps’ alpha'];

  const game = gameOfMaterialFiles(materialFiles);
  if (game) return [game, 'the keys of the material JSON'];

  const rampHeights = maps
    .filter(({ kind }) => /^(cool|warm)?ramp/i.test(kind))
    .map(({ image }) => images[image].height);
  if (rampHeights.includes(20)) return ['genshin', 'a ramp 20 texels high'];
  if (rampHeights.includes(16) || rampHeights.includes(2)) return ['star-rail', 'the ramps’ heights'];

  const names = maps.map(({ image }) => stemOf(images[image].name)).join(' ');
  if (/(cool|warm).?ramp|face.?map|stockings/i.test(names)) return ['star-rail', 'their names'];
  if (/_tex_|shadow.?ramp|face.?lightmap/i.test(names)) return ['genshin', 'their names'];
  return ['star-rail', 'default, as nothing in them says otherwise'];
}

/** By keys that only one of the games' shaders has. */
export function gameOfMaterialFiles(files: MaterialFile[] = []): 'star-rail' | 'genshin' | undefined {
  const keys = files.flatMap(({ floats, colors }) => [...Object.keys(floats), ...Object.keys(colors)]);
  if (keys.some((key) => /^_(OutlineColor|SpecularColor|RimShadowColor)0$/.test(key))) return 'star-rail';
  return keys.some((key) => /^_(UseMaterial2|MTMapBrightness|CoolShadowMultColor)$/.test(key)) ? 'genshin' : undefined;
}

/** The share of texels whose alpha is a region only in Genshin, less the share that is one only in Star Rail. */
function genshinLead({ data }: Image): number {
  const stride = 4 * (Math.floor(data.length / 4 / 4096) | 1);
  let lead = 0;
  let count = 0;
  for (let at = 3; at < data.length; at += stride, count++) {
    const alpha = data[at];
    if (Math.abs(alpha - 78) <= 3 || Math.abs(alpha - 127) <= 2 || Math.abs(alpha - 178) <= 3) lead++;
    else if (Math.abs((alpha % 32) - 5) <= 2) lead--;
  }
  return lead / count;
}
