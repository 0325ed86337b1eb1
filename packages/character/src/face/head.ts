import { mat4 } from 'gl-matrix';
import { hasLimbs } from '../bones.ts';
import { BoneTree } from '../boneTree.ts';
import type { Head } from '../data/prepared.ts';
import type { Examination } from '../examine.ts';
import { best, sizeOf } from '../maths.ts';
import { isFeature } from '../roles/names.ts';
import type { Survey } from '../survey/survey.ts';
import type { Face } from './face.ts';

export function describeHead(survey: Survey, face: Face, names: string[], report: string[]): Head {
  const { skeleton, mesh } = survey.character;
  const { headBone } = survey;
  const loads = new Float64Array(skeleton.joints.length);
  for (const triangle of face.skin) {
    const at = mesh.indices[triangle * 3] * 4;
    for (let influence = at; influence < at + 4; influence++) loads[mesh.joints[influence]] += mesh.weights[influence];
  }
  const carries = (joint: number): boolean => headBone < 0 || skeleton.joints[joint].bone === headBone;
  let joint = best(loads.keys(), (candidate) => (carries(candidate) ? 1 + loads[candidate] : 0));
  if (joint === undefined) {
    // Only bones below the head carry vertices, and a jaw's or a cheek's would shake the face's shadow.
    const inverseBind = mat4.invert([], new BoneTree(skeleton).world(headBone)) ?? mat4.create();
    joint = skeleton.joints.push({ bone: headBone, inverseBind: Float32Array.from(inverseBind) }) - 1;
  }
  const source = headBone < 0 ? 'by its shape' : `on the bone "${skeleton.bones[headBone].name}"`;
  const finding = face.human ? `its face in "${names[face.main.material]}"` : 'no human face';
  report.push(`Found the head ${source}, with ${finding}.`);
  return { joint, centre: face.centre, radii: face.radii };
}

/** A prop has no face to miss. Anything with limbs, with names for a body's parts, or with a figure's shape may have. */
export function warnOfNoFace({ character, survey, hints, bounds }: Examination): void {
  const [width, height, depth] = sizeOf(bounds);
  const isNamed = hints.some(({ role }) => isFeature(role) || role === 'face' || role === 'hair' || role === 'skin');
  const isFigure = height > 0.8 * width && height > 1.1 * depth && depth > 0.05 * height && survey.areas.length > 1000;
  if (survey.headBone >= 0 || hasLimbs(character) || isNamed || isFigure)
    character.warnings.push(
      'Found no face, so the head is shaded like the body. To name one, give its material the role "face" in the sandbox, in a look, or in celShade’s roles.',
    );
}
