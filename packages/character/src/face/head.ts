import { mat4 } from 'gl-matrix';
import { BoneTree } from '../boneTree.ts';
import type { Head } from '../data/prepared.ts';
import { best } from '../maths.ts';
import type { Survey } from '../survey/survey.ts';
import type { Face } from './findFace.ts';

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
  const source = headBone < 0 ? 'by its shape and colour' : `on the bone "${skeleton.bones[headBone].name}"`;
  const finding = face.human ? `its face in "${names[face.main.material]}"` : 'no human face';
  report.push(`Found the head ${source}, with ${finding}.`);
  return { joint, centre: face.centre, radii: face.radii };
}
