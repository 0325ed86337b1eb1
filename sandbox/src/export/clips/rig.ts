import { type Clip, type StoredRig, seal } from '@celkit/character';
import { gather } from '../../load/arrays.ts';
import { readRig } from '../../load/gltf/storedRig.ts';
import type { Draft } from '../draft.ts';
import { setOwnExtras } from '../json.ts';
import { writeAnimation } from './animations.ts';

/** Adds clips to the file and, for a model from another format, what glTF cannot say of its rig. */
export function writeRig(draft: Draft, clips: Clip[]): void {
  const { gltf, source, targets } = draft;
  const added = clips.map((clip) => writeAnimation(draft, clip));
  if (!targets) return;
  const rig: StoredRig = {
    bones: source.skeleton.bones.map(({ parent, translation, rotation, scale, ...rest }) => rest),
    morphs: source.morphs.map(({ positions, uvs, ...rest }, index) => ({ ...rest, target: targets[index] })),
    expressions: source.expressions,
    spherical: describeSpherical(draft),
    clips: [...(readRig(gltf.json)?.clips ?? []), ...added],
  };
  setOwnExtras(gltf.json.asset, { rig: seal(rig) });
}

function describeSpherical({ source: { skeleton, mesh }, slots }: Draft): StoredRig['spherical'] {
  if (!skeleton.spherical) return undefined;
  const { vertices, points } = skeleton.spherical;
  const { joints, weights } = mesh;
  // With one joint SDEF changes nothing, and glTF forgets the other.
  const blends = (at: number): boolean => weights[at] > 0 && weights[at + 1] > 0 && joints[at] !== joints[at + 1];
  return slots.map(({ corners }) => {
    const cornerOf = new Map(Array.from(corners, (vertex, corner) => [vertex, corner]));
    const rows = Uint32Array.from(vertices.keys()).filter(
      (row) => cornerOf.has(vertices[row]) && blends(vertices[row] * 4),
    );
    return { corners: rows.map((row) => cornerOf.get(vertices[row]) ?? 0), points: gather(points, rows, 9) };
  });
}
