import { COMPONENT, type GltfAccessor, meshoptOf, readAccessor, readBufferView } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { objectAt } from '../../load/gltf/json.ts';
import type { Draft } from '../draft.ts';
import type { Replacement } from '../replaceViews.ts';

/** How coarsely each kind of attribute may be rounded. Any other is kept exactly, as are bind matrices. */
const steps: [RegExp, number][] = [
  // Metres. It must stay well under what the record takes for an edit.
  [/^POSITION$/, 4e-6],
  [/^moved POSITION$/, 3e-5],
  [/^(moved )?TANGENT$|^_SMOOTH_NORMAL$|^moved NORMAL$/, 2 ** -7],
  [/^NORMAL$/, 2 ** -10],
  [/^TEXCOORD_|^_CELKIT_(UVS|FACE)/, 2 ** -15],
  [/^WEIGHTS_|COLOR_|^_CELKIT_/, 2 ** -12],
];

const componentCounts: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };
const byteCounts: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

/** What one accessor asks of a view. */
interface Use {
  mode: 'ATTRIBUTES' | 'INDICES' | 'TRIANGLES';
  stride: number;
  /** 0 to keep it exactly. */
  step: number;
}

const largestOf = (values: Float32Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function stepsOf({ gltf, slots, prepared, targets }: Draft): Map<number, number> {
  const found = new Map<number, number>();
  for (const { primitive, matrix } of slots) {
    const metres = Math.max(...mat4.getScaling([], mat4.multiply([], prepared.placement, matrix)));
    const moved = (primitive.targets ?? []).flatMap(Object.entries).map(([name, at]) => [`moved ${name}`, at] as const);
    for (const [name, accessor] of [...Object.entries(primitive.attributes), ...moved]) {
      const step = (steps.find(([pattern]) => pattern.test(name))?.[1] ?? 0) / (name.endsWith('POSITION') ? metres : 1);
      found.set(accessor, Math.min(step, found.get(accessor) ?? step));
    }
  }
  // A stored rig knows its clips by their exact values.
  for (const { output } of targets ? [] : (gltf.json.animations ?? []).flatMap(({ samplers }) => samplers)) {
    const { array } = readAccessor(gltf, output);
    if (array instanceof Float32Array) found.set(output, largestOf(array) * 2 ** -14);
  }
  return found;
}

function usesOf(draft: Draft): Map<number, Use[]> {
  const { json } = draft.gltf;
  const allowed = stepsOf(draft);
  const primitives = (json.meshes ?? []).flatMap((mesh) => mesh.primitives);
  // The codec for triangles may start one at another corner, and SDEF is stored by corner.
  const keepsCorners = Boolean(draft.source.skeleton.spherical);
  const uses = new Map<number, Use[]>();
  const add = (view: number | undefined, use: Use): void => {
    if (view !== undefined) uses.set(view, [...(uses.get(view) ?? []), use]);
  };
  const sizeOf = ({ type, componentType }: GltfAccessor): number => componentCounts[type] * byteCounts[componentType];
  for (const [index, accessor] of (json.accessors ?? []).entries()) {
    const { bufferView, componentType, sparse, byteOffset, count } = accessor;
    const stride = sizeOf(accessor);
    const step = componentType === COMPONENT.float ? (allowed.get(index) ?? 0) : 0;
    const drawn = primitives.filter(({ indices }) => indices === index);
    const view = json.bufferViews?.[bufferView ?? -1];
    const isWhole = !byteOffset && view?.byteLength === count * stride && count % 3 === 0;
    const areTriangles = isWhole && !keepsCorners && drawn.every(({ mode = 4 }) => mode === 4);
    const apart = view?.byteStride ?? stride;
    if (drawn.length > 0) add(bufferView, { mode: areTriangles ? 'TRIANGLES' : 'INDICES', stride, step: 0 });
    else add(bufferView, { mode: 'ATTRIBUTES', stride: apart, step: apart === stride ? step : 0 });
    if (!sparse) continue;
    add(sparse.indices.bufferView, { mode: 'INDICES', stride: byteCounts[sparse.indices.componentType], step: 0 });
    add(sparse.values.bufferView, { mode: 'ATTRIBUTES', stride, step });
  }
  return uses;
}

/** Floats in meshopt's exponential form, with as few bits as the step allows. They decode as floats again. */
function rounded(bytes: Uint8Array, stride: number, step: number): Uint8Array | undefined {
  const floats = new Float32Array(new Uint8Array(bytes).buffer);
  const largest = Math.max(largestOf(floats), step);
  const bits = Math.floor(Math.log2(largest)) + 2 - Math.floor(Math.log2(step));
  if (!(bits <= 23)) return undefined;
  return MeshoptEncoder.encodeFilterExp(floats, bytes.length / stride, stride, bits, 'SharedComponent');
}

/** The views of accessors, as EXT_meshopt_compression has them. One that is compressed already stays. */
export async function compressMeshes(draft: Draft): Promise<Map<number, Replacement>> {
  await MeshoptEncoder.ready;
  const { gltf } = draft;
  const replacements = new Map<number, Replacement>();
  for (const [index, uses] of usesOf(draft)) {
    if (meshoptOf(objectAt(gltf.json.bufferViews?.[index]))) continue;
    const bytes = readBufferView(gltf, index);
    const [first] = uses;
    const agree = uses.every(({ mode, stride }) => mode === first.mode && stride === first.stride);
    const { mode, stride }: Use = agree ? first : { mode: 'ATTRIBUTES', stride: 4, step: 0 };
    const fits = mode === 'ATTRIBUTES' ? stride % 4 === 0 && stride <= 256 : stride > 1;
    if (!fits || bytes.length % stride !== 0) continue;
    const step = agree ? Math.min(...uses.map((use) => use.step)) : 0;
    const filtered = step > 0 ? rounded(bytes, stride, step) : undefined;
    const count = bytes.length / stride;
    const packed = MeshoptEncoder.encodeGltfBuffer(filtered ?? new Uint8Array(bytes), count, stride, mode);
    // The extension's own JSON is about this long.
    if (packed.length + 150 > bytes.length) continue;
    replacements.set(index, {
      bytes: packed,
      meshopt: { mode, count, byteStride: stride, filter: filtered && 'EXPONENTIAL' },
    });
  }
  return replacements;
}
