import { readdirSync, readFileSync } from 'node:fs';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { PmdReader } from 'babylon-mmd/esm/Loader/Parser/pmdReader';
import { PmxReader } from 'babylon-mmd/esm/Loader/Parser/pmxReader';
import sharp from 'sharp';
import { AnimationMixer, Box3, Vector3 } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it } from 'vitest';
import { decodeImage, loadMotion } from '../../src/load/index.ts';
import { brokenPromises, expectClose, file, load, loadFromDisk, posedPositions, restPositions } from './helpers.ts';

const bufferOf = (path) => Uint8Array.from(readFileSync(path)).buffer;
const bounds = (positions) => {
  const { min, max } = new Box3().setFromArray(positions);
  return [...min, ...max];
};

describeWithSamples('the sample models', () => {
  const names = readdirSync(samplePath(), { recursive: true })
    .filter((name) => !name.includes('maya_character'))
    .sort();

  it.each(['ascii', 'binary'])('a skeleton in %s FBX is named as one', async (kind) => {
    await expect(loadFromDisk(samplePath('fbx', `maya_character_7500_${kind}.fbx`))).rejects.toThrow('skeleton');
  });

  it.each(names.filter((name) => /\.(pm[xd]|vrm|glb|gltf|fbx)$/.test(name)))('%s loads whole', async (name) => {
    const character = await loadFromDisk(samplePath(name));
    expect(brokenPromises(character)).toEqual([]);
    expect(character.warnings.filter((warning) => !/only a browser|Points and lines/.test(warning))).toEqual([]);
  });

  it.each(names.filter((name) => /\.(vrm|glb)$/.test(name) && !/Meshopt/.test(name)))(
    '%s stands as in three.js',
    async (name) => {
      const loader = new GLTFLoader().register(() => ({ name: 'no textures', loadTexture: async () => null }));
      const { scene, parser } = await loader.parseAsync(bufferOf(samplePath(name)), '');
      if (parser.json.extensions?.VRM) scene.rotation.y = Math.PI;
      scene.updateMatrixWorld(true);
      const points = [];
      scene.traverse((mesh) => {
        mesh.morphTargetInfluences?.fill(0);
        const { index, attributes } = mesh.geometry ?? {};
        for (const vertex of mesh.isMesh ? (index?.array ?? Array(attributes.position.count).keys()) : []) {
          points.push(...mesh.localToWorld(mesh.getVertexPosition(vertex, new Vector3())));
        }
      });
      const character = await load(name, readFileSync(samplePath(name)));
      expect(character.mesh.indices.length).toBe(points.length / 3);
      expectClose(bounds(restPositions(character)), bounds(points), 3);
    },
  );

  it.each(names.filter((name) => name.endsWith('.fbx')))('%s stands and moves as in three.js', async (name) => {
    const scene = new FBXLoader().parse(bufferOf(samplePath(name)), '');
    const character = await load(name, readFileSync(samplePath(name)));
    const expectSame = (positions) => {
      scene.updateMatrixWorld(true);
      const points = [];
      scene.traverse((mesh) => {
        for (let vertex = 0; mesh.isMesh && vertex < mesh.geometry.attributes.position.count; vertex++) {
          const point = mesh.localToWorld(mesh.getVertexPosition(vertex, new Vector3()));
          points.push(point.multiplyScalar(scene.userData.unitScaleFactor / 100));
        }
      });
      expect(character.mesh.indices.length).toBe(points.length);
      const own = new Vector3();
      for (let at = 0; at < positions.length; at += 3 * Math.ceil(positions.length / 600)) {
        own.fromArray(positions, at);
        expect(points.reduce((least, point) => Math.min(least, point.distanceTo(own)), 1)).toBeLessThan(1e-3);
      }
    };
    expectSame(restPositions(character));
    const [clip] = character.clips;
    if (!clip) return;
    const mixer = new AnimationMixer(scene);
    const theirs = scene.animations.find((each) => each.name === clip.name);
    mixer.clipAction(theirs).play();
    // three blends straight between keys, so only on a key must the two agree.
    const { times } = theirs.tracks.toSorted((a, b) => b.times.length - a.times.length)[0];
    const time = times[times.length >> 1];
    mixer.setTime(time);
    expectSame(posedPositions(character, clip, time));
  });

  it.each(names.filter((name) => /\.pm[xd]$/.test(name)))('%s reads as in babylon-mmd', async (name) => {
    const parsed = await (name.endsWith('x') ? PmxReader : PmdReader).ParseAsync(bufferOf(samplePath(name)));
    const { mesh, skeleton, morphs, materials } = await load(name, readFileSync(samplePath(name)));
    const mirrored = parsed.vertices.flatMap(({ position: [x, y, z] }) => [x, y, -z]);
    expect(mirrored.findIndex((value, i) => value !== mesh.positions[i])).toBe(-1);
    expect(materials.map(({ indexCount }) => indexCount)).toEqual(parsed.materials.map(({ indexCount }) => indexCount));
    expect(morphs.map((morph) => morph.name)).toEqual(parsed.morphs.map((morph) => morph.name));
    const rig = skeleton.bones.map((bone) => [bone.name, bone.parent, bone.ik?.effector]);
    expect(rig).toEqual(parsed.bones.map((bone) => [bone.name, bone.parentBoneIndex, bone.ik?.target]));
  });

  it.each(['RiggedFigure', 'RiggedSimple'])('%s is the same with Draco', async (name) => {
    const plain = await loadFromDisk(samplePath('gltf', name, 'glTF-Binary', `${name}.glb`));
    const packed = await loadFromDisk(samplePath('gltf', name, 'glTF-Draco', `${name}.gltf`));
    expectClose(bounds(restPositions(packed)), bounds(restPositions(plain)), 2);
  });

  it("undoes old UniVRM's gamma on emission", async () => {
    const emissions = async (version) => {
      const { materials } = await load(
        'a.vrm',
        readFileSync(samplePath('vrm', `EmissionMigration_v0.${version}.0.vrm`)),
      );
      return materials.flatMap(({ emissionColor }) => emissionColor);
    };
    expectClose(await emissions(106), await emissions(107), 3);
  });

  it("reads Gene's motions", async () => {
    const character = await load('a.pmx', readFileSync(samplePath('characters/gene/Gene_light.pmx')));
    const motions = names.filter((name) => name.endsWith('.vmd'));
    const clips = await Promise.all(
      motions.map((name) => loadMotion(file(name, readFileSync(samplePath(name))), character)),
    );
    expect(clips.map(({ tracks }) => tracks.length > 0)).toEqual(Array(5).fill(true));
    expect(brokenPromises({ ...character, clips })).toEqual([]);
  });

  it.each(['characters/gene/light/face.png', 'characters/gene/gene.png', 'face-masks/face/01.png'])(
    '%s decodes as in libvips',
    async (name) => {
      const { data } = await decodeImage(name, readFileSync(samplePath(name)));
      const expected = await sharp(samplePath(name), { ignoreIcc: true }).ensureAlpha().raw().toBuffer();
      expect(expected.equals(data)).toBe(true);
    },
  );
});
