import { appendAccessor, appendBufferView, dataUri, writeGlb } from '@celkit/gltf-io';
import draco from 'draco3dgltf';
import { generateTangents } from 'mikktspace';
import { BufferAttribute, PlaneGeometry, SphereGeometry } from 'three';
import { describe, expect, it } from 'vitest';
import { gather } from '../src/gltf/vertexSet.ts';
import { bakeGltf } from '../src/index.ts';
import { at, bake, cube, expectClose, model, unitPositions } from './meshes.ts';

const corners = unitPositions(cube().attributes.position.array);
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

function faces(from, to) {
  const geometry = cube();
  return geometry.setIndex([...geometry.index.array.subarray(6 * from, 6 * to)]);
}

function withNormalMap(gltf) {
  gltf.json.images = [{ uri: dataUri(Buffer.from(PIXEL, 'base64'), 'image/png') }];
  gltf.json.textures = [{ source: 0 }];
  gltf.json.materials = [{ normalTexture: { index: 0 } }];
  gltf.json.meshes[0].primitives[0].material = 0;
  return gltf;
}

describe('welding', () => {
  it('spans primitives, even those that are not written to', async () => {
    const gltf = model([faces(0, 1), faces(1, 6)]);
    gltf.json.materials = [{ name: 'Skin' }];
    gltf.json.meshes[0].primitives[0].material = 0;
    const { parts } = await bake(gltf, { materials: ['Skin'] });
    expectClose(parts[0].floats('_SMOOTH_NORMAL'), corners);
    expect(parts[1].floats('_SMOOTH_NORMAL')).toBeUndefined();
  });

  it('keeps one copy of vertices that primitives share', async () => {
    const gltf = model([faces(0, 3), faces(3, 6)]);
    const [first, second] = gltf.json.meshes[0].primitives;
    second.attributes = { ...first.attributes };
    const { primitives, parts } = await bake(gltf);
    expect(primitives[0].attributes).toEqual(primitives[1].attributes);
    expectClose(parts[1].floats('_SMOOTH_NORMAL'), corners);
  });

  it('spans meshes on request, through a mirroring transform', async () => {
    const gltf = model([faces(1, 6)], [faces(1, 2).translate(5, 0, 0)]);
    Object.assign(gltf.json.nodes[1], { translation: [5, 0, 0], scale: [-1, 1, 1] });
    const face = async (weld) => (await bake(gltf, { weld })).parts[1].floats('_SMOOTH_NORMAL').subarray(12, 24);
    expectClose((await face('mesh')).subarray(0, 3), [-1, 0, 0]);
    expectClose(await face('scene'), corners.subarray(12, 24));
  });

  it("closes the seams that Draco's rounding opens between primitives", async () => {
    const encoding = await draco.createEncoderModule();
    const halves = [0, 1].map((half) => new SphereGeometry(1, 6, 6, half ? 1 : 0, half ? 2 * Math.PI - 1 : 1, 0.3, 2));
    const gltf = model(halves.map((half) => half.deleteAttribute('normal').deleteAttribute('uv')));
    gltf.json.extensionsUsed = gltf.json.extensionsRequired = ['KHR_draco_mesh_compression'];
    for (const [index, { attributes, index: indices }] of halves.entries()) {
      const [mesh, builder] = [new encoding.Mesh(), new encoding.MeshBuilder()];
      const [encoder, out] = [new encoding.Encoder(), new encoding.DracoInt8Array()];
      builder.AddFacesToMesh(mesh, indices.count / 3, Uint32Array.from(indices.array));
      const id = builder.AddFloatAttribute(mesh, encoding.POSITION, 49, 3, attributes.position.array);
      encoder.SetAttributeQuantization(encoding.POSITION, 11);
      const bytes = Uint8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, i) => out.GetValue(i));
      const compressed = { bufferView: appendBufferView(gltf, bytes), attributes: { POSITION: id } };
      gltf.json.meshes[0].primitives[index].extensions = { KHR_draco_mesh_compression: compressed };
    }
    const shared = async (options) => {
      const [a, b] = (await bake(gltf, options)).parts.map((part) => part.floats('_SMOOTH_NORMAL'));
      const key = (normals, vertex) => at(normals, vertex).toArray().join();
      const keys = new Set(Array.from({ length: 49 }, (_, vertex) => key(a, vertex)));
      return Array.from({ length: 49 }).filter((_, vertex) => keys.has(key(b, vertex))).length;
    };
    expect(await shared({ tolerance: 1e-5 })).toBeLessThan(14);
    expect(await shared({})).toBe(14);
  });
});

