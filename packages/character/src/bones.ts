import type { Character } from './data/character.ts';
import type { Skeleton } from './data/rig.ts';
import { best, countBy } from './maths.ts';
import { anyOf, toWords } from './words.ts';

/** Rigify numbers its head as the sixth bone of the spine. */
const headName =
  / (head|頭|头|頭部|头部|あたま|머리|def spine 006)( [a-z]| \d+| jnt| joint| bone| bind| def| deform)* $/u;
const notTheHead = anyOf('end top tip nub ik target ctrl hair lower upper fore');
const hairName = anyOf(
  'hair bang ponytail twin_tail ahoge braid',
  '髪 髮 发 發 アホ毛 ツインテ ポニテ もみあげ 刘海 劉海 辫 马尾 머리카락 헤어',
);
const hatName = anyOf('hat cap helmet', '帽 모자');
const limbName = anyOf('arm fore_arm hand leg thigh foot', '腕 手首 足 ひざ');
/** A scene of very many is a crowd, and any one will do. */
const mostHeads = 16;
const eyeName = anyOf('eye eye_ball', '^\\s[左右両两]?[目眼](?![鏡镜帯带罩隠]) 눈');

/** -1 if there is none. The file's humanoid says which it is, or else its name, or else the hair and eyes on it. */
export function findHeadBone({ bones, joints, humanoid }: Skeleton): number {
  if (bones[humanoid.head]) return humanoid.head;
  const words = bones.map(({ name }) => toWords(name));
  const named = topmost(bones, (bone) => headName.test(words[bone]) && !notTheHead.test(words[bone]));
  // A skinned mesh may be called "Head" too, but no vertex follows it.
  const jointsUnder = (top: number): number => {
    const under = descendantsOf(bones, (bone) => bone === top);
    return joints.filter(({ bone }) => under[bone]).length;
  };
  const head = best(named.slice(0, mostHeads), jointsUnder);
  if (head !== undefined) return head;
  const parents = topmost(bones, (bone) => hairName.test(words[bone]) || eyeName.test(words[bone])).map(
    (bone) => bones[bone].parent,
  );
  const votes = countBy(parents);
  // Meshes called "Hair" and "Eyes" hang from a node that is no joint, or from one that carries all.
  const isJoint = new Set(joints.map(({ bone }) => bone));
  const parent = best(votes.keys(), (bone) => (isJoint.has(bone) ? (votes.get(bone) as number) : 0)) ?? -1;
  const under = descendantsOf(bones, (bone) => bone === parent);
  const limbs = [...bones.keys()].filter((bone) => limbName.test(words[bone]));
  return limbs.length > 0 && !limbs.some((bone) => under[bone]) ? parent : -1;
}

/** Whether any vertex follows a bone that is named as an arm or a leg. */
export function hasLimbs({ mesh, skeleton: { bones, joints } }: Character): boolean {
  const isLimb = joints.map(({ bone }) => limbName.test(toWords(bones[bone].name)));
  return mesh.joints.some((joint, at) => isLimb[joint] && mesh.weights[at] > 0);
}

/** The chosen bones that lie under no other. */
function topmost(bones: Skeleton['bones'], isChosen: (bone: number) => boolean): number[] {
  const under = descendantsOf(bones, isChosen);
  return [...bones.keys()].filter((bone) => under[bone] && !under[bones[bone].parent]);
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
  const hat = descendantsOf(bones, (bone) => hatName.test(words[bone]));
  const isEye = (bone: number): boolean => bone === humanoid.leftEye || bone === humanoid.rightEye;
  return {
    head,
    hair: descendantsOf(bones, (bone) => bone !== headBone && hairName.test(words[bone])).map((is, bone) =>
      hat[bone] ? 0 : is,
    ),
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
