import type { Role } from '../data/material.ts';
import type { Examination } from '../examine.ts';
import { type Face, hugsSkin, liesOnFace, skullDistance } from '../face/face.ts';
import { sizeOf } from '../maths.ts';
import { hangs } from '../parts/guessPiece.ts';
import type { Steps } from '../steps.ts';
import { isShadeOf } from '../survey/colors.ts';
import { type Summary, shareInColor, shareOf } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { reportGroups } from '../words.ts';
import { isFeature, type NameHint } from './names.ts';

interface Evidence extends Summary {
  hint: NameHint;
  /** Something shows through it. */
  seeThrough: boolean;
  translucent: boolean;
  /** It repeats the surface of another material. */
  shell: boolean;
  /** Shares of its area. */
  skin: number;
  onFace: number;
  /** Close over or under the face's skin, rather than in a gap in it. */
  onSkin: number;
  nearHead: number;
  holdsFace: boolean;
  /** It is mostly part of the face's skin, whose main piece is in another material. */
  continuesFace: boolean;
}

export function* assignRoles(
  { survey, hints, face }: Examination,
  summaries: Summary[],
  names: string[],
  report: string[],
): Steps<Role[]> {
  const decisions: [Role, string][] = [];
  for (const [index, hint] of hints.entries()) {
    if (hint.settled) decisions.push([hint.role as Role, hint.settled]);
    else decisions.push(decide(weigh(survey, index, summaries[index], hint, face), face));
    yield;
  }
  reportGroups(
    report,
    decisions.map(([role, reason], index) => [`Role ${role}, ${reason}`, names[index]]),
  );
  return decisions.map(([role]) => role);
}

function weigh(survey: Survey, material: number, summary: Summary, hint: NameHint, face: Face | undefined): Evidence {
  const { baseColor, alphaMode } = survey.character.materials[material];
  const { centres } = survey;
  const triangles = survey.triangles[material];
  const hasAlpha = alphaMode !== 'opaque';
  const faint = hasAlpha && baseColor[3] < 0.95;
  const seeThrough = faint || (hasAlpha && summary.solid < 0.7);
  const nearHead = (triangle: number): boolean => face !== undefined && skullDistance(face, centres, triangle) < 1.7;
  return {
    ...summary,
    hint,
    seeThrough,
    translucent: faint || (hasAlpha && summary.solid < 1 - summary.solid - summary.clear),
    shell: isShell(survey, material, summary, hint),
    skin: face ? shareInColor(survey, triangles, face.color, 1.5) : 0,
    onFace: face?.human ? shareOf(survey, triangles, (triangle) => liesOnFace(face, centres, triangle)) : 0,
    onSkin: face?.human ? shareOf(survey, triangles, (triangle) => hugsSkin(face, centres, triangle)) : 0,
    nearHead: shareOf(survey, triangles, nearHead),
    holdsFace: face?.human === true && face.main.material === material,
    continuesFace: face !== undefined && shareOf(survey, triangles, (triangle) => face.isSkin[triangle] === 1) > 0.6,
  };
}

/** Game releases lay a copy such as "髮+" over a part, to add a sphere map's shine through a mask. */
function isShell(survey: Survey, material: number, { solid }: Summary, hint: NameHint): boolean {
  const { name, baseColor, alphaMode, indexStart, maps } = survey.character.materials[material];
  const { first, reversed } = survey.twins;
  const blends = alphaMode === 'blend' || alphaMode === 'auto';
  // An opaque copy is a change of clothes, and keeps its role.
  const isLayer = blends && (solid < 0.7 || (baseColor[3] > 0 && baseColor[3] < 0.95));
  if (/[+＋]\s*\d*$/.test(name)) return isLayer || maps.matcap !== undefined;
  const repeats = (triangle: number): boolean => first[triangle] * 3 < indexStart && !reversed[triangle];
  return isLayer && !isFeature(hint.role) && shareOf(survey, survey.triangles[material], repeats) > 0.8;
}

