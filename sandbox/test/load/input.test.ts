import { serveLocally } from '@celkit/gpu-test/browser';
import { encodePng } from '@celkit/sdf-gen';
import { zipSync } from 'fflate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expandInput, inputFromUrl, listModels, loadCharacter } from '../../src/load/index.ts';
import { glb } from './gltfFiles.ts';
import { file, hex, load, png, texel, Writer, zip } from './helpers.ts';
import { pmd, pmx } from './mmdFiles.ts';

const image = png(1, 2, 3, 4);
const decoy = png(9, 9, 9, 9);
const using = (...textures) =>
  pmx({ textures, materials: textures.map((_, texture) => ({ texture, count: texture === 0 ? 3 : 0 })) });
const loadBest = (files) => loadCharacter(listModels(files)[0], files);
const paths = (files) => files.map(({ path }) => path);

describe('texture paths', () => {
  it.each([
    ['Tex\\Skin.PNG', 'm/model/tex/skin.png', 'm/model/skin.png'],
    ['..\\shared\\.\\a.png', 'm/shared/a.png', 'm/model/a.png'],
    ['a.png', 'm/model/a.png', 'm/model/A.png'],
    ['ボディ.png', 'm/model/ボディ.png'.normalize('NFD'), 'm/model/ホティ.png'],
    ['tex/a.png', 'm/model/a.png', 'm/a.png'],
    ['C:\\Users\\me\\tex\\a.png', 'm/model/tex/a.png', 'm/model/old/a.png'],
    ['a.tga', 'm/model/a.png', 'm/model/a.sph'],
    ['髪.png', 'm/model/敮.png', 'm/model/顔.png'],
    ['髪.png', 'm/model/ö».png', 'm/model/顔.png'],
    ['头发.png', 'm/model/ﾍｷｷ｢.png', 'm/model/脸.png'],
  ])('finds %s as %s', async (reference, path, other) => {
    const character = await load('m/model/a.pmx', using(reference), [file(other, decoy), file(path, image)]);
    expect([texel(character, 0), character.warnings]).toEqual([[1, 2, 3, 4], []]);
  });

  it("warns of a missing or damaged texture, and does not borrow another model's", async () => {
    const others = [file('b/b.pmx'), file('b/face.png', decoy), file('a/hair.png', 'text')];
    const { warnings, images } = await load('a/a.pmx', using('face.png', 'hair.png'), others);
    expect(warnings).toEqual([
      expect.stringMatching(/"face\.png".*missing/),
      expect.stringMatching(/"hair\.png".*not a PNG/),
    ]);
    expect(images).toEqual([]);
  });

  it("adds painted maps and a look's images, and reports rising progress", async () => {
    const wanted = [
      'art/body.png',
      'art/Body_LightMap.png',
      'Face_SDF.png',
      'Textures/Hair_Warm_Ramp.png',
      'x/mask.png',
    ];
    const unwanted = ['preview.png', 'other/Body_LightMap.png', 'LightMap.txt'];
    const others = [...wanted, ...unwanted].map((path) => file(`m/${path}`, image));
    const fractions = [];
    const options = { extraImages: ['X\\Mask.png', 'gone.png'], onProgress: (_, fraction) => fractions.push(fraction) };
    const { images, warnings } = await load('m/a.pmx', using('art/body.png'), others, options);
    expect(images.map(({ name }) => name).sort()).toEqual([...wanted, 'X\\Mask.png'].sort());
    expect(warnings).toEqual([expect.stringContaining('"gone.png"')]);
    expect([fractions[0], fractions.at(-1), fractions]).toEqual([0, 1, fractions.toSorted()]);
  });

  it("takes only a face map in the model's UVs from among sdf-gen's files", async () => {
    const map = { data: Float32Array.of(0.5), width: 1, height: 1 };
    const others = [
      file('face_sdf.png', encodePng(map)),
      file('baked_sdf.png', encodePng({ ...map, projection: { centre: [0, 0, 0], scale: 1, near: 1 } })),
      file('sdf_030.png', encodePng({ ...map, data: Uint8Array.of(255) })),
    ];
    const { images, warnings } = await load('a.pmx', pmx(), others);
    expect(images.map(({ name }) => name)).toEqual(['face_sdf.png']);
    expect(warnings).toEqual([expect.stringMatching(/"baked_sdf\.png".*UVs/)]);
  });
});

