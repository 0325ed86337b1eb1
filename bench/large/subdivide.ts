import { type Accessor, NodeIO, type Primitive } from '@gltf-transform/core';

/** Appends a vertex halfway along each edge. It follows the joints of the edge's first end. */
function addMidpoints(attribute: Accessor, semantic: string, edges: number[]): void {
  const [old, size] = [attribute.getArray() as Float32Array<ArrayBuffer>, attribute.getElementSize()];
  const values = new (old.constructor as Float32ArrayConstructor)(old.length + (edges.length / 2) * size);
  values.set(old);
  const blends = !/^(JOINTS|WEIGHTS)/.test(semantic);
  for (let at = 0; at < values.length - old.length; at++) {
    const [edge, component] = [2 * Math.floor(at / size), at % size];
    const [a, b] = [old[edges[edge] * size + component], old[edges[edge + 1] * size + component]];
    values[old.length + at] = blends ? (a + b) / 2 : a;
  }
  attribute.setArray(values);
}

function quarter(primitive: Primitive): void {
  const indices = (primitive.getIndices() as Accessor).clone();
  const corners = indices.getArray() as Uint32Array;
  const count = (primitive.getAttribute('POSITION') as Accessor).getCount();
  const edges: number[] = [];
  const midpoints = new Map<number, number>();
  const between = (a: number, b: number): number => {
    const key = Math.min(a, b) * count + Math.max(a, b);
    if (!midpoints.has(key)) midpoints.set(key, count + edges.push(a, b) / 2 - 1);
    return midpoints.get(key) as number;
  };
  const finer = new Uint32Array(corners.length * 4);
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = corners.subarray(at, at + 3);
    const [ab, bc, ca] = [between(a, b), between(b, c), between(c, a)];
    finer.set([a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca], at * 4);
  }
  primitive.setIndices(indices.setArray(finer));
  for (const semantic of primitive.listSemantics()) {
    const own = (primitive.getAttribute(semantic) as Accessor).clone();
    addMidpoints(own, semantic, edges);
    primitive.setAttribute(semantic, own);
  }
}

/** A GLB of indexed meshes with no morph targets, with each triangle cut in four, `times` times over. */
export async function subdivide(glb: Uint8Array, times: number): Promise<{ bytes: Uint8Array; triangles: number }> {
  const io = new NodeIO();
  const document = await io.readBinary(glb);
  const root = document.getRoot();
  const primitives = root.listMeshes().flatMap((mesh) => mesh.listPrimitives());
  for (let time = 0; time < times; time++) primitives.forEach(quarter);
  for (const accessor of root.listAccessors()) if (accessor.listParents().length === 1) accessor.dispose();
  const corners = primitives.reduce((sum, primitive) => sum + (primitive.getIndices() as Accessor).getCount(), 0);
  return { bytes: await io.writeBinary(document), triangles: corners / 3 };
}
