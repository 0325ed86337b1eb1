import type { Role } from '../data/material.ts';
import type { Survey } from '../survey/survey.ts';
import { anyOf, toWords } from '../words.ts';

const sheerName = anyOf(
  'stocking tights pantyhose panty_hose nylon',
  'タイツ ストッキング パンスト [丝絲][袜襪] [裤褲][袜襪] [黑白][丝絲](?![带帶巾]) 스타킹',
);
const opaqueName = anyOf(
  'pant trouser jean legging boot shoe sock bottom armor armour garter ribbon belt lace',
  'ズボン パンツ ブーツ ソックス ニーソ ガーター リボン レース 靴 鞋 [裤褲](?![袜襪]) 바지 신발',
);

/** Stockings by name, or a close fit from ankle to thigh in the dark, warm grey of skin under nylon. */
export function isSheer(survey: Survey, part: number, role: Role, height: number): boolean {
  const { name, maps } = survey.character.materials[part];
  const { areas, centres, texels } = survey;
  const words = toWords(name);
  if (maps.stockings || opaqueName.test(words)) return false;
  let [area, onLegs, nylon, bottom, top] = [0, 0, 0, 1, 0];
  for (const triangle of survey.triangles[part]) {
    const at = triangle * 3;
    const level = centres[at + 1] / height;
    const red = texels.colors[at];
    const chroma = red - Math.min(texels.colors[at + 1], texels.colors[at + 2]);
    const isWarm = red > texels.colors[at + 1] && red >= texels.colors[at + 2];
    area += areas[triangle];
    if (level < 0.66) onLegs += areas[triangle];
    if (isWarm && red > 0.15 && red < 0.55 && chroma > 0.08 * red && chroma < 0.33 * red) nylon += areas[triangle];
    bottom = Math.min(bottom, level);
    top = Math.max(top, level);
  }
  if (onLegs <= 0.8 * area || top > 0.72) return false;
  if (sheerName.test(words)) return true;
  // The mean girth of one of two legs, as a share of her height. Trousers are wider.
  const girth = area / (2 * (top - bottom) * height ** 2);
  return role === 'cloth' && nylon > 0.8 * area && bottom < 0.1 && top > 0.36 && girth < 0.24;
}
