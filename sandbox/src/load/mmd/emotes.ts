import { baseName } from '../input/paths.ts';
import type { MmdMaterial, MmdModel, MmdMorph, Tint } from './model.ts';

/** What textures call gloom, anger, tears and sweat. A blush is left alone, as it is often meant to stay. */
const emote =
  /青ざめ|青褪|あおざめ|どんより|がーん|ガーン|いらいら|イライラ|怒り|涙|なみだ|汗|(?<![a-z])(aozame|donyori|pale|gloom|iraira|ikari|anger|angry|namida|tears?|ase|sweat)(?![a-z])/i;
const maxOverlays = 16;

/**
 * PMD cannot morph a material, so saving a PMX as PMD leaves its emotes' overlays showing for good. This finds them:
 * small, see-through and lineless, with an emote's name on their texture, and with no morph that brings them out from
 * inside the head. Each starts clear, and gets a morph of that name that shows it.
 */
export function restoreEmotes({ mesh, materials, morphs }: MmdModel): void {
  let end = 0;
  let examined = 0;
  for (const [index, material] of materials.entries()) {
    const { texture = '', edgeSize, diffuse, indexCount } = material;
    end += indexCount;
    const name = baseName(texture).replace(/\.\w+$/, '');
    const isLayer = edgeSize === 0 && diffuse[3] < 1 && indexCount < mesh.indices.length / 8;
    if (!isLayer || !emote.test(name) || examined++ >= maxOverlays) continue;
    const own = new Set(mesh.indices.subarray(end - indexCount, end));
    if (!morphs.some((morph) => bringsOut(morph, own)))
      morphs.push({ name, defaultWeight: 0, tints: [hide(material, index)] });
  }
}

/** Whether a morph moves much of an overlay and little else, unlike one that it only follows with the face. */
function bringsOut({ positions }: MmdMorph, own: Set<number>): boolean {
  const moved = positions?.vertices.filter((vertex) => own.has(vertex)).length ?? 0;
  return moved * 4 >= own.size && moved * 2 > (positions?.vertices.length ?? 0);
}

/** Returns what shows it again. */
function hide({ diffuse }: MmdMaterial, material: number): Tint {
  const none: Tint['diffuse'] = [0, 0, 0, 0];
  const alpha = diffuse[3];
  diffuse[3] = 0;
  const unchanged = { edgeColor: none, edgeSize: 0, texture: none, sphere: none };
  return { material, add: true, diffuse: [0, 0, 0, alpha], ambient: [0, 0, 0], ...unchanged };
}
