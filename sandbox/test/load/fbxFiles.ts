import { zlibSync } from 'fflate';
import { Writer } from './helpers.ts';

/** A record is its name, its values and its children. Ids are BigInts, arrays typed arrays, and bytes a Buffer. */
export const record = (name, values = [], ...children) => ({ name, values, children: children.flat() });
const doubles = (name, values) => record(name, [Float64Array.from(values)]);
const ints = (name, values) => record(name, [Int32Array.from(values)]);
const ticks = (seconds) => BigInt(Math.round(seconds * 46_186_158_000));
export const shifted = (x, y, z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];

function properties(values) {
  const rows = Object.entries(values).map(([name, value]) => record('P', [name, '', '', '', ...[value].flat()]));
  return record('Properties70', [], rows);
}

export function layer(kind, mapping, values, { indices, name = '', index = 0 } = {}) {
  const [valuesName, indexName] = { Color: ['Colors', 'ColorIndex'], UV: ['UV', 'UVIndex'] }[
    kind.replace(/.+UV/, 'UV')
  ] ?? [`${kind}s`, `${kind}sIndex`];
  return record(
    `LayerElement${kind}`,
    [index],
    record('Name', [name]),
    record('MappingInformationType', [mapping]),
    record('ReferenceInformationType', [indices || kind === 'Material' ? 'IndexToDirect' : 'Direct']),
    (kind === 'Material' ? ints : doubles)(valuesName, values),
    indices ? ints(indexName, indices) : [],
  );
}

/** Builds the records of a version 7 file, in metres with Y up unless `settings` say otherwise. */
export class SceneBuilder {
  objects = [];
  connections = [];
  application = '';
  constructor(settings = {}) {
    this.settings = { UnitScaleFactor: 100, ...settings };
  }
  /** Ids lie beyond what a double holds, and differ only in their last digits. */
  add(kind, name, subtype, values, children = [], owner = undefined, property = undefined) {
    const id = 2n ** 60n + BigInt(this.objects.length);
    this.objects.push(record(kind, [id, { name, kind }, subtype], properties(values), children));
    if (owner) this.connect(id, owner, property);
    return id;
  }
  connect(from, to, property = undefined) {
    this.connections.push(record('C', property ? ['OP', from, to, property] : ['OO', from, to]));
  }
  node(name, values = {}, parent = undefined) {
    return this.add('Model', name, 'LimbNode', { InheritType: 1, ...values }, [], parent);
  }
  /** By default one triangle that faces +Z. */
  mesh(name, { points = [0, 0, 0, 1, 0, 0, 0, 1, 0], polygons = [[0, 1, 2]], layers = [], values, parent } = {}) {
    const model = this.node(name, values, parent);
    const corners = polygons.flatMap((polygon) => polygon.with(-1, ~polygon.at(-1)));
    const children = [doubles('Vertices', points), ints('PolygonVertexIndex', corners), ...layers];
    return { model, geometry: this.add('Geometry', name, 'Mesh', {}, children, model) };
  }
  material(name, model, values = {}) {
    return this.add('Material', name, '', values, [], model);
  }
  texture(path, material, property, { bytes, values = {} } = {}) {
    const texture = this.add('Texture', path, '', values, [record('RelativeFilename', [path])], material, property);
    const content = bytes ? [record('Content', [Buffer.from(bytes)])] : [];
    this.add('Video', path, 'Clip', {}, [record('RelativeFilename', [path]), ...content], texture);
  }
  /** Each cluster is a bone, its inverse bind matrix, and weights by point. */
  skin(geometry, clusters) {
    const skin = this.add('Deformer', '', 'Skin', {}, [], geometry);
    for (const [bone, matrix, weights] of clusters) {
      const arrays = [ints('Indexes', Object.keys(weights)), doubles('Weights', Object.values(weights))];
      this.connect(bone, this.add('Deformer', '', 'Cluster', {}, [...arrays, doubles('Transform', matrix)], skin));
    }
  }
  /** Each shape is its full weight, a point, and that point's offset. */
  channel(name, geometry, shapes, values = {}) {
    const deformer = this.add('Deformer', '', 'BlendShape', {}, [], geometry);
    const weights = doubles(
      'FullWeights',
      shapes.map(([weight]) => weight),
    );
    const channel = this.add('Deformer', name, 'BlendShapeChannel', values, [weights], deformer);
    for (const [, point, offset] of shapes) {
      this.add('Geometry', name, 'Shape', {}, [ints('Indexes', [point]), doubles('Vertices', offset)], channel);
    }
    return channel;
  }
  /** Each curve is an object, its property, a component, keys of time and value, and perhaps flags and slopes. */
  clip(name, [start, stop], curves) {
    const stack = this.add('AnimationStack', name, '', { LocalStart: ticks(start), LocalStop: ticks(stop) });
    const base = this.add('AnimationLayer', '', '', {}, [], stack);
    for (const [object, property, component, keys, flags = 4, slopes = [0, 0]] of curves) {
      const node = this.add('AnimationCurveNode', '', '', {}, [], base);
      this.connect(node, object, property);
      const arrays = [
        record('KeyTime', [BigInt64Array.from(keys, ([time]) => ticks(time))]),
        record('KeyValueFloat', [Float32Array.from(keys, ([, value]) => value)]),
        ints('KeyAttrFlags', [flags]),
        record('KeyAttrDataFloat', [Float32Array.of(...slopes, 0, 0)]),
        ints('KeyAttrRefCount', [keys.length]),
      ];
      this.add('AnimationCurve', '', '', {}, arrays, node, `d|${component}`);
    }
  }
  records(version) {
    return [
      record(
        'FBXHeaderExtension',
        [],
        record('FBXVersion', [version]),
        record('SceneInfo', [], properties({ 'LastSaved|ApplicationName': this.application })),
      ),
      record('GlobalSettings', [], properties(this.settings)),
      record('Objects', [], this.objects),
      record('Connections', [], this.connections),
    ];
  }
}

