import { BufferAttribute, BufferGeometry, type InterleavedBufferAttribute } from 'three';
import type { Surface } from './surfaces.ts';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

function isPlain(attribute: Attribute): attribute is BufferAttribute {
  return !attribute.normalized && 'isBufferAttribute' in attribute && !('isFloat16BufferAttribute' in attribute);
}

/** Some of an attribute's vertices as tight floats, `size` each. Components that it lacks are `fill`. */
export function gather(attribute: Attribute, vertices: Uint32Array, size = attribute.itemSize, fill = 0): Float32Array {
  const values = new Float32Array(vertices.length * size);
  if (fill) values.fill(fill);
  const { array, itemSize } = attribute;
  const shared = Math.min(size, itemSize);
  if (isPlain(attribute)) {
    for (let at = 0; at < vertices.length; at++) {
      const from = vertices[at] * itemSize;
      for (let component = 0; component < shared; component++) values[at * size + component] = array[from + component];
    }
    return values;
  }
  for (const [component, get] of [attribute.getX, attribute.getY, attribute.getZ, attribute.getW].entries()) {
    for (let at = 0; component < shared && at < vertices.length; at++)
      values[at * size + component] = get.call(attribute, vertices[at]);
  }
  return values;
}

function anyNonZero({ array }: BufferAttribute): boolean {
  for (let at = 0; at < array.length; at++) if (array[at] !== 0) return true;
  return false;
}

/** For each corner of an unindexed surface, the first vertex that is the same in every attribute and morph target. */
function weld({ attributes, morphAttributes }: BufferGeometry, corners: Uint32Array): Uint32Array {
  const own = Object.values(attributes).map((attribute) => gather(attribute, corners));
  const targets = morphAttributes.position ?? [];
  const same = (a: number, b: number): boolean => {
    for (const values of own) {
      const size = values.length / corners.length;
      for (let at = 0; at < size; at++) if (values[a * size + at] !== values[b * size + at]) return false;
    }
    const [i, j] = [corners[a], corners[b]];
    return targets.every((to) => to.getX(i) === to.getX(j) && to.getY(i) === to.getY(j) && to.getZ(i) === to.getZ(j));
  };
  const places = new Int32Array(gather(attributes.position, corners, 3).buffer);
  const shift = Math.clz32(corners.length) - 1;
  const table = new Int32Array(2 ** (32 - shift)).fill(-1);
  return corners.map((_, corner) => {
    let hash = 0;
    for (let axis = 0; axis < 3; axis++) hash = Math.imul(hash ^ (hash >>> 15) ^ places[corner * 3 + axis], 0x9e3779b1);
    let slot = hash >>> shift;
    while (table[slot] >= 0 && !same(table[slot], corner)) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = corner;
    return corners[table[slot]];
  });
}

export interface Compacted {
  /** The source's vertices that the surface uses. VRM exporters give every primitive those of the whole mesh. */
  vertices: Uint32Array;
  /** The surface alone, with what three needs to pose it. */
  geometry: BufferGeometry;
  /** For each of its morph targets, the index among the source's. */
  targets: number[];
}

/**
 * Every vertex of every pass loops over its geometry's targets, so a surface keeps those that move it. Each count needs
 * shaders of its own, so idle ones round it up to a power of two.
 */
function chooseTargets(moving: boolean[]): number[] {
  const count = moving.filter(Boolean).length;
  let spare = count && 2 ** Math.ceil(Math.log2(Math.max(count, 8))) - count;
  return [...moving.keys()].filter((at) => moving[at] || spare-- > 0);
}

export function* compact({ mesh, start, count }: Surface): Generator<void, Compacted> {
  const source = mesh.geometry;
  const { index, attributes } = source;
  let corners: Uint32Array = new Uint32Array(count);
  for (let at = 0; at < count; at++) corners[at] = index ? index.getX(start + at) : start + at;
  if (!index) corners = weld(source, corners);
  const renumbered = new Uint32Array(attributes.position.count);
  for (const vertex of corners) {
    if (vertex >= renumbered.length) throw new Error('a triangle names a vertex that does not exist');
    renumbered[vertex] = 1;
  }
  const used: number[] = [];
  for (let vertex = 0; vertex < renumbered.length; vertex++) {
    if (renumbered[vertex]) renumbered[vertex] = used.push(vertex) - 1;
  }
  const vertices = new Uint32Array(used);
  yield;

  const geometry = new BufferGeometry();
  const copy = (attribute: Attribute, size: number): BufferAttribute =>
    new BufferAttribute(gather(attribute, vertices, size), size);
  geometry.setIndex(
    new BufferAttribute(
      corners.map((vertex) => renumbered[vertex]),
      1,
    ),
  );
  for (const [name, size] of Object.entries({ position: 3, normal: 3, skinWeight: 4 })) {
    if (attributes[name]) geometry.setAttribute(name, copy(attributes[name], size));
  }
  if (attributes.skinIndex) {
    geometry.setAttribute(
      'skinIndex',
      new BufferAttribute(new Uint16Array(gather(attributes.skinIndex, vertices, 4)), 4),
    );
  }
  yield;
  if (!attributes.normal) yield geometry.computeVertexNormals();
  geometry.morphTargetsRelative = source.morphTargetsRelative;

  const all = { position: [] as BufferAttribute[], normal: [] as BufferAttribute[] };
  const moving: boolean[] = [];
  for (const name of ['position', 'normal'] as const) {
    for (const [at, target] of (source.morphAttributes[name] ?? []).entries()) {
      // Targets are most of a character's bytes, and three only reads them.
      const fits = isPlain(target) && target.count === vertices.length && target.itemSize === 3;
      all[name].push(fits ? target : copy(target, 3));
      moving[at] ||= !source.morphTargetsRelative || anyNonZero(all[name][at]);
      yield;
    }
  }
  // three finds the normals' targets by way of the positions'.
  const targets = chooseTargets(moving.slice(0, all.position.length));
  for (const name of ['position', 'normal'] as const) {
    if (targets.length > 0 && all[name].length > 0) geometry.morphAttributes[name] = targets.map((at) => all[name][at]);
  }
  return { vertices, geometry, targets };
}
