import type { Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Steps } from '../steps.ts';
import type { Survey } from '../survey/survey.ts';
import { anyOf, toWords } from '../words.ts';
import { findTrim, hasGold } from './trim.ts';
import { coverTexels } from './uvCover.ts';

const metalName = anyOf('metal metallic steel iron brass chrome buckle', '金[属屬具] メタル 금속');
/** These also name mere colours, so they count only alone. */
const goldOrSilver = /^ (?:gold|silver|金|[銀银]|ゴールド|シルバー) (?:\d+ )?$/;
const maxMasks = 12;

/** Gives a `metalMask` to those of the parts that have metal on them, and says which. */
export function* inferMetal(survey: Survey, parts: number[], height: number): Steps<number[]> {
  const { materials, images } = survey.character;
  const found: number[] = [];
  const give = (part: number, image: number): void => {
    const { wrapU = 'repeat', wrapV = 'repeat' } = materials[part].maps.base ?? {};
    materials[part].maps.metalMask = { image, wrapU, wrapV };
    found.push(part);
  };
  const byAtlas = new Map<number, number[]>();
  let whole: number | undefined;
  for (const part of parts) {
    const { maps, baseColor, alphaMode } = materials[part];
    if (maps.metalMask || maps.pbr || alphaMode === 'blend') continue;
    // A sphere map is how the model's author made it shine already.
    if (isNamedMetal(materials[part]) && !maps.matcap) {
      whole ??=
        images.push({ name: 'Inferred metal', width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) }) - 1;
      give(part, whole);
    } else if (maps.base && Math.max(...baseColor.slice(0, 3)) - Math.min(...baseColor.slice(0, 3)) < 0.15) {
      byAtlas.set(maps.base.image, [...(byAtlas.get(maps.base.image) ?? []), part]);
    }
  }
  for (const [atlas, sharers] of [...byAtlas].slice(0, maxMasks)) {
    const result = maskOf(survey, images[atlas], sharers, height);
    const image = result && images.push(result.mask) - 1;
    if (image !== undefined) for (const part of result?.parts ?? []) give(part, image);
    yield;
  }
  return found.sort((a, b) => a - b);
}

function isNamedMetal({ name }: Material): boolean {
  const words = toWords(name);
  return (metalName.test(words) && !/ (non|no|not) |非/.test(words)) || goldOrSilver.test(words);
}

function maskOf(
  survey: Survey,
  base: Image,
  parts: number[],
  height: number,
): { mask: Image; parts: number[] } | undefined {
  // Gold may be a fine line, but silver counts only as whole pieces.
  const side = Math.min(Math.max(base.width, base.height), hasGold(base) ? 512 : 192);
  const owners = coverTexels(survey, parts, side);
  const trim = findTrim(survey, base, owners, side, height);
  if (trim.length === 0) return undefined;
  const metallic = new Set<number>();
  const data = new Uint8Array(side * side * 4);
  const words = new Uint32Array(data.buffer);
  const around = [1, -1, side, -side, side + 1, side - 1, 1 - side, -1 - side];
  for (const texel of trim) {
    words[texel] = 0xffffffff;
    // Filtering reads a texel beyond an island's edge.
    for (const step of around) if (owners[texel + step] === 0) words[texel + step] = 0xffffffff;
    metallic.add(owners[texel] - 1);
  }
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return {
    mask: { name: `Inferred metal of ${base.name}`, width: side, height: side, data },
    parts: parts.filter((part) => survey.triangles[part].some((triangle) => metallic.has(triangle))),
  };
}
