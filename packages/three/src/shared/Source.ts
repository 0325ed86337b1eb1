import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute, Mesh, Object3D } from 'three';
import { idOf } from '../draw/programs.ts';
import { MaterialAsRead } from '../follow/MaterialAsRead.ts';
import { addMaps } from '../options.ts';
import { type SourceMaterial, texturesOf } from '../read/materials.ts';
import { type Model, readModel } from '../read/model.ts';
import type { CelOptions } from '../types.ts';
import { type Lease, Pool } from './Pool.ts';

/** How some objects are to be understood. */
export interface Reading extends Pick<CelOptions, 'maps'> {
  kind: 'character' | 'scenery' | 'worn';
  /** For what is worn: the wearer's metres to one of its units. */
  wornScale?: number;
}

/** One of the model's meshes, as it was read. Its clones are drawn from the same record. */
export interface MeshAsRead {
  /** Its place among the nodes that were read. */
  node: number;
  geometry: BufferGeometry;
  edits: number;
  renderOrder: number;
  /** Its patches, each with the index of its material on the mesh. */
  patches: { patch: number; materialIndex: number }[];
}

const versionOf = (attribute: BufferAttribute | InterleavedBufferAttribute): number =>
  'data' in attribute ? attribute.data.version : attribute.version;

const drawnAttributes = ['position', 'normal', 'uv', 'uv1', 'color', 'skinIndex', 'skinWeight'];

/** A number that changes with each edit of a geometry that would show. Tangents, or an index for rays, do not. */
export function countEdits({ attributes, index, drawRange }: BufferGeometry): number {
  let sum =
    Math.min(drawRange.count, (index ?? attributes.position)?.count ?? 0) + 3 * drawRange.start + (index?.version ?? 0);
  for (const name of drawnAttributes) if (attributes[name]) sum += versionOf(attributes[name]) + idOf(attributes[name]);
  return sum;
}

function describeNode(node: Object3D): unknown[] {
  const { isMesh, geometry, material } = node as Mesh;
  if (!isMesh) return [node.name];
  const materials = [material].flat().map((own: SourceMaterial) => {
    const { type, name, transparent, alphaTest, side, vertexColors } = own;
    return [type, name, transparent, alphaTest, side, vertexColors, texturesOf(own).map(([, { id }]) => id)];
  });
  return [node.name, node.type, 'isInstancedMesh' in node, geometry.id, countEdits(geometry), materials];
}

const sources = new Pool<Source & { dispose?: undefined }>();

/** A model as it was read, which all its clones share. */
export class Source {
  readonly meshes: MeshAsRead[];
  /** One for each of the character's, before they are divided into parts. */
  readonly materials: MaterialAsRead[];
  /** Higher ones only order a file's own layers, which the plan does already. */
  readonly renderOrder: number;

  /** `nodes` are the root and all under it. Objects with the same geometries and materials are read once. */
  static take(root: Object3D, nodes: readonly Object3D[], reading: Reading): Lease<Source> {
    const maps = Object.entries(reading.maps ?? {}).map(([name, map]) => [
      name,
      typeof map === 'string' ? map : idOf(map),
    ]);
    const described = nodes.map((node) => describeNode(node).slice(node === root ? 1 : 0));
    const key = JSON.stringify([reading.kind, reading.wornScale?.toPrecision(1), maps, described]);
    return sources.take(key, async () => {
      const name = root.name || 'The model';
      const model = await readModel(root, nodes, name, reading.kind !== 'character').catch((cause: Error) => {
        throw new Error(`${name}: ${cause.message}`, { cause });
      });
      await addMaps(model, reading.maps);
      return new Source(model, nodes, reading);
    });
  }

  /** Another hold on one that is held already. */
  static share({ key, ready }: Lease<Source>): Lease<Source> {
    return sources.take(key, () => ready);
  }

  private constructor(
    readonly model: Model,
    nodes: readonly Object3D[],
    readonly reading: Reading,
  ) {
    const places = new Map(nodes.map((node, at) => [node, at]));
    const records = new Map<Mesh, MeshAsRead>();
    for (const mesh of model.meshes) {
      const { geometry, renderOrder } = mesh;
      records.set(mesh, {
        node: places.get(mesh) ?? 0,
        geometry,
        edits: countEdits(geometry),
        renderOrder,
        patches: [],
      });
    }
    this.materials = [];
    for (const [patch, surface] of model.patches.entries()) {
      records.get(surface.mesh)?.patches.push({ patch, materialIndex: surface.materialIndex });
      this.materials[surface.entry] ??= new MaterialAsRead(surface, model);
    }
    this.meshes = [...records.values()];
    this.renderOrder = this.meshes.reduce((least, { renderOrder }) => Math.min(least, renderOrder), Infinity);
  }
}
