import type { Face } from '../face/face.ts';
import { shareInColor, summarise } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { type NameHint, namesDetail } from './names.ts';

/**
 * Tools merge the materials that share a texture under the name of any one. So "star eyes" may be the whole face, and
 * "eyes" all of the hair. Returns whether the face's own material was misnamed.
 */
export function doubtDetailNames(survey: Survey, hints: NameHint[], { main, centre, radii }: Face): boolean {
  const { materials } = survey.character;
  // A name with a plus sign is a shell's.
  const hasHair = hints.some(
    ({ role, trusted }, at) => trusted && role === 'hair' && !/[+＋]/.test(materials[at].name),
  );
  const isFaceMisnamed = namesDetail(hints[main.material]);
  if (isFaceMisnamed) hints[main.material] = { role: 'face', trusted: true };
  for (const [at, hint] of hints.entries()) {
    if (hasHair || !namesDetail(hint)) continue;
    const { area, solid, box } = summarise(survey, survey.triangles[at]);
    const coversCrown = box.min[1] < centre[1] && box.max[1] > centre[1] + radii[1];
    if (coversCrown && area > main.area && solid > 0.7) hints[at] = { role: 'hair', trusted: true };
  }
  return isFaceMisnamed;
}

/**
 * "Skin" is also a word for a costume. A material of that name counts as a "body" if only a little of it has the
 * face's colour. If none of it has, and it is off the head, the name stands: its texture may be missing, or the face made up.
 */
export function doubtSkinNames(survey: Survey, hints: NameHint[], face: Face): void {
  const { materials } = survey.character;
  const named = [...hints.keys()].filter((at) => hints[at].role === 'skin' && !hints[at].settled);
  for (const name of new Set(named.map((at) => materials[at].name))) {
    const own = named.filter((at) => materials[at].name === name);
    const triangles = own.flatMap((at) => survey.triangles[at]);
    const share = shareInColor(survey, triangles, face.color, 2);
    if (share < 1 / 3 && (share > 0 || summarise(survey, triangles).onHead > 0.5))
      for (const at of own) hints[at] = { role: 'body', trusted: true };
  }
}
