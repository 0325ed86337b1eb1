import type { FbxObject } from './FbxObject.ts';
import { type Layer, type Layers, numberAt, readLayers } from './layers.ts';
import type { FbxNode } from './nodes.ts';
import { type Polygons, readPolygons } from './polygons.ts';
import { childOf } from './record.ts';
import type { Scene } from './Scene.ts';

/** A geometry as one node shows it. */
export interface Instance {
  node: number;
  geometry: FbxObject;
  polygons: Polygons;
  layers: Layers;
  surfaces: Surface[];
}

/** The triangles of an instance that have one material. */
export interface Surface {
  material: FbxObject | undefined;
  /** For each vertex, a corner that has its attributes. */
  corners: Uint32Array;
  /** Indices into `corners`. */
  triangles: Uint32Array;
  /** Where it lies in the merged mesh, once that is known. */
  vertexStart: number;
  indexStart: number;
}

export function readInstances(scene: Scene, nodes: FbxNode[]): Instance[] {
  const lesser = lesserDetail(nodes);
  return nodes.flatMap(({ object }, node) => {
    // Version 6 keeps the geometry in the model itself.
    const geometry = childOf(object.record, 'Vertices') ? object : object.all('Geometry', 'Mesh')[0];
    if (!geometry || lesser.has(node)) return [];
    const polygons = readPolygons(geometry.record, scene);
    if (polygons.triangles.length === 0) return [];
    const layers = readLayers(geometry.record, polygons, scene);
    const surfaces = splitByMaterial(polygons, layers, object.all('Material'), scene);
    return [{ node, geometry, polygons, layers, surfaces }];
  });
}

/** The nodes under all but the first child of a group of levels of detail. */
function lesserDetail(nodes: FbxNode[]): Set<number> {
  const lesser = new Set<number>();
  const served = new Set<number>();
  for (const [index, { parent }] of nodes.entries()) {
    if (lesser.has(parent) || served.has(parent)) lesser.add(index);
    if (nodes[parent]?.object.subtype === 'LodGroup') served.add(parent);
  }
  return lesser;
}

function splitByMaterial(polygons: Polygons, layers: Layers, materials: FbxObject[], scene: Scene): Surface[] {
  const { triangles } = polygons;
  const lists = new Map<FbxObject | undefined, number[]>(materials.map((material) => [material, []]));
  if (materials.length === 0) lists.set(undefined, []);
  const bySlot = (materials.length > 0 ? materials : [undefined]).map((material) => lists.get(material) ?? []);
  for (let at = 0; at < triangles.length; at += 3)
    (bySlot[numberAt(layers.materials, triangles[at])] ?? bySlot[0]).push(at);
  const { normals, uvSets, colors, tangents, binormals } = layers;
  const attributes = [normals, ...uvSets, colors, tangents, binormals].filter((layer) => layer !== undefined);
  const newest = new Int32Array(Math.floor(polygons.positions.length / 3)).fill(-1);
  return [...lists]
    .filter(([, starts]) => starts.length > 0)
    .map(([material, starts]) => {
      scene.spend('meshParts', 1);
      const welded = weld(polygons, attributes, starts, newest);
      scene.spend('vertices', welded.corners.length);
      return { material, ...welded, vertexStart: 0, indexStart: 0 };
    });
}

/** A fan's tip can have thousands of different corners, which are not worth comparing each with each. */
const maxComparisons = 32;

/** Makes one vertex of the corners that agree in all attributes. `newest` is -1 for every point, before and after. */
function weld(
  { triangles: source, pointOfCorner }: Polygons,
  attributes: Layer[],
  starts: number[],
  newest: Int32Array,
): Pick<Surface, 'corners' | 'triangles'> {
  const triangles = new Uint32Array(starts.length * 3);
  const corners = new Uint32Array(triangles.length);
  const older = new Int32Array(triangles.length);
  let count = 0;
  for (let at = 0; at < triangles.length; at++) {
    const corner = source[starts[Math.floor(at / 3)] + (at % 3)];
    const point = pointOfCorner[corner];
    let vertex = newest[point];
    for (let tried = 1; vertex >= 0 && !agree(attributes, corner, corners[vertex]); tried++) {
      vertex = tried < maxComparisons ? older[vertex] : -1;
    }
    if (vertex < 0) {
      vertex = count++;
      corners[vertex] = corner;
      older[vertex] = newest[point];
      newest[point] = vertex;
    }
    triangles[at] = vertex;
  }
  for (let vertex = 0; vertex < count; vertex++) newest[pointOfCorner[corners[vertex]]] = -1;
  return { corners: corners.slice(0, count), triangles };
}

function agree(attributes: Layer[], corner: number, other: number): boolean {
  for (let layer = 0; layer < attributes.length; layer++) {
    const { values, size, elements } = attributes[layer];
    const a = elements[corner] * size;
    const b = elements[other] * size;
    if (a === b) continue;
    if (a < 0 || b < 0) return false;
    for (let part = 0; part < size; part++) if (!(Math.abs(values[a + part] - values[b + part]) < 1e-6)) return false;
  }
  return true;
}
