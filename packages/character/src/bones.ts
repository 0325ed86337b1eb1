import type { Skeleton } from './data/rig.ts';
import { anyOf, toWords } from './words.ts';

const headName = / (head|頭|头|頭部|头部|あたま|머리)( [a-z]| \d+| jnt| joint| bone| bind)* $/u;
const notTheHead = anyOf('end top tip nub ik target ctrl hair');
const hairName = anyOf(
  'hair bang ponytail twin_tail ahoge braid',
  '髪 髮 发 發 アホ毛 ツインテ ポニテ もみあげ 刘海 劉海 辫 马尾 머리카락 헤어',
);
const eyeName = anyOf('eye eye_ball', '^\\s[左右両两]?[目眼](?![鏡镜帯带罩隠]) 눈');

/** -1 if there is none. Of several, the one nearest the root. */
export function findHeadBone({ bones, humanoid }: Skeleton): number {
  if (bones[humanoid.head]) return humanoid.head;
  const named = bones.map(({ name }) => headName.test(toWords(name)) && !notTheHead.test(toWords(name)));
  const under = descendantsOf(bones, (bone) => named[bone]);
  const sizes = new Uint32Array(bones.length);
  for (const { parent } of bones) if (parent >= 0) sizes[parent]++;
  // A mesh node called "Head" has no children; the bone usually has.
  const tops = [...bones.keys()].filter((bone) => named[bone] && !under[bones[bone].parent]);
  return tops.sort((a, b) => sizes[b] - sizes[a])[0] ?? -1;
}

export interface BoneSets {
  /** 1 for each bone that belongs. */
  head: Uint8Array;
  hair: Uint8Array;
  eye: Uint8Array;
}

export function classifyBones({ bones, humanoid }: Skeleton, headBone: number): BoneSets {
  const words = bones.map(({ name }) => toWords(name));
  const head = descendantsOf(bones, (bone) => bone === headBone);
  const isEye = (bone: number): boolean => bone === humanoid.leftEye || bone === humanoid.rightEye;
  return {
    head,
    hair: descendantsOf(bones, (bone) => bone !== headBone && hairName.test(words[bone])),
    eye: descendantsOf(bones, (bone) => isEye(bone) || (head[bone] === 1 && eyeName.test(words[bone]))),
  };
}

/** Marks the chosen bones and all below them. */
export function descendantsOf(bones: Skeleton['bones'], isChosen: (bone: number) => boolean): Uint8Array {
  const marks = new Uint8Array(bones.length);
  const known = new Uint8Array(bones.length);
  for (let start = 0; start < bones.length; start++) {
    const chain: number[] = [];
    let bone = start;
    for (; bone >= 0 && !known[bone]; bone = bones[bone].parent) chain.push(bone);
    let marked = bone >= 0 && marks[bone] === 1;
    for (const link of chain.reverse()) {
      marked ||= isChosen(link);
      marks[link] = Number(marked);
      known[link] = 1;
    }
  }
  return marks;
}
