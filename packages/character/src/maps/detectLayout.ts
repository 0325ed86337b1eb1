import type { Character, Image } from '../data/character.ts';
import { type Game, games, type MaterialFile } from '../data/material.ts';
import type { Signs } from '../game/profile.ts';
import { defaultLayout, profiles } from '../game/profiles/index.ts';
import { best } from '../maths.ts';
import { stemOf } from '../words.ts';
import type { PaintedMap } from './paintedMaps.ts';

const gameWith = (test: (signs: Signs) => boolean): Game | undefined =>
  games.find((game) => test(profiles[game].signs));

/** Which game's conventions the maps follow, and the evidence. The contents count for more than the names. */
export function detectLayout(maps: PaintedMap[], { images, materialFiles }: Character): [Game, string] {
  const imagesOf = (kind: RegExp): Image[] =>
    maps.filter((map) => kind.test(map.kind)).map(({ image }) => images[image]);
  const byRegions = best(games, (game) =>
    imagesOf(/^light$/).reduce((sum, image) => sum + regionShare(image, profiles[game].signs), -0.05),
  );
  if (byRegions) return [byRegions, 'the regions in the light maps’ alpha'];
  const byFiles = gameOfMaterialFiles(materialFiles);
  if (byFiles) return [byFiles, 'the keys of the material JSON'];
  const ramps = imagesOf(/^(cool|warm)?ramp/i);
  const byRamps = gameWith(({ rampHeights }) => ramps.some(({ height }) => rampHeights.includes(height)));
  if (byRamps) return [byRamps, 'the ramps’ heights'];
  const byNames = gameWith(({ mapName }) => maps.some(({ image }) => mapName.test(stemOf(images[image].name))));
  return byNames ? [byNames, 'their names'] : [defaultLayout, 'default, as nothing in them says otherwise'];
}

export function gameOfMaterialFiles(files: MaterialFile[] = []): Game | undefined {
  const keys = files.flatMap(({ floats, colors }) => [...Object.keys(floats), ...Object.keys(colors)]);
  return gameWith(({ fileKey }) => keys.some((key) => fileKey.test(key)));
}

function regionShare({ data }: Image, { isRegion }: Signs): number {
  const stride = 4 * (Math.floor(data.length / 4 / 4096) | 1);
  let [found, count] = [0, 0];
  for (let at = 3; at < data.length; at += stride, count++) if (isRegion(data[at])) found++;
  return found / count;
}
