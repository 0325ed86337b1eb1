import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { modelFiles } from '../../cli/modelFiles.ts';
import { loadCharacter } from '../../src/load/index.ts';
import { binaryFbx, fullScene } from './fbxFiles.ts';
import { file, png } from './helpers.ts';
import { pmx } from './mmdFiles.ts';

const image = png(1, 2, 3, 4);
const using = (...textures) =>
  pmx({ textures, materials: textures.map((_, texture) => ({ texture, count: texture === 0 ? 3 : 0 })) });

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'celkit-files-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  const list = (path, extras = []) =>
    modelFiles(join(root, path), extras).map(({ absolutePath }) => relative(root, absolutePath).replaceAll('\\', '/'));
  return { root, list };
}

it('lists the model, then what it names and the images beside it, so that they resolve as in a drop', async () => {
  const wanted = {
    'pack/girl/a.pmx': using('..\\Shared\\SKIN.png', 'shine.spa', '髪\\a.png', 'C:\\old\\moved.png'),
    'pack/shared/skin.png': image,
    'pack/girl/shine.spa': image,
    'pack/girl/敮/a.png': image,
    'pack/girl/tex/moved.png': image,
    'pack/girl/photo.png': image,
    'pack/girl/tex/Body_LightMap.png': image,
  };
  const { root, list } = folderWith({ ...wanted, 'pack/girl/other/Ramp.png': image });
  expect(list('pack/girl/a.pmx')).toEqual(Object.keys(wanted));
  const files = modelFiles(join(root, 'pack/girl/a.pmx')).map(({ path, absolutePath }) =>
    file(path, readFileSync(absolutePath)),
  );
  const { images, warnings } = await loadCharacter(files[0], files);
  expect([images.length, warnings]).toEqual([5, []]);
});

it('serves no file that is not an image, lies far away, or is reached through a link to elsewhere', () => {
  const { root, list } = folderWith({ 'a/b/c/notes.txt': 'private', 'far.png': image });
  writeFileSync(
    join(root, 'a/b/c/m.pmx'),
    using('notes.txt', '../../../far.png', join(root, 'far.png'), 'one.png', 'two.png'),
  );
  symlinkSync(join(root, 'far.png'), join(root, 'a/b/c/one.png'));
  symlinkSync(join(root, 'a/b/c/notes.txt'), join(root, 'a/b/c/two.png'));
  expect(list('a/b/c/m.pmx')).toEqual(['a/b/c/m.pmx']);
});

it("serves only buffers named as such, from the model's own folder", () => {
  const buffers = ['data/own%20one.bin', 'notes.txt', '../outside.bin', 'link.bin'].map((uri) => ({ uri }));
  const { root, list } = folderWith({
    'm/a.gltf': JSON.stringify({ buffers }),
    'm/data/own one.bin': '1',
    'm/notes.txt': '2',
    'outside.bin': '3',
  });
  symlinkSync(join(root, 'm/notes.txt'), join(root, 'm/link.bin'));
  expect(list('m/a.gltf')).toEqual(['m/a.gltf', 'm/data/own one.bin']);
});

it('picks the best model of a folder, or its zip, and adds extra paths', () => {
  const { root, list } = folderWith({
    'm/x/prop.pmx': pmx(),
    'm/x/girl.pmx': using('a.png'),
    'm/y/a.png': image,
    'z/m.zip': '',
    'z/Mask.png': image,
    'dance.vmd': '',
  });
  expect(list('m')).toEqual(['m/x/girl.pmx', 'm/y/a.png']);
  expect(list('z', [join(root, 'dance.vmd'), 'mask.png', 'gone.png'])).toEqual(['z/m.zip', 'z/Mask.png', 'dance.vmd']);
});

it("serves an FBX's textures and JSON from its project's other folders, and from no others", () => {
  const wanted = {
    'Assets/Models/a.fbx': binaryFbx(fullScene()),
    'Assets/Textures/Girl/skin.png': image,
    'Assets/Textures/Girl/skin_LightMap.png': image,
    'Assets/Materials/Skin.json': '{}',
  };
  const { list } = folderWith({ ...wanted, 'Assets/Scenes/photo.png': image, 'Assets/Scenes/keys.json': '{}' });
  expect(list('Assets/Models/a.fbx')).toEqual(Object.keys(wanted));
});

it('says what is wrong with a path', () => {
  const { list } = folderWith({ 'empty/readme.txt': '' });
  expect(() => list('gone.vrm')).toThrow(/gone\.vrm: no such file/);
  expect(() => list('empty')).toThrow(/empty: the folder holds no/);
});
