import { describe, expect, it } from 'vitest';
import * as io from '../src/index.ts';

const text = (value) => new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value));
const asset = { version: '2.0' };

function withAccessor(bytes, accessor, view = {}) {
  const gltf = io.createGltf();
  gltf.json.accessors = [{ bufferView: io.appendBufferView(gltf, Uint8Array.from(bytes), view), ...accessor }];
  return gltf;
}

function pentagon(mode?: number) {
  const gltf = io.createGltf();
  const POSITION = io.appendAccessor(gltf, new Float32Array(15), 'VEC3');
  const indices = io.appendAccessor(gltf, Uint8Array.of(0, 1, 2, 3, 4), 'SCALAR');
  const primitive = { attributes: { POSITION }, indices, mode };
  gltf.json.meshes = [{ primitives: [primitive] }];
  return { gltf, primitive };
}

describe('accessors', () => {
  it('reads interleaved data at an odd offset', () => {
    const accessor = { componentType: 5123, type: 'SCALAR', count: 2, byteOffset: 1 };
    expect([...io.readFloats(withAccessor([9, 1, 1, 9, 9, 2, 0], accessor, { byteStride: 4 }), 0)]).toEqual([257, 2]);
  });

  it('normalises signed and unsigned integers', () => {
    const read = (componentType) =>
      io.readFloats(withAccessor([127, 128, 255], { componentType, type: 'VEC3', count: 1, normalized: true }), 0);
    expect(read(5120)).toEqual(Float32Array.of(1, -1, -1 / 127));
    expect(read(5121)).toEqual(Float32Array.of(127 / 255, 128 / 255, 1));
  });

  it("skips the padding of a matrix's columns", () => {
    const gltf = withAccessor([1, 2, 0, 0, 3, 4, 0, 0], { componentType: 5121, type: 'MAT2', count: 1 });
    expect([...io.readFloats(gltf, 0)]).toEqual([1, 2, 3, 4]);
  });

  it('applies sparse values, with or without a base, and leaves the file alone', () => {
    const indices = { bufferView: 0, byteOffset: 3, componentType: 5121 };
    const sparse = { count: 1, indices, values: { bufferView: 0, byteOffset: 4 } };
    const gltf = withAccessor([5, 6, 7, 1, 99], { componentType: 5121, type: 'SCALAR', count: 3, sparse });
    expect([...io.readFloats(gltf, 0)]).toEqual([5, 99, 7]);
    expect(gltf.buffers[0][1]).toBe(6);
    delete gltf.json.accessors[0].bufferView;
    expect([...io.readFloats(gltf, 0)]).toEqual([0, 99, 0]);
    gltf.json.accessors[0].count = 1;
    expect(() => io.readFloats(gltf, 0)).toThrow('a sparse index of 1');
  });

  it.each([
    [{ count: 5 }, 'accessor 0 ends at byte 5, but its data has only 4'],
    [{ count: 4e9 }, 'above the limit'],
    [{ count: 1.5 }, 'should be a whole number'],
    [{ byteOffset: -4 }, 'should be a whole number'],
    [{ bufferView: 3 }, 'bufferView 3 does not exist'],
    [{ bufferView: undefined, count: 5e7 }, 'has no data'],
    [{ type: 'constructor' }, 'unknown type'],
    [{ componentType: 1 }, 'unknown componentType'],
  ])('refuses %j', (change, message) => {
    const gltf = withAccessor([1, 2, 3, 4], { componentType: 5121, type: 'SCALAR', count: 4, ...change });
    expect(() => io.readAccessor(gltf, 0)).toThrow(message);
  });
});

describe('primitives', () => {
  it.each([
    [1, []],
    [4, [0, 1, 2]],
    [5, [0, 1, 2, 1, 3, 2, 2, 3, 4]],
    [6, [1, 2, 0, 2, 3, 0, 3, 4, 0]],
  ])('lists the triangles of mode %i', (mode, expected) => {
    const { gltf, primitive } = pentagon(mode);
    expect([...io.readPrimitive(gltf, primitive).triangles]).toEqual(expected);
  });

  it('refuses stray indices and attributes of the wrong length or type', () => {
    const { gltf, primitive } = pentagon();
    primitive.attributes.NORMAL = io.appendAccessor(gltf, new Float32Array(3), 'VEC3');
    primitive.attributes.TEXCOORD_0 = 0;
    const { floats } = io.readPrimitive(gltf, primitive);
    expect(() => floats('NORMAL')).toThrow('1 elements for 5 vertices');
    expect(() => floats('TEXCOORD_0')).toThrow('should be VEC2');
    gltf.json.accessors[0].count = 2;
    expect(() => io.readPrimitive(gltf, primitive)).toThrow('uses vertex 2');
  });
});

