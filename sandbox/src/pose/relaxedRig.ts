import type { Skeleton } from '@celkit/character';

/** Bone indices. */
export interface Arm {
  clavicle?: number;
  upper: number;
  lower: number;
  hand: number;
  /** The joints of the fingers, without the thumb. */
  knuckles: number[];
}

const handName = / (hand|wrist) |手首/;
const lowerName = / ((fore|lower) ?arm|elbow) |ひじ|肘/;
const upperName = / (upper)?arm |腕/;
const clavicleName = / (shoulder|clavicle|scapula|collar) |肩/;
const fingerName = / (finger|index|middle|ring|pinky|little) |指/;
/** Biped's "Finger0" is the thumb, and assimp wraps each bone in several nodes of its own. */
const notAKnuckle = / (thumb|finger 0\d?|palm|metacarpal|assimp) |親指|指 0/;

function wordsOf(name: string): string {
  const spaced = name.slice(0, 200).normalize('NFKC');
  return ` ${spaced.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/\d+/g, ' $& ')} `
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ');
}

/** Parents come before their children. */
export function descendants(children: number[][], bone: number): number[] {
  const all = [bone];
  for (const next of all) for (const child of children[next]) all.push(child);
  return all;
}

/** Every chain of upper arm, forearm and hand, by humanoid name or by the names of the usual rigs. */
export function findArms({ bones, humanoid }: Skeleton, children: number[][]): Arm[] {
  const stated = new Map(Object.entries(humanoid).map(([name, bone]) => [bone, name]));
  const words = bones.map(({ name }, bone) => wordsOf(stated.get(bone) ?? name));
  const is = (name: RegExp, bone: number): boolean => bone >= 0 && name.test(words[bone]);
  /** The highest of the few bones above that have the name: twist bones repeat it. */
  const above = (bone: number, name: RegExp): number | undefined => {
    let found: number | undefined;
    for (let at = bones[bone].parent, step = 0; at >= 0 && step < 8; at = bones[at].parent, step++) {
      if (is(name, at)) found = at;
      else if (found !== undefined) break;
    }
    return found;
  };
  const arms: Arm[] = [];
  for (const [hand, { parent }] of bones.entries()) {
    const lower = is(handName, hand) && !is(handName, parent) ? above(hand, lowerName) : undefined;
    if (lower === undefined || arms.length >= 16) continue;
    // Star Rail's rigs call the upper arm the shoulder.
    const upper = above(lower, upperName) ?? above(lower, / shoulder /);
    if (upper === undefined) continue;
    const knuckles = descendants(children, hand).filter((bone) => is(fingerName, bone) && !is(notAKnuckle, bone));
    const clavicle = is(clavicleName, bones[upper].parent) ? bones[upper].parent : undefined;
    arms.push({ clavicle, upper, lower, hand, knuckles });
  }
  return arms;
}