function decide(evidence: Evidence, face: Face | undefined): [Role, string] {
  const { role, trusted } = evidence.hint;
  const named = role === 'body' || role === 'head' ? undefined : role;
  if (evidence.shell && !evidence.holdsFace) return ['overlay', 'as a shell over another surface'];
  if (named && trusted && fits(named, evidence, face)) return [named, 'by name'];
  if (!face?.human && named && fits(named, evidence, face)) return [named, 'by the name of its texture or mesh'];
  return [guess(evidence, face), 'by bones, position and colour'];
}

/** Names mislead: a doll on a belt has eyes, and a model may call its whole skin "face". */
function fits(role: Role, evidence: Evidence, face: Face | undefined): boolean {
  if (!face?.human || evidence.area === 0) return true;
  if (isFeature(role)) return evidence.nearHead > 0.8 && !evidence.holdsFace && !evidence.continuesFace;
  if (role === 'skin') return !evidence.holdsFace || evidence.nearHead <= 0.6;
  if (role === 'face') return evidence.holdsFace || evidence.nearHead > 0.5;
  if (role === 'overlay') return evidence.seeThrough || evidence.area < 0.3 * face.main.area;
  return true;
}

function guess(evidence: Evidence, face: Face | undefined): Role {
  const { hint, onHead, onHair, onEye, nearHead } = evidence;
  if (onEye > 0.5 && !evidence.translucent && !evidence.continuesFace) return 'eye';
  if (!face?.human) return onHair > 0.3 ? 'hair' : 'cloth';
  if (evidence.holdsFace) return nearHead > 0.6 ? 'face' : evidence.skin > 0.5 ? 'skin' : 'cloth';

  if (evidence.continuesFace) return evidence.centre[2] > face.centre[2] ? 'face' : 'skin';

  const skinColored = evidence.skin > 0.6;
  const feature = evidence.onFace > 0.7 && onHair < 0.1 ? guessFeature(evidence, face, skinColored) : undefined;
  if (feature) return feature;
  if (onHead > 0.5 || nearHead > 0.6 || onHair > 0.3) {
    const small = evidence.area < Math.PI * face.radii[0] * face.radii[1];
    if (evidence.translucent && small && onHair < 0.1)
      return evidence.morphed > 0.5 || evidence.clear > 0.3 ? 'overlay' : 'accessory';
    if (hint.role === 'hair') return 'hair';
    if (skinColored && onHair < 0.1 && small) return 'skin';
    return !small && (onHair > 0.1 || hangs(evidence, face)) ? 'hair' : 'accessory';
  }
  return skinColored ? 'skin' : 'cloth';
}

/** For what lies on the face. A wrong eye or brow shows through the hair, so doubt gives neither. */
function guessFeature(
  evidence: Evidence,
  { centre, radii, main, color }: Face,
  skinColored: boolean,
): Role | undefined {
  const { hint, box, translucent, morphed } = evidence;
  const level = (evidence.centre[1] - centre[1]) / radii[1];
  const isRosy = isShadeOf(evidence.color, color, 3);
  if (translucent || (isRosy && evidence.onSkin > 0.6 && level < 0)) return 'overlay';
  if (skinColored) return 'face';
  if (evidence.area > 3 * radii[0] * radii[1] && hint.role !== 'eye' && hint.role !== 'mouth') return undefined;
  if (isFeature(hint.role) || hint.role === 'overlay') return hint.role;

  const [width, height] = sizeOf(box);
  const centred = Math.abs(box.min[0] + box.max[0] - 2 * centre[0]) < 0.2 * radii[0];
  if (centred && level < -0.45 && width < 1.1 * radii[0]) return 'mouth';
  // Blinking moves eyes and brows; nothing moves a pair of spectacles.
  const alive = morphed > 0.3 || main.morphed === 0;
  const paired = centred && width > 0.7 * radii[0] && width < 1.9 * radii[0] && height < radii[1];
  if (paired && alive && level > -0.5 && level < 0.5) return level > 0.03 && height < 0.3 * radii[1] ? 'brow' : 'eye';
  return evidence.seeThrough ? 'overlay' : morphed > 0.3 ? 'face' : 'accessory';
}