/** A textured, skinned quad with a shape and a clip. */
export function fullScene() {
  const scene = new SceneBuilder();
  const hips = scene.node('Hips');
  const head = scene.node('頭 "1"', { 'Lcl Translation': [0, 1, 0] }, hips);
  const { model, geometry } = scene.mesh('Body', {
    points: [0, 0, 0, 1, 0, 0, 1, 2, 0, 0, 2, -1.5e-7],
    polygons: [[0, 1, 2, 3]],
    layers: [layer('UV', 'ByVertice', [0, 0, 1, 0, 1, 1, 0, 1]), layer('Normal', 'AllSame', [0, 0, 1])],
  });
  scene.texture(
    'C:\\Users\\a\\skin.png',
    scene.material('Skin', model, { DiffuseColor: [0.8, 0.8, 0.8] }),
    'DiffuseColor',
  );
  scene.skin(geometry, [
    [hips, shifted(0, 0, 0), { 0: 1, 1: 1, 2: 0.25 }],
    [head, shifted(0, -1, 0), { 2: 0.75, 3: 1 }],
  ]);
  const smile = scene.channel('blendShape1.Smile', geometry, [[100, 0, [0, 0, 2]]]);
  scene.clip(
    'Nod',
    [1, 3],
    [
      [
        head,
        'Lcl Rotation',
        'Z',
        [
          [1, 0],
          [3, 360],
        ],
      ],
      [
        smile,
        'DeformPercent',
        'DeformPercent',
        [
          [1, 0],
          [3, 100],
        ],
        8,
        [200, 0],
      ],
    ],
  );
  return scene;
}

const arrayTypes = { Float64Array: 'd', Float32Array: 'f', Int32Array: 'i', BigInt64Array: 'l' };

export function binaryFbx(scene, { version = 7400, compress = true } = {}) {
  const bytesOf = (array) => new Uint8Array(array.buffer);
  const writeValue = (out, value) => {
    if (typeof value === 'bigint') return out.raw('L', bytesOf(BigInt64Array.of(value)));
    if (typeof value === 'number') return out.raw('D', bytesOf(Float64Array.of(value)));
    const type = arrayTypes[value.constructor.name];
    if (type) {
      const stored = compress ? zlibSync(bytesOf(value)) : bytesOf(value);
      return out
        .raw(type)
        .int(4, value.claimed ?? value.length, Number(compress), stored.length)
        .raw(stored);
    }
    const bytes = Buffer.from(value.kind ? `${value.name}\0\x01${value.kind}` : value);
    return out
      .raw(Buffer.isBuffer(value) ? 'R' : 'S')
      .int(4, bytes.length)
      .raw(bytes);
  };
  const size = version >= 7500 ? 8 : 4;
  const out = new Writer().raw('Kaydara FBX Binary  \0\x1a\0').int(4, version);
  const write = ({ name, values, children }) => {
    const start = out.bytes.length;
    out
      .zeros(size * 3)
      .int(1, name.length)
      .raw(name);
    const valuesStart = out.bytes.length;
    for (const value of values) writeValue(out, value);
    const valueBytes = out.bytes.length - valuesStart;
    children.forEach(write);
    if (children.length > 0) out.zeros(size * 3 + 1);
    for (const [field, value] of [out.bytes.length, values.length, valueBytes].entries()) {
      out.bytes.splice(start + field * size, 4, ...new Writer().int(4, value).bytes);
    }
  };
  scene.records(version).forEach(write);
  return out.zeros(size * 3 + 1 + 176).done();
}

export function asciiFbx(scene) {
  const show = (value, name) => {
    if (Buffer.isBuffer(value)) return `,\n "${value.toString('base64')}"`;
    if (name === 'KeyAttrDataFloat') return show(new Int32Array(value.buffer));
    if (ArrayBuffer.isView(value)) return `*${value.length} {\n a: ${value.join(',\n')}\n}`;
    if (value.kind) return show(`${value.kind}::${value.name}`);
    return typeof value === 'string' ? `"${value.replaceAll('"', '&quot;')}"` : String(value);
  };
  const write = ({ name, values, children }) =>
    `${name}: ${values.map((value) => show(value, name)).join(', ')}${children.length ? ` {\n${children.map(write).join('')}}` : ''} ; note\r\n`;
  return Buffer.from(`; FBX 7.4.0 project file\n${scene.records(7400).map(write).join('')}`);
}