describe('nodes', () => {
  it('composes transforms, whatever the order of the nodes', () => {
    const parent = { children: [0], rotation: [0, 0, Math.SQRT1_2, Math.SQRT1_2], scale: [2, 1, 1] };
    const json = { asset, nodes: [{ translation: [1, 0, 3] }, parent, {}], scenes: [{ nodes: [1] }] };
    const tree = io.readNodeTree(json);
    expect(tree.worldMatrices[0].slice(12)).toEqual([0, 2, 3, 1].map((value) => expect.closeTo(value)));
    expect(io.sceneNodes(json, tree)).toEqual([1, 0]);
  });

  it('takes a deep chain, and refuses cycles and second parents', () => {
    const nodes = Array.from({ length: 20000 }, (_, i) => ({ children: i ? [i - 1] : [] }));
    expect(io.readNodeTree({ asset, nodes }).order[0]).toBe(19999);
    expect(() => io.readNodeTree({ asset, nodes: [{}, { children: [0, 1] }] })).toThrow('node 1 is its own ancestor');
    expect(() => io.readNodeTree({ asset, nodes: [{}, { children: [0] }, { children: [0] }] })).toThrow('two parents');
  });
});

describe('files', () => {
  it.each([
    ['', 'empty'],
    ['solid cube', 'not a glTF'],
    ['{"asset":', 'JSON is damaged'],
    [{ asset: { version: '1.0' } }, 'version 1.0'],
    [{ asset, meshes: [null] }, 'list of objects'],
    [{ asset, buffers: [{ uri: 'a%20b.bin', byteLength: 1 }] }, '"a b.bin", which is missing'],
    [{ asset, buffers: [{ uri: '%2Fa.bin', byteLength: 1 }] }, 'not a relative path'],
    [{ asset, buffers: [{ uri: 'file:a.bin', byteLength: 1 }] }, 'not a relative path'],
    [{ asset, buffers: [{ uri: 'data:;base64,AAAA', byteLength: 9 }] }, 'cut short'],
  ])('refuses %j', (content, message) => expect(io.parseGltf(text(content))).rejects.toThrow(message));

  it('refuses a GLB that is cut short', () =>
    expect(io.parseGltf(io.writeGlb(pentagon().gltf).subarray(0, -9))).rejects.toThrow('cut short'));

  it('reads a .gltf that starts with a byte order mark', async () => {
    expect((await io.parseGltf(text(`\ufeff${JSON.stringify({ asset })}`))).json).toEqual({ asset });
  });

  it.each([io.writeGlb, io.writeGltf])('reads back what writer %# wrote, with attributes aligned', async (write) => {
    const gltf = io.createGltf();
    io.appendBufferView(gltf, Uint8Array.of(1));
    io.appendAccessor(gltf, Int8Array.of(1, -2, 3, 4, 5, -6), 'VEC3', { use: 'vertices', bounds: true });
    const back = await io.parseGltf(write(gltf));
    expect([...io.readFloats(back, 0)]).toEqual([1, -2, 3, 4, 5, -6]);
    expect(back.json.bufferViews[1]).toMatchObject({ buffer: 0, byteOffset: 4, byteStride: 4 });
    expect(back.json.accessors[0]).toMatchObject({ min: [1, -2, -6], max: [4, 5, 3] });
  });

  it('keeps -0, 64-bit ids and unknown chunks', async () => {
    const source =
      '{"asset":{"version":"2.0"},"extras":[-0.0,9007199254740993001,9007199254740993002,"9007199254740993000"]}';
    const gltf = await io.parseGltf(text(source));
    gltf.otherChunks = [Uint8Array.of(4, 0, 0, 0, 65, 66, 67, 68, 1, 2, 3, 4)];
    const glb = io.writeGlb(await io.parseGltf(io.writeGlb(gltf)));
    expect(new TextDecoder().decode(glb)).toContain(source);
    expect(glb.slice(-12)).toEqual(gltf.otherChunks[0]);
  });
});
