import type { Budget } from '../Budget.ts';
import { repairNormals } from '../finish.ts';
import type { Polygons } from './polygons.ts';
import { childOf, type FbxRecord, finiteOr, type Numbers, numbersIn, textIn } from './record.ts';

/** An attribute of a mesh, however the file maps it. */
export interface Layer {
  name: string;
  values: Numbers;
  size: number;
  /** For each corner, which element of `values` it has, or -1. */
  elements: Int32Array;
}

export interface Layers {
  normals: Layer;
  uvSets: Layer[];
  colors?: Layer;
  tangents?: Layer;
  binormals?: Layer;
  materials?: Layer;
  /** Version 6 gives polygons their textures apart from their materials. */
  textures?: Layer;
}

const maxUvSets = 8;

export function readLayers(geometry: FbxRecord, polygons: Polygons, budget: Budget): Layers {
  budget.spend('records', geometry.children.length / 8);
  const read = (record: FbxRecord | undefined, name: string, size: number, indexName = ''): Layer | undefined => {
    const values = numbersIn(record, name);
    if (!record || values.length < size) return undefined;
    budget.spend('arrayBytes', polygons.pointOfCorner.byteLength);
    const indexed = textIn(record, 'ReferenceInformationType').startsWith('Index') && childOf(record, indexName);
    const indices = indexed ? numbersIn(record, indexName) : undefined;
    const elements = mapCorners(textIn(record, 'MappingInformationType'), polygons, indices, values.length / size);
    return { name: textIn(record, 'Name'), values, size, elements };
  };
  const first = (kind: string): FbxRecord | undefined => childOf(geometry, `LayerElement${kind}`);
  // Some exporters file the second set under the map that it was meant for, as `LayerElementNormalMapUV`.
  const rank = ({ name, values }: FbxRecord): number => (name === 'LayerElementUV' ? 0 : 1e6) + finiteOr(values[0], 0);
  const uvRecords = geometry.children.filter(({ name }) => /^LayerElement\w*UV$/.test(name));
  return {
    normals: read(first('Normal'), 'Normals', 3, 'NormalsIndex') ?? averagedNormals(polygons),
    uvSets: uvRecords
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, maxUvSets)
      .flatMap((record) => read(record, 'UV', 2, 'UVIndex') ?? []),
    colors: read(first('Color'), 'Colors', 4, 'ColorIndex'),
    tangents: read(first('Tangent'), 'Tangents', 3, 'TangentsIndex'),
    binormals: read(first('Binormal'), 'Binormals', 3, 'BinormalsIndex'),
    materials: read(first('Material'), 'Materials', 1),
    textures: read(first('Texture'), 'TextureId', 1),
  };
}

function mapCorners(mapping: string, polygons: Polygons, indices: Numbers | undefined, count: number): Int32Array {
  const elements = new Int32Array(polygons.pointOfCorner.length);
  if (mapping === 'ByPolygonVertex') for (let corner = 0; corner < elements.length; corner++) elements[corner] = corner;
  else if (mapping === 'ByPolygon') elements.set(polygons.polygonOfCorner);
  else if (/^By(Vert|ControlPoint)/.test(mapping)) elements.set(polygons.pointOfCorner);
  for (let corner = 0; corner < elements.length; corner++) {
    const element = indices ? indices[elements[corner]] : elements[corner];
    elements[corner] = element >= 0 && element + 1 <= count ? element : -1;
  }
  return elements;
}

/** By point, so that seams in the UVs do not show in the shading. */
function averagedNormals({ positions, pointOfCorner, triangles }: Polygons): Layer {
  const normals = new Float32Array(positions.length - (positions.length % 3));
  const indices = triangles.map((corner) => pointOfCorner[corner]);
  repairNormals({ positions: Float32Array.from(positions), normals, indices });
  return { name: '', values: normals, size: 3, elements: Int32Array.from(pointOfCorner) };
}

/** The one number that a layer gives a corner. */
export function numberAt(layer: Layer | undefined, corner: number): number {
  return layer?.values[layer.elements[corner]] ?? 0;
}

/** Copies the corners' elements into `target`, `stride` floats apart. Those that have none are left alone. */
export function copyLayer(layer: Layer, corners: Uint32Array, target: Float32Array, stride = layer.size): void {
  const { values, size, elements } = layer;
  for (let i = 0; i < corners.length; i++) {
    const from = elements[corners[i]] * size;
    for (let part = 0; from >= 0 && part < size; part++) target[i * stride + part] = values[from + part];
  }
}
