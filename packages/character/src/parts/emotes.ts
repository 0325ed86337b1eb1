import type { Examination } from '../examine.ts';
import { type Face, hugsSkin, skullDistance } from '../face/face.ts';
import { shareOf, summarise } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { anyOf, quoted, stemOf, toWords } from '../words.ts';
import type { PartOutline } from './divide.ts';

const emoteName = anyOf(
  'pale gloom anger angry tear sweat emote iraira aozame namida',
  '青ざめ 青褪 [脸臉]黑 黑[脸臉] 涙 泪 淚 汗 漫符 イライラ 怒 눈물',
);
const shadowName = anyOf('shadow shade kage', '影');

/**
 * Gloom, anger marks and tears rest at no opacity until a morph shows them. Formats without such morphs, such as
 * PMD, leave them showing for good.
 */
export function hideStrandedEmotes({ survey, face }: Examination, parts: PartOutline[], report: string[]): void {
  const { morphs } = survey.character;
  const switched = new Set(morphs.flatMap(({ materials = [] }) => materials.map(({ material }) => material)));
  const emotes = parts.filter(
    ({ helper }, index) => face?.human && !helper && !switched.has(index) && showsEmote(survey, index, face),
  );
  for (const part of emotes) part.hidden = true;
  if (emotes.length > 0)
    report.push(`Hid these emotes, which would otherwise always show: ${quoted(emotes.map(({ name }) => name))}.`);
}

function showsEmote(survey: Survey, index: number, face: Face): boolean {
  const { materials, images, mesh } = survey.character;
  const { name, otherNames, baseColor, alphaMode, maps, role } = materials[index];
  const triangles = survey.triangles[index];
  if (alphaMode === 'opaque' || baseColor[3] === 0 || role || triangles.length === 0) return false;
  if (skullDistance(face, mesh.positions, mesh.indices[triangles[0] * 3]) > 2.5) return false;
  const summary = summarise(survey, triangles);
  if ((summary.solid > 0.7 && baseColor[3] > 0.95) || summary.morphed > 0.9) return false;
  const share = (test: (triangle: number) => boolean): number => shareOf(survey, triangles, test);
  // One that waits inside the head, for a bone to bring it out, does no harm.
  if (share((triangle) => Math.abs(skullDistance(face, survey.centres, triangle) - 1.4) < 0.6) < 0.7) return false;

  const names = [name, ...otherNames, maps.base ? stemOf(images[maps.base.image].name) : ''].map(toWords).join('');
  if (shadowName.test(names)) return false;
  const coversFace = summary.area > 2 * face.radii[0] * face.radii[1] && summary.solid < 0.1 && summary.clear < 0.5;
  const isGloom = coversFace && summary.color[0] < 0.5 && share((at) => hugsSkin(face, survey.centres, at)) > 0.7;
  return isGloom || emoteName.test(names);
}
