import type { Character } from '../data/character.ts';
import { anyOf, stemOf, toWords } from '../words.ts';

export type MapKind = 'light' | 'face' | 'coolRamp' | 'warmRamp' | 'ramp' | 'stockings';

/** What a file's name says about the part of a character that it paints. */
export interface Subject {
  part?: 'face' | 'hair' | 'body' | 'weapon' | 'effect';
  /** Of "Body2". */
  number?: number;
  /** The words that are left without those for the kind of map. */
  words: string[];
}

export interface PaintedMap extends Subject {
  image: number;
  kind: MapKind;
}

const kinds: [MapKind, RegExp][] = [
  ['coolRamp', anyOf('cool_ramp ramp_cool')],
  ['warmRamp', anyOf('warm_ramp ramp_warm')],
  ['ramp', anyOf('shadow_ramp ramp')],
  ['face', anyOf('face_map face_light_map face_sdf sdf')],
  ['light', anyOf('light_map ilm', '光照[图圖贴貼] ライトマップ')],
  ['stockings', anyOf('stocking')],
];
/** Spare colour textures, and Genshin's "Stockings_Detailmap", are not Star Rail's stockings map. */
const otherTexture = anyOf('color colour diffuse albedo normal normal_map detail detail_map');
const parts: [Subject['part'], RegExp][] = [
  ['face', anyOf('face', '顔 颜 顏 脸 臉 面(?![具罩纱紗料])')],
  ['hair', anyOf('hair', '髪 髮 发 發')],
  ['body', anyOf('body', '体 體 衣 服')],
  ['weapon', anyOf('weapon equip', '武器')],
  ['effect', anyOf('effect eff')],
];
const kindWords = new Set(
  'light map lightmap ilm cool warm ramp shadow stockings color colour diffuse base albedo tex mat l a d'.split(' '),
);

export function subjectOf(name: string): Subject {
  const words = toWords(name).replace(/ (?:mat|tex) /g, ' ');
  const digits = /(?: body| hair|[体體衣服髪髮发]) (\d+) /.exec(words)?.[1];
  return {
    part: parts.find(([, pattern]) => pattern.test(words))?.[0],
    number: digits ? Number(digits) : undefined,
    words: words.split(' ').filter((word) => word && !kindWords.has(word)),
  };
}

/** The images that no material uses and whose names say that they are a game's shading maps. */
export function findPaintedMaps({ images, materials }: Character): PaintedMap[] {
  const used = new Set(materials.flatMap(({ maps }) => Object.values(maps).map((use) => use?.image)));
  return images.flatMap(({ name }, image) => {
    const stem = stemOf(name);
    const subject = subjectOf(stem);
    const kind = kinds.find(([, pattern]) => pattern.test(toWords(stem)))?.[0];
    if (!kind || used.has(image) || (kind === 'stockings' && otherTexture.test(toWords(stem)))) return [];
    // Genshin calls its face map a light map.
    return [{ ...subject, image, kind: kind === 'light' && subject.part === 'face' ? 'face' : kind }];
  });
}
