import type { Face } from '../face/face.ts';
import { shareInColor } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import type { NameHint } from './names.ts';

/**
 * "Skin" is also a word for a costume. A material of that name counts as a "body" if only a little of it has the
 * face's colour. If none has, a texture is missing, and the name stands.
 */
export function doubtSkinNames(survey: Survey, hints: NameHint[], face: Face): void {
  const { materials } = survey.character;
  const named = [...hints.keys()].filter((at) => hints[at].role === 'skin' && !hints[at].settled);
  for (const name of new Set(named.map((at) => materials[at].name))) {
    const own = named.filter((at) => materials[at].name === name);
    const share = shareInColor(
      survey,
      own.flatMap((at) => survey.triangles[at]),
      face.color,
      2,
    );
    if (share > 0 && share < 1 / 3) for (const at of own) hints[at] = { role: 'body', trusted: true };
  }
}
