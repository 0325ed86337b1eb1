import { type BoneTree, multiplyAffine, type PreparedCharacter } from '@celkit/character';
import { vec3 } from 'gl-matrix';

/** A vertex at rest, with the bone that moves it most. */
export interface Sample {
  point: vec3;
  bone: number;
}

/** An arm as it is held out. Angles are from straight down, toward its own side. */
export interface Reach {
  shoulder: vec3;
  /** 1 for the character's left. */
  side: number;
  angle: number;
  /** To the wrist. */
  length: number;
}

const maxSamples = 12000;
const bands = 6;

/** Hair is left out: an arm may hang through it, but must not be held up by it. */
export function sampleBody({ character, parts }: PreparedCharacter, tree: BoneTree): Sample[] {
  const { mesh, materials, skeleton } = character;
  const matrices = skeleton.joints.map(({ bone, inverseBind }) => {
    const matrix = new Float32Array(16);
    multiplyAffine(matrix, tree.world(bone), inverseBind);
    return matrix;
  });
  const step = Math.ceil(mesh.indices.length / maxSamples);
  const samples: Sample[] = [];
  for (const [index, { indexStart, indexCount, baseColor }] of materials.entries()) {
    if (parts[index].hidden || parts[index].role === 'hair' || baseColor[3] === 0) continue;
    for (let corner = indexStart; corner < indexStart + indexCount; corner += step) {
      const vertex = mesh.indices[corner];
      const weights = mesh.weights.subarray(vertex * 4, vertex * 4 + 4);
      const joint = mesh.joints[vertex * 4 + weights.indexOf(Math.max(...weights))];
      const point = vec3.transformMat4([0, 0, 0], mesh.positions.subarray(vertex * 3), matrices[joint]);
      samples.push({ point, bone: skeleton.joints[joint].bone });
    }
  }
  return samples;
}

/** The least angle at which the arm and its sleeve hang clear of what is beneath them, such as hips and a skirt. */
export function clearAngle(reach: Reach, own: Sample[], others: Sample[]): number {
  const { shoulder, side, length } = reach;
  const polar = ({ point }: Sample): { radius: number; angle: number; band: number } => {
    const [out, down] = [side * (point[0] - shoulder[0]), shoulder[1] - point[1]];
    const radius = Math.hypot(out, down);
    // Near the shoulder an arm always touches the body.
    return { radius, angle: Math.atan2(out, down), band: Math.floor(((radius / length - 0.55) / 0.9) * bands) };
  };
  const undersides = Array.from({ length: bands }, (): number[] => []);
  for (const sample of own) {
    const { radius, angle, band } = polar(sample);
    undersides[band]?.push(radius * Math.sin(reach.angle - angle));
  }
  // A sleeve that hangs far down gives way.
  const thicknesses = undersides.map((depths) => {
    const depth = depths.sort((a, b) => a - b)[Math.floor(0.9 * depths.length)];
    return Math.min(Math.max(depth, 0.04 * length), 0.16 * length);
  });
  let least = 0;
  for (const sample of others) {
    const { radius, angle, band } = polar(sample);
    const ahead = (sample.point[2] - shoulder[2]) / length;
    // What lies over the arm, such as a cape, is no obstacle below it.
    if (!(thicknesses[band] > 0) || ahead < -0.12 || ahead > 0.3 || angle > reach.angle) continue;
    least = Math.max(least, angle + Math.asin(thicknesses[band] / radius));
  }
  return least;
}
