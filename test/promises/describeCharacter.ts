import { createHash } from 'node:crypto';

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex').slice(0, 12);
const rounded = (values) => Array.from(values, (value) => Math.round(value * 1e4) / 1e4 + 0);

/** What a loaded character holds, in a form that depends on no order of vertices, bones or images. */
export function describeCharacter({ mesh, materials, images, skeleton, expressions, clips, look, credits, warnings }) {
  const nameOf = (bone) => skeleton.bones[bone].name;
  return {
    look,
    credits,
    warnings,
    humanoid: Object.fromEntries(Object.entries(skeleton.humanoid).map(([key, bone]) => [key, nameOf(bone)])),
    expressions: expressions.map(({ name }) => name),
    clips: clips.map(({ name, tracks }) => [
      name,
      ...tracks.map((track) => [nameOf(track.target), ...rounded(track.values)]),
    ]),
    materials: materials.map(({ maps, indexStart, indexCount, otherNames: _, ...settings }) => {
      const corners = [...mesh.indices.subarray(indexStart, indexStart + indexCount)];
      const byCorner = ([name, size]) => corners.map((at) => rounded(mesh[name].subarray(at * size, (at + 1) * size)));
      const uses = Object.entries(maps).map(([slot, { image, ...use }]) => [
        slot,
        { ...use, pixels: digest(images[image].data) },
      ]);
      return {
        ...settings,
        maps: Object.fromEntries(uses),
        corners: digest(Object.entries({ positions: 3, uvs: 2, colors: 4, weights: 4 }).map(byCorner).join()),
      };
    }),
  };
}
