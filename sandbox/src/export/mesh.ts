import type { Character, Material, Mesh, Morph } from '@celkit/character';
import { appendAccessor, appendBufferView, COMPONENT, type Gltf, type GltfPrimitive } from '@celkit/gltf-io';

/** A primitive's own number for each of the mesh's vertices that it uses, in the mesh's order. */
type Numbering = Map<number, number>;

function gather(source: Float32Array | Uint16Array, size: number, numbering: Numbering): Float32Array {
  const result = new Float32Array(numbering.size * size);
  for (const [vertex, index] of numbering) {
    for (let axis = 0; axis < size; axis++) result[index * size + axis] = source[vertex * size + axis];
  }
  return result;
}

function unitNormals(normals: Float32Array): Float32Array {
  for (let start = 0; start < normals.length; start += 3) {
    const [x, y, z] = normals.subarray(start, start + 3);
    const length = Math.hypot(x, y, z);
    if (Math.abs(length - 1) > 1e-4) normals.set(length > 0 ? [x / length, y / length, z / length] : [0, 1, 0], start);
  }
  return normals;
}

/** glTF wants a joint at most once in a vertex, and joint 0 wherever the weight is 0. */
function tidyInfluences(joints: Uint16Array, weights: Float32Array): void {
  for (let slot = 0; slot < joints.length; slot++) {
    for (let earlier = slot - (slot % 4); earlier < slot; earlier++) {
      if (joints[earlier] !== joints[slot] || weights[earlier] === 0) continue;
      weights[earlier] += weights[slot];
      weights[slot] = 0;
    }
    if (weights[slot] === 0) joints[slot] = 0;
  }
}

function writeAttributes(gltf: Gltf, mesh: Mesh, material: Material, numbering: Numbering): Record<string, number> {
  const use = 'vertices';
  const joints = Uint16Array.from(gather(mesh.joints, 4, numbering));
  const weights = gather(mesh.weights, 4, numbering);
  tidyInfluences(joints, weights);
  const attributes: Record<string, number> = {
    POSITION: appendAccessor(gltf, gather(mesh.positions, 3, numbering), 'VEC3', { use, bounds: true }),
    NORMAL: appendAccessor(gltf, unitNormals(gather(mesh.normals, 3, numbering)), 'VEC3', { use }),
    TEXCOORD_0: appendAccessor(gltf, gather(mesh.uvs, 2, numbering), 'VEC2', { use }),
    JOINTS_0: appendAccessor(gltf, joints, 'VEC4', { use }),
    WEIGHTS_0: appendAccessor(gltf, weights, 'VEC4', { use }),
  };
  if (mesh.colors && material.vertexColors !== 'none') {
    const colors = gather(mesh.colors, 4, numbering).map((value) => Math.min(Math.max(value, 0), 1));
    attributes.COLOR_0 = appendAccessor(gltf, colors, 'VEC4', { use });
  }
  if (mesh.outlineScales) {
    attributes._OUTLINE_SCALE = appendAccessor(gltf, gather(mesh.outlineScales, 1, numbering), 'SCALAR', { use });
  }
  return attributes;
}

/** A sparse accessor that holds only the vertices that move. */
function writeOffsets(gltf: Gltf, vertices: Uint32Array, offsets: Float32Array, numbering: Numbering): number {
  const rows: [index: number, row: number][] = [];
  vertices.forEach((vertex, row) => {
    const index = numbering.get(vertex);
    if (index !== undefined) rows.push([index, row]);
  });
  rows.sort((a, b) => a[0] - b[0]);
  const values = Float32Array.from(rows.flatMap(([, row]) => [...offsets.subarray(row * 3, row * 3 + 3)]));
  const bound = (pick: (a: number, b: number) => number): number[] =>
    [0, 1, 2].map((axis) => {
      const start = rows.length < numbering.size ? 0 : values[axis];
      return values.reduce((best, value, index) => (index % 3 === axis ? pick(best, value) : best), start);
    });
  const viewOf = ({ buffer }: Float32Array | Uint32Array): number => appendBufferView(gltf, new Uint8Array(buffer));
  const sparse = rows.length > 0 && {
    count: rows.length,
    indices: { bufferView: viewOf(Uint32Array.from(rows, ([index]) => index)), componentType: COMPONENT.uint32 },
    values: { bufferView: viewOf(values) },
  };
  gltf.json.accessors ??= [];
  const accessor = {
    componentType: COMPONENT.float,
    count: numbering.size,
    min: bound(Math.min),
    max: bound(Math.max),
  };
  return gltf.json.accessors.push({ ...accessor, type: 'VEC3', ...(sparse && { sparse }) }) - 1;
}

function writeTarget(gltf: Gltf, { positions }: Morph, numbering: Numbering): Record<string, number> {
  if (!positions) return {};
  const { vertices, offsets, normalOffsets } = positions;
  return {
    POSITION: writeOffsets(gltf, vertices, offsets, numbering),
    ...(normalOffsets && { NORMAL: writeOffsets(gltf, vertices, normalOffsets, numbering) }),
  };
}

/** One mesh, with a primitive for each material that has triangles and a target for each of `shapes`. */
export function writeMesh(gltf: Gltf, { mesh, materials, credits }: Character, shapes: Morph[]): void {
  const hasShapes = shapes.length > 0;
  const primitives = materials.flatMap((material, index): GltfPrimitive[] => {
    if (material.indexCount === 0) return [];
    const corners = mesh.indices.subarray(material.indexStart, material.indexStart + material.indexCount);
    const numbering: Numbering = new Map();
    for (const vertex of corners.toSorted()) if (!numbering.has(vertex)) numbering.set(vertex, numbering.size);
    const renumbered = corners.map((vertex) => numbering.get(vertex) ?? 0);
    const indices = numbering.size < 0xffff ? Uint16Array.from(renumbered) : renumbered;
    return [
      {
        material: index,
        attributes: writeAttributes(gltf, mesh, material, numbering),
        indices: appendAccessor(gltf, indices, 'SCALAR', { use: 'indices' }),
        ...(hasShapes && { targets: shapes.map((shape) => writeTarget(gltf, shape, numbering)) }),
      },
    ];
  });
  const morphs = {
    weights: shapes.map((shape) => shape.defaultWeight),
    extras: { targetNames: shapes.map((shape) => shape.name) },
  };
  gltf.json.meshes = [{ name: credits.title, primitives, ...(hasShapes && morphs) }];
}
