import { appendAccessor, createGltf, writeGlb } from '@celkit/gltf-io';
import { bakeGltf, type MeshArrays, smoothNormals } from '@celkit/smooth-normals';
import { type BufferGeometry, TorusKnotGeometry } from 'three';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import { type Row, timeInterleaved } from './measure.ts';

/** Large, because toCreasedNormals welds on a fixed grid of 0.01 and would merge a small knot's neighbours. */
function knot(millions: number): BufferGeometry {
  return new TorusKnotGeometry(100, 40, Math.round(2000 * Math.sqrt(millions)), Math.round(250 * Math.sqrt(millions)));
}

function arraysOf(geometry: BufferGeometry): MeshArrays {
  return {
    positions: geometry.attributes.position.array as Float32Array,
    indices: geometry.index?.array as Uint32Array,
  };
}

function glbOf({ positions, indices }: MeshArrays): Uint8Array {
  const gltf = createGltf();
  const POSITION = appendAccessor(gltf, positions, 'VEC3', { use: 'vertices', bounds: true });
  const primitive = { attributes: { POSITION }, indices: indices && appendAccessor(gltf, indices, 'SCALAR') };
  gltf.json.meshes = [{ primitives: [primitive] }];
  return writeGlb(gltf);
}

function compare(work: string, measure: string, over: number, under: number, target?: Row['target']): Row {
  return { work, measure, ratio: over / under, target, detail: `${over.toFixed(0)} ms, ${under.toFixed(0)} ms` };
}

export default async function benchmark(): Promise<Row[]> {
  const geometry = knot(1);
  const mesh = arraysOf(geometry);
  const soup = arraysOf(geometry.toNonIndexed());
  const glb = glbOf(mesh);
  const [ours, creased, unwelded] = await timeInterleaved(
    [() => smoothNormals(mesh), () => toCreasedNormals(geometry, Math.PI), () => geometry.computeVertexNormals()],
    7,
  );
  const large = arraysOf(knot(10));
  // Ten meshes, with their results kept, so that both sides pass through as much memory.
  const ten = Array.from({ length: 10 }, () => ({ positions: mesh.positions.slice(), indices: mesh.indices?.slice() }));
  const [once, tenSmall, oneLarge, unindexed, whole] = await timeInterleaved(
    [
      () => smoothNormals(mesh),
      () => ten.map((each) => smoothNormals(each)),
      () => smoothNormals(large),
      () => smoothNormals(soup),
      () => bakeGltf(glb),
    ],
    3,
  );
  const work = '`smoothNormals`, 1M-triangle torus knot';
  return [
    compare(work, "three.js `toCreasedNormals`'s time over ours", creased, ours, { atLeast: 4 }),
    compare(work, "three.js `computeVertexNormals`'s time (no welding) over ours", unwelded, ours),
    compare('`smoothNormals`, 10M triangles', 'time over that of ten meshes of 1M', oneLarge, tenSmall, { atMost: 2 }),
    compare('`smoothNormals`, 1M triangles without indices', 'time over that with indices', unindexed, once),
    compare('`bakeGltf`, the knot as a GLB', "time over `smoothNormals`'s", whole, once),
  ];
}