describe('storage', () => {
  const painted = () => cube().setAttribute('COLOR_0', new BufferAttribute(new Uint8Array(96).fill(51), 4, true));

  it.each([
    ['color', [0.78868, 0.78868, 0.78868, 0.2]],
    ['color-rg', [2 / 3, 2 / 3, 0.2, 0.2]],
  ])('%s needs force over painted colours, and keeps the other channels', async (store, expected) => {
    await expect(bake(model([painted()]), { store })).rejects.toThrow('mesh 0 already has COLOR_0; use --force');
    const { parts } = await bake(model([painted()]), { store, force: true });
    expectClose(parts[0].floats('COLOR_0').subarray(0, 4), expected);
  });

  it('uses one UV set for the whole file, and the same one next time', async () => {
    const { attribute, bytes, parts } = await bake(model([cube(), cube().deleteAttribute('uv')]), { store: 'uv' });
    expect(attribute).toBe('TEXCOORD_1');
    expect(parts[1].floats('TEXCOORD_1')).toEqual(parts[0].floats('TEXCOORD_1'));
    await expect(bake(bytes, { store: 'uv' })).rejects.toThrow('already has TEXCOORD_1');
  });

  it("spares a normal map's tangents, though the file has none", () =>
    expect(bake(withNormalMap(model([cube()])), { store: 'tangent' })).rejects.toThrow('normal map'));

  it('stops morph targets from bending what it overwrote', async () => {
    const gltf = model([cube()]);
    const NORMAL = appendAccessor(gltf, new Float32Array(72).fill(0.4), 'VEC3', { use: 'vertices' });
    gltf.json.meshes[0].primitives[0].targets = [{ NORMAL }];
    const { parts, warnings } = await bake(gltf, { bake: 'spherical-normals', blend: 0.75, force: true });
    expectClose(parts[0].floats('NORMAL', 0), new Float32Array(72).fill(0.1));
    expect(warnings).toEqual([expect.stringContaining('morph targets')]);
  });

  it('records each bake beside other extras, and refuses a newer record', async () => {
    const gltf = model([cube()]);
    gltf.json.asset.extras = { author: 'A' };
    const { json } = await bake((await bake(gltf)).bytes, { attribute: 'COLOR_1', space: 'tangent' });
    const attributes = {
      _SMOOTH_NORMAL: { bake: 'smooth-normals', store: 'attribute', space: 'object' },
      COLOR_1: { bake: 'smooth-normals', store: 'color', space: 'tangent' },
    };
    expect(json.asset.extras).toEqual({ author: 'A', celkitSmoothNormals: { version: 1, attributes } });
    gltf.json.asset.extras = { celkitSmoothNormals: { version: 2 } };
    await expect(bake(gltf)).rejects.toThrow('newer release');
  });

  it('keeps tangent space and bakes into the tangent apart', async () => {
    const inTangent = await bake(model([cube()]), { store: 'tangent' });
    await expect(bake(inTangent.bytes, { space: 'tangent' })).rejects.toThrow('TANGENT holds smooth normals');
    const inSpace = await bake(model([cube()]), { space: 'tangent' });
    expect((await bake(inSpace.bytes, { store: 'tangent', force: true })).warnings[0]).toContain('bake it again');
  });
});

