import { createPoser } from '../../src/pose/index.ts';

/** Each corner's values, which are the same however vertices are numbered. */
function byCorner(indices, values, size) {
  const result = new Float32Array(indices.length * size);
  for (let at = 0; at < result.length; at++) result[at] = values[indices[Math.floor(at / size)] * size + (at % size)];
  return result;
}

export function largestDifference(a, b) {
  if (a.length !== b.length) return Infinity;
  let largest = 0;
  for (let index = 0; index < a.length; index++) largest = Math.max(largest, Math.abs(a[index] - b[index]));
  return largest;
}

/** Where each corner is at a time in a clip, with one expression fully on; and the UVs and colours then. */
export function posed(prepared, clip?, time = 0, expression?) {
  const { mesh, expressions } = prepared.character;
  const { pose, update } = createPoser(prepared);
  update(
    clip,
    time,
    Float32Array.from(expressions, ({ name }) => Number(name === expression)),
  );
  const result = new Float32Array(mesh.positions.length);
  for (let slot = 0; slot < mesh.joints.length; slot++) {
    const at = (slot >> 2) * 3;
    for (let axis = 0; axis < 3 && mesh.weights[slot] > 0; axis++) {
      const row = mesh.joints[slot] * 16 + axis;
      let value = pose.jointMatrices[row + 12];
      for (let column = 0; column < 3; column++)
        value += pose.jointMatrices[row + 4 * column] * pose.positions[at + column];
      result[at + axis] += mesh.weights[slot] * value;
    }
  }
  const joint = prepared.head?.joint ?? -1;
  return {
    positions: byCorner(mesh.indices, result, 3),
    uvs: byCorner(mesh.indices, pose.uvs, 2),
    colors: pose.baseColors,
    head: pose.jointMatrices.slice(joint * 16, joint < 0 ? 0 : joint * 16 + 16),
  };
}

const sorted = (value) =>
  JSON.stringify(value, (_, each) =>
    each?.constructor === Object ? Object.fromEntries(Object.entries(each).sort()) : each,
  );

/** All the ways in which two prepared characters would be drawn differently. */
export function differences(a, b) {
  const found: string[] = [];
  const same = (what, first, second) => {
    if (sorted(first) !== sorted(second))
      found.push(`${what}: ${sorted(first)?.slice(0, 200)} became ${sorted(second)?.slice(0, 200)}`);
  };
  const near = (what, first, second, tolerance = 2e-5) => {
    const difference = first && second ? largestDifference(first, second) : Number(first !== second);
    if (!(difference <= tolerance)) found.push(`${what} differ by ${difference}`);
  };
  const corners = ({ character: { mesh } }, values, indices = mesh.indices) =>
    values && byCorner(indices, values, (values.length * 3) / mesh.positions.length);

  const { character, parts, hullIndices, placement, head, ...rest } = a;
  for (const [key, value] of Object.entries(rest)) {
    if (value instanceof Float32Array) near(key, corners(a, value), corners(b, b[key]), 1e-4);
    else same(key, value, b[key]);
  }
  for (const key of ['positions', 'normals', 'uvs', 'colors', 'outlineScales'])
    near(key, corners(a, character.mesh[key]), corners(b, b.character.mesh[key]), 2e-4);
  const usesUvs2 = ({ character: { mesh } }) => mesh.uvs2 ?? mesh.uvs;
  near('uvs2', corners(a, usesUvs2(a)), corners(b, usesUvs2(b)));
  near(
    'hulls',
    corners(a, character.mesh.positions, hullIndices),
    corners(b, b.character.mesh.positions, b.hullIndices),
  );
  same('head', { ...head, joint: 0 }, { ...b.head, joint: 0 });
  same('credits', character.credits, b.character.credits);
  same('expressions', character.expressions, b.character.expressions);

  const drawn = ({ parts: all, character: { materials } }) =>
    all.flatMap((part, index) => (materials[index].indexCount > 0 ? { part, material: materials[index] } : []));
  const others = drawn(b);
  same('the number of parts', drawn(a).length, others.length);
  for (const [index, { part, material }] of drawn(a).slice(0, others.length).entries()) {
    const other = others[index];
    const settings = (each, all) => ({ ...each, source: 0, liesOn: all[each.liesOn]?.name });
    same(part.name, settings(part, parts), settings(other.part, b.parts));
    for (const key of Object.keys({ ...material, ...other.material }))
      if (key !== 'maps') same(`${part.name}'s ${key}`, material[key], other.material[key]);
    for (const slot of Object.keys({ ...material.maps, ...other.material.maps })) {
      const [use, otherUse] = [material.maps[slot], other.material.maps[slot]];
      same(`${part.name}'s ${slot} map`, use && { ...use, image: 0 }, otherUse && { ...otherUse, image: 0 });
      const [image, otherImage] = [character.images[use?.image], b.character.images[otherUse?.image]];
      if (image && otherImage && Buffer.compare(image.data, otherImage.data) !== 0)
        found.push(`${part.name}'s ${slot} pixels`);
    }
  }

  const { clips, expressions } = character;
  same(
    'clips',
    clips.map(({ name }) => name),
    b.character.clips.map(({ name }) => name),
  );
  const few = (list) => list.filter((_, index) => index % Math.ceil(list.length / 6) === 0);
  const moments = [
    {},
    ...few([...clips.keys()]).map((clip) => ({ clip, time: clips[clip].duration * 0.37 })),
    ...few(expressions).map(({ name }) => ({ name })),
  ];
  for (const { clip, time, name } of moments) {
    const [before, after] = [a, b].map((each) => posed(each, each.character.clips[clip], time, name));
    for (const key in before) near(`${name ?? clips[clip]?.name ?? 'at rest'}: ${key}`, before[key], after[key], 1e-3);
  }
  return found;
}