describe('zips', () => {
  it.each([
    ['Shift-JIS', 'テクスチャ\\表情.png', '8365834e835883608383' + '2f' + '955c8fee'],
    ['GBK', '贴图\\头发.png', 'ccf9cdbc' + '2f' + 'cdb7b7a2'],
    ['GBK that is also valid Shift-JIS', '头发.png', 'cdb7b7a2'],
    ['unflagged UTF-8', '髪.png', 'e9abaa'],
  ])('reads names in %s', async (_, reference, name) => {
    const entries = [
      { name: 'a.pmx', data: using(reference) },
      { name: [...hex(name), ...Buffer.from('.png')], data: image, method: 0 },
    ];
    const files = await expandInput([file('m.zip', zip(entries))]);
    expect(paths(files)).toEqual(['m.zip/a.pmx', `m.zip/${reference.replace('\\', '/')}`]);
    expect(texel(await loadBest(files), 0)).toEqual([1, 2, 3, 4]);
  });

  it('finds a texture even where the encoding is guessed wrong', async () => {
    const korean = [...hex('b8d3b8ae'), ...Buffer.from('.png')];
    const files = await expandInput([
      file(
        'm.zip',
        zip([
          { name: 'a.pmx', data: using('머리.png') },
          { name: korean, data: image },
        ]),
      ),
    ]);
    expect(texel(await loadBest(files), 0)).toEqual([1, 2, 3, 4]);
  });

  it('reads Unicode name fields and zip64 sizes', async () => {
    const extra = new Writer()
      .int(2, 0x7075, 8)
      .zeros(5)
      .raw(Buffer.from('髪'))
      .int(2, 1, 8)
      .int(4, image.length, 0).bytes;
    const [only] = await expandInput([file('m.zip', zip([{ name: '?', data: image, size: -1, extra }]))]);
    expect([only.path, only.content.size]).toEqual(['m.zip/髪', image.length]);
  });

  it('opens a zip in a zip, drops clutter, and keeps paths inside', async () => {
    const inner = zipSync({ 'a.pmx': pmx(), '../../b.png': image, empty: new Uint8Array(0), folder: {} });
    const files = await expandInput([file('m.zip', zipSync({ 'in.zip': inner, '__MACOSX/._in.zip': image }))]);
    expect(paths(files)).toEqual(['m.zip/in.zip/a.pmx', 'm.zip/in.zip/b.png', 'm.zip/in.zip/empty']);
  });

  it('passes over a locked zip of extras beside a model, but not one that may hold the model', async () => {
    const locked = zip([{ name: 'source.txt', data: image, flags: 1 }]);
    const inZip = await expandInput([file('m.zip', zipSync({ 'extras.zip': locked, 'a.pmx': pmx() }))]);
    const inFolder = await expandInput([file('m/extras.zip', locked), file('m/a.pmx', pmx())]);
    expect(paths([...inZip, ...inFolder])).toEqual(['m.zip/a.pmx', 'm/a.pmx']);
    await expect(expandInput([file('m.zip', zipSync({ 'in.zip': locked }))])).rejects.toThrow(/in\.zip: .*password/);
    await expect(expandInput([file('tex.zip', locked), file('a.pmx', pmx())])).rejects.toThrow('password');
  });

  it('unpacks no more than an entry declares', async () => {
    const [only] = await expandInput([file('m.zip', zip([{ name: 'a', data: new Uint8Array(5e6), size: 10 }]))]);
    expect(only.content.size).toBe(10);
  });

  const entry = { name: 'a.pmx', data: pmx() };
  it.each([
    ['', 'the file is empty'],
    ['Rar!\x1a\x07', 'it is a RAR archive'],
    [zip([entry]).subarray(0, 90), 'truncated'],
    [zip([{ ...entry, size: 2 ** 30 }]), 'over the limit'],
    [zip(Array(3).fill({ ...entry, size: 2 ** 29 })), 'unpacked bytes are over the limit'],
    [zip([{ ...entry, size: 9000 }]), 'a.pmx: truncated or damaged'],
    [zip([{ ...entry, flags: 1 }]), 'password'],
    [zip([{ ...entry, method: 14 }]), 'method 14'],
  ])('refuses bad zip %#', async (bytes, cause) => {
    await expect(expandInput([file('m.zip', bytes)])).rejects.toThrow(new RegExp(`^m\\.zip: .*${cause}`));
  });
});