describe('missing frames', () => {
  function mirroredSheet() {
    const geometry = new PlaneGeometry(2, 2, 4, 2);
    const { position, uv } = geometry.attributes;
    for (let vertex = 0; vertex < uv.count; vertex++) {
      position.setZ(vertex, 0.3 * Math.sin(vertex));
      uv.setXY(vertex, Math.abs(position.getX(vertex)), 1 - uv.getY(vertex));
    }
    geometry.computeVertexNormals();
    return geometry;
  }

  it("match MikkTSpace's own at each corner of a normal-mapped mesh, whose morphs follow the split", async () => {
    const gltf = withNormalMap(model([mirroredSheet()]));
    const [primitive] = gltf.json.meshes[0].primitives;
    primitive.targets = [{ POSITION: primitive.attributes.POSITION }];
    const { floats, triangles, vertexCount } = (await bake(gltf, { space: 'tangent' })).parts[0];
    const { position, normal, uv } = mirroredSheet().toNonIndexed().attributes;
    const expected = generateTangents(position.array, normal.array, uv.array).map((x, i) => (i % 4 === 3 ? -x : x));
    expect(vertexCount).toBe(18);
    expectClose(gather(floats('TANGENT'), 4, triangles), expected, 1e-3);
    expect(gather(floats('POSITION'), 3, triangles)).toEqual(position.array);
    expect(floats('POSITION', 0)).toEqual(floats('POSITION'));
  });

  it('cost no vertices without a normal map', async () => {
    expect((await bake(model([mirroredSheet()]), { space: 'tangent' })).parts[0].vertexCount).toBe(15);
  });

  it('keep a mesh without normals looking flat', async () => {
    const geometry = mirroredSheet().deleteAttribute('normal');
    const { floats, triangles } = (await bake(model([geometry]), { store: 'tangent' })).parts[0];
    const flat = geometry.toNonIndexed();
    flat.computeVertexNormals();
    expectClose(gather(floats('NORMAL'), 3, triangles), flat.attributes.normal.array, 1e-3);
  });
});

describe('spherical bakes', () => {
  it('centre on the head of a VRM, above its bone', async () => {
    const gltf = model([cube().translate(0, 1, 3)]);
    gltf.json.nodes.push({ translation: [0, 1, 2] });
    gltf.json.extensionsUsed = ['VRMC_vrm'];
    gltf.json.extensions = { VRMC_vrm: { humanoid: { humanBones: { head: { node: 1 } } } } };
    const { center, parts } = await bake(gltf, { bake: 'spherical-normals', force: true });
    expect(center).toEqual([0, 1.5, 2]);
    expectClose(parts[0].floats('NORMAL').subarray(0, 3), unitPositions([1, 0.5, 2]));
  });

  it('are round in the scene, whatever the node does to the mesh', async () => {
    const gltf = model([cube()]);
    Object.assign(gltf.json.nodes[0], { scale: [-2, 1, 1], translation: [9, 0, 0] });
    // The first vertex stands at (-2, 1, 1) from the centre, where the meridian runs along (2, 5, -1).
    const normals = await bake(gltf, { bake: 'spherical-normals', store: 'attribute' });
    expectClose(normals.parts[0].floats('_SPHERICAL_NORMAL').subarray(0, 3), unitPositions([4, 1, 1]));
    const tangents = await bake(gltf, { bake: 'spherical-tangents' });
    expectClose(tangents.parts[0].floats('TANGENT').subarray(0, 4), [...unitPositions([-1, 5, -1]), 1]);
  });
});

describe('mistakes', () => {
  it.each([
    [{ store: 'rgb' }, 'store must be one of'],
    [{ store: 'tangent', space: 'tangent' }, 'cannot be stored in the tangent'],
    [{ attribute: 'POSITION' }, 'attribute must be an underscore'],
    [{ blend: 0.5 }, 'blend does not apply'],
    [{ meshes: ['Hair'] }, 'has no mesh "Hair"; it has 0'],
  ])('%j is refused', (options, message) => expect(bake(model([cube()]), options)).rejects.toThrow(message));

  it('a position that is not finite is refused by mesh and vertex', async () => {
    const geometry = cube();
    geometry.attributes.position.setX(5, Number.NaN);
    await expect(bake(model([geometry]))).rejects.toThrow('mesh 0: the position of vertex 5 is not finite');
  });

  it('a model over the limit is refused before it is read', async () => {
    const gltf = model([cube(), cube()]);
    for (const { indices } of gltf.json.meshes[0].primitives) gltf.json.accessors[indices].count = 45e6;
    await expect(bakeGltf(writeGlb(gltf))).rejects.toThrow('has 30000000 triangles; the limit is 20000000');
  });
});
