import { createHash } from 'node:crypto';
import { carriedImages } from '@celkit/look';
import { decodeImage } from '../../sandbox/src/load/index.ts';

// The stored descriptions use the names that fields had in the release that wrote the file. When a field is renamed or
// moved, give it its old name back here.

const pixelsOf = ({ width, height, data }) =>
  `${width}x${height} ${createHash('sha256').update(data).digest('hex').slice(0, 12)}`;

/** A mean over some triangles' corners, weighted by place, so that it depends on no order of vertices or triangles. */
function printOf({ positions }, corners, values) {
  if (!values) return undefined;
  const size = (values.length * 3) / positions.length;
  let sum = 0;
  for (const vertex of corners) {
    const phase = 31 * positions[vertex * 3] + 17 * positions[vertex * 3 + 1] + 43 * positions[vertex * 3 + 2];
    for (let at = 0; at < size; at++) sum += values[vertex * size + at] * (1.5 + Math.sin(phase + at));
  }
  return sum / (corners.length || 1);
}

function describeMaterial({ mesh, images }, { maps, indexStart, indexCount, ...settings }, arrays) {
  const corners = mesh.indices.subarray(indexStart, indexStart + indexCount);
  const uses = Object.entries(maps).map(([slot, { image, ...use }]) => [
    slot,
    { ...use, pixels: pixelsOf(images[image]) },
  ]);
  return {
    ...settings,
    maps: Object.fromEntries(uses),
    triangles: indexCount / 3,
    vertices: Object.fromEntries(
      Object.entries(arrays).map(([name, values]) => [name, printOf(mesh, corners, values)]),
    ),
  };
}

function describeRig({ skeleton: { root, bones, humanoid, spherical }, morphs, expressions, clips }) {
  const sized = (shape) => shape && [shape.vertices.length, shape.offsets.reduce((sum, value) => sum + value, 0)];
  return {
    root,
    bones,
    humanoid,
    spherical: spherical?.points,
    morphs: morphs.map(({ positions, uvs, ...rest }) => ({ ...rest, positions: sized(positions), uvs: sized(uvs) })),
    expressions,
    clips,
  };
}

export async function describeLook(look) {
  const images = Array.from(carriedImages(look), async ([name, png]) => [name, pixelsOf(await decodeImage(name, png))]);
  return { ...look, images: Object.fromEntries(await Promise.all(images)) };
}

/** An exported file as loaded, which a later correction prepares anew, and as it is drawn. */
export async function describeOpened(source, prepared) {
  const { character, parts, head, hullIndices, smoothNormals, outlineScales, faceCoords, lastingShadow } = prepared;
  const { mesh, skeleton } = character;
  const { positions, normals, uvs, uvs2, tangents, colors, weights } = mesh;
  const arrays = { positions, normals, uvs, uvs2, tangents, colors, weights };
  const derived = { smoothNormals, outlineScales, faceCoords, lastingShadow };
  const sourceArrays = { colors: source.mesh.colors, outlineScales: source.mesh.outlineScales };
  const description = {
    look: await describeLook(source.look),
    credits: source.credits,
    madeFrom: source.stored.madeFrom,
    corrections: source.stored.corrections,
    images: Object.fromEntries(source.images.map((image) => [image.name, pixelsOf(image)])),
    materialFiles: source.materialFiles,
    materials: source.materials.map((material) => describeMaterial(source, material, sourceArrays)),
    parts: parts.map(({ hullStart, hullCount, liesOn, hidden = false, ...part }, index) => ({
      ...part,
      hidden,
      liesOn: parts[liesOn]?.name ?? null,
      hull: [hullCount / 3, printOf(mesh, hullIndices.subarray(hullStart, hullStart + hullCount), positions)],
      material: describeMaterial(character, character.materials[index], { ...arrays, ...derived }),
    })),
    head: { centre: head.centre, radii: head.radii, bone: skeleton.bones[skeleton.joints[head.joint].bone].name },
    game: prepared.game,
    faceProjection: prepared.faceProjection,
    placement: prepared.placement,
    bounds: prepared.bounds,
    report: prepared.report,
    warnings: character.warnings,
    rig: describeRig(character),
  };
  return JSON.parse(JSON.stringify(description, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));
}