describe('choosing a model', () => {
  it('lists the character before its props, and PMX before PMD', () => {
    const sizes = { 'sword.pmx': 10, 'girl.pmd': 110, 'girl.PMX': 100, '._girl.pmx': 999, 'readme.txt': 999 };
    const files = Object.entries(sizes).map(([path, size]) => file(path, new Uint8Array(size)));
    expect(paths(listModels(files))).toEqual(['girl.PMX', 'girl.pmd', 'sword.pmx']);
  });

  it.each([
    [['a.png', 'girl.blend'], /^girl\.blend: .*Blender.*glTF/],
    [['girl.vroid'], /export it from there as VRM/],
    [['m.zip/a.png', 'm.zip/b.png'], /^m\.zip: no model among 2 files/],
    [[], /No files/],
  ])('says why %j holds no model', (names, message) => {
    expect(() => listModels(names.map((name) => file(name)))).toThrow(message);
  });

  it.each([
    ['a.vrm', '', 'the file is empty'],
    ['a.glb', image, 'it is a PNG image, not a glTF, GLB or VRM model'],
    ['a.pmx', pmd(), 'it is a PMD model, not a PMX model; correct its extension'],
    ['a.glb', 'Kaydara FBX Binary  \0', 'it is an FBX model, not a glTF, GLB or VRM model; correct its extension'],
    ['a.vrm', 'version https://git-lfs.github.com/spec/v1', 'it is a Git LFS pointer'],
  ])('explains mislabelled file %#', async (name, bytes, cause) => {
    await expect(load(name, bytes)).rejects.toThrow(`${name}: ${cause}`);
  });
});

describe('URLs', () => {
  /** A route is a body, or an address to redirect to. */
  async function serve(routes) {
    const requests = [];
    const server = await serveLocally((request, response) => {
      const path = decodeURIComponent(request.url);
      const route = routes[path];
      requests.push(path);
      if (route?.location) response.writeHead(302, route).end();
      else response.writeHead(route ? 200 : 404).end(route);
    });
    onTestFinished(server.close);
    return { url: server.url, requests };
  }

  it('fetches siblings by relative path, following redirects within the origin', async () => {
    const { url } = await serve({
      '/m/a b.pmx': using('..\\tex\\顔 #1.png', 'gone.png'),
      '/tex/顔 #1.png': { location: '/new.png' },
      '/new.png': image,
    });
    const character = await loadBest(structuredClone(await inputFromUrl(`${url}m/a%20b.pmx`)));
    expect([character.fileName, texel(character, 0)]).toEqual(['a b.pmx', [1, 2, 3, 4]]);
    expect(character.warnings).toEqual([expect.stringMatching(/"gone\.png".*404/)]);
  });

  it('never reaches another origin', async () => {
    const other = await serve({ '/a.png': image });
    const target = `${other.url}a.png`;
    const references = [
      target,
      target.replace('http:', ''),
      target.replace('http://', '\\\\'),
      target.replace('http://', '/\\'),
      'moved.png',
    ];
    const { url } = await serve({ '/a.pmx': using(...references), '/moved.png': { location: target } });
    const { images, warnings } = await loadBest(await inputFromUrl(`${url}a.pmx`));
    const dropped = await load('a.pmx', using(target));
    expect([other.requests, images, warnings.length]).toEqual([[], [], 5]);
    expect(dropped.warnings).toEqual([expect.stringContaining('another origin')]);
  });

  it('fetches as a buffer only what is named like one', async () => {
    const gltf = (uri) => JSON.stringify({ asset: { version: '2.0' }, buffers: [{ uri, byteLength: 1 }] });
    const { url, requests } = await serve({ '/a.gltf': gltf('account.json'), '/account.json': '{}' });
    await expect(loadBest(await inputFromUrl(`${url}a.gltf`))).rejects.toThrow(/^a\.gltf: .*"account\.json"/);
    expect(requests).toEqual(['/a.gltf']);
  });

  it('recognises a download with no extension, and explains a failure', async () => {
    const { url } = await serve({ '/one': zipSync({ 'a.pmx': pmx() }), '/two': glb(), '/page': '<html></html>' });
    expect(paths([...(await inputFromUrl(`${url}one`)), ...(await inputFromUrl(`${url}two`))])).toEqual([
      'one.zip/a.pmx',
      'two.glb',
    ]);
    await expect(inputFromUrl(`${url}page`)).rejects.toThrow('it is a web page');
    await expect(inputFromUrl(`${url}a.vrm`)).rejects.toThrow(`${url}a.vrm: the server answered 404`);
    await expect(inputFromUrl('data:,a.vrm')).rejects.toThrow('not an http or https URL');
  });

  it('fetches a listed file only when it is needed', async () => {
    const { url, requests } = await serve({ '/1': image, '/2': image });
    const listed = [
      { path: 'a.png', content: { url: `${url}1` } },
      { path: 'b.jpg', content: { url: `${url}2` } },
    ];
    expect((await load('a.pmx', using('a.png', 'A.png'), listed)).images).toHaveLength(1);
    expect(requests).toEqual(['/1']);
  });
});
