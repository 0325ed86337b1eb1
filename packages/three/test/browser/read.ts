import { prepareCharacter } from '@celkit/character';
import { VRMLoaderPlugin } from '@pixiv/three-vrm';
import {
  AnimationMixer,
  BoxGeometry,
  CompressedTexture,
  DataTexture,
  LoadingManager,
  Mesh,
  MeshBasicMaterial,
  RGB_S3TC_DXT1_Format,
  RGBAFormat,
  Texture,
} from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { TGALoader } from 'three/addons/loaders/TGALoader.js';
import { loadCharacter } from '../../../../sandbox/src/load/index.ts';
import { addMaps } from '../../src/options.ts';
import { readModel } from '../../src/read/model.ts';
import { PixelReader } from '../../src/read/pixels.ts';

async function loadInThree(files) {
  const manager = new LoadingManager().setURLModifier(
    (url) => files.find(({ path }) => decodeURI(url).endsWith(path.replace(/.*\//, '')))?.content.url ?? url,
  );
  manager.addHandler(/\.tga$/i, new TGALoader(manager));
  const [{ path, content }] = files;
  if (/\.fbx$/i.test(path)) return { scene: await new FBXLoader(manager).loadAsync(content.url) };
  const draco = new DRACOLoader(manager).setWorkerLimit(1);
  return new GLTFLoader(manager)
    .setDRACOLoader(draco)
    .setMeshoptDecoder(MeshoptDecoder)
    .register((parser) => new VRMLoaderPlugin(parser))
    .loadAsync(content.url)
    .finally(() => draco.dispose());
}

function describe(source) {
  const { parts, character } = prepareCharacter(source);
  const found = parts.map(({ name, role, hidden = false }, at) => ({
    name,
    role,
    hidden,
    triangles: character.materials[at].indexCount / 3,
  }));
  return {
    parts: found.filter(({ triangles }) => triangles > 0).sort((a, b) => a.name.localeCompare(b.name)),
    materials: source.materials.filter(({ indexCount }) => indexCount > 0),
    restored: source.stored?.prepared !== undefined,
    warnings: character.warnings,
  };
}

export async function inSandbox({ files }) {
  return describe(await loadCharacter(files[0], files));
}

/**
 * `clip` names one to play to its end first, and `tint` is a colour to give every material. With `maps`, the other files
 * are given as that option. Without it their names are lost, as they are in any page that loads from blobs.
 */
export async function inThree({ files, clip, tint, maps }) {
  const { scene, animations } = await loadInThree(files);
  if (clip) {
    const played = animations.find(({ name }) => name === clip);
    new AnimationMixer(scene)
      .clipAction(played)
      .play()
      .getMixer()
      .update(0.99 * played.duration);
  }
  const nodes = [];
  scene.traverse((node) => nodes.push(node));
  if (tint) for (const material of nodes.flatMap((node) => node.material ?? [])) material.color.set(tint);
  const model = await readModel(scene, nodes, files[0].path);
  const asMap = ({ path, content: { url } }) => [
    path.replace(/.*\//, ''),
    /\.tga$/i.test(path) ? new TGALoader().load(url) : url,
  ];
  if (maps) await addMaps(model, Object.fromEntries(files.slice(1).map(asMap)));
  const { character, images, addShapes } = model;
  await Promise.all([images.readPixels(character.images), addShapes()]);
  return describe(character);
}

/** The middle pixel of a red texture with all of its mipmaps, as DXT1 or as the plain bytes that KTX2Loader may leave. */
export async function readRedTexture({ side, plain }) {
  const mipmaps = [];
  for (let size = side; size > 0; size >>= 1) {
    const words = plain
      ? new Uint32Array(size * size).fill(0xff0000ff)
      : new Uint32Array(2 * Math.ceil(size / 4) ** 2).map((_, at) => (at % 2 ? 0 : 0xf800));
    mipmaps.push({ width: size, height: size, data: new Uint8Array(words.buffer) });
  }
  const [reader, image] = [new PixelReader(), {}];
  const texture = new CompressedTexture(mipmaps, side, side, plain ? RGBAFormat : RGB_S3TC_DXT1_Format);
  await reader.read(texture, image).finally(() => reader.dispose());
  const at = 4 * ((image.height >> 1) * image.width + (image.width >> 1));
  return [...image.data.subarray(at, at + 4)];
}

/** The column of the full image that each texel of its small copy came from. */
export async function readColumns({ width }) {
  const bytes = new Uint32Array(width).map((_, column) => 0xff000000 + column);
  const bitmap = await createImageBitmap(new ImageData(new Uint8ClampedArray(bytes.buffer), width));
  const [reader, image] = [new PixelReader(), {}];
  await reader.read(new Texture(bitmap), image).finally(() => reader.dispose());
  return Array.from(new Uint32Array(image.data.buffer), (texel) => texel & 0xffff);
}

/** A box as FBXLoader hands it over: with no groups for its two materials, and with a TGA that is still on its way. */
export async function readUnfinishedFbx() {
  const map = new DataTexture();
  const materials = [new MeshBasicMaterial({ name: 'first', map }), new MeshBasicMaterial({ name: 'second' })];
  const mesh = new Mesh(new BoxGeometry(), materials);
  mesh.geometry.clearGroups();
  mesh.userData.originalName = 'Body';
  setTimeout(() => Object.assign(map.image, { data: Uint8Array.of(1, 2, 3, 4) }), 200);
  const { character, images } = await readModel(mesh, [mesh], 'a.fbx');
  await images.readPixels(character.images);
  const { materials: read, warnings } = character;
  return {
    ranges: read.map(({ name, indexCount }) => [name, indexCount]),
    texel: [...character.images[0].data],
    warnings,
  };
}
