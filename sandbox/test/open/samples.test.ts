import { openAsBlob, readdirSync } from 'node:fs';
import { BoneTree, prepareCharacter } from '@celkit/character';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { vec3 } from 'gl-matrix';
import { beforeAll, expect, it } from 'vitest';
import { rolesOf } from '../../../packages/character/test/figure.ts';
import { modelFiles } from '../../cli/modelFiles.ts';
import { loadCharacter, loadMotion } from '../../src/load/index.ts';
import { createPoser } from '../../src/pose/index.ts';

async function load(path) {
  const files = await Promise.all(
    modelFiles(samplePath(path)).map(async (file) => ({
      path: file.path,
      content: await openAsBlob(file.absolutePath),
    })),
  );
  return loadCharacter(files[0], files);
}

const open = async (path) => prepareCharacter(await load(path));
const faceVertices = ({ faceCoords }) => faceCoords.filter((weight, at) => at % 3 === 2 && weight === 1).length;

describeWithSamples('preparing and posing the samples', () => {
  let gene: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    gene = await open('characters/gene/Gene_light.pmx');
  });

  it('sorts Gene’s materials and blends only her see-through layers', () => {
    expect(rolesOf(gene).join(' ')).toBe(
      'hair skin cloth face mouth eye brow eye overlay eye cloth overlay overlay overlay overlay overlay',
    );
    expect(gene.character.materials.map(({ alphaMode }) => alphaMode === 'opaque')).toEqual(
      rolesOf(gene).map((role) => role !== 'overlay'),
    );
    expect(gene.bounds.max[1]).toBeCloseTo(1.6, 1);
  });

  it('finds the same head and roles in the PMD, which names no material', async () => {
    const pmd = await open('characters/gene/Gene_light.pmd');
    expect(vec3.distance(pmd.head.centre, gene.head.centre)).toBeLessThan(0.005);
    // Only their names say that the stars in her eyes and the mark on her forehead are overlays.
    expect(rolesOf(pmd)).toEqual(rolesOf(gene).with(8, 'eye').with(15, 'accessory'));
    const hidden = ({ parts }) => parts.filter((part) => part.hidden).map(({ source }) => source);
    expect([hidden(gene), hidden(pmd)]).toEqual([[], [9, 12]]);
  });

  it('keeps Gene’s ankles on their IK goals through her motions', async () => {
    const { skeleton } = gene.character;
    const poser = createPoser(gene);
    const rest = new BoneTree(skeleton);
    const placeOf = (name) => {
      const bone = skeleton.bones.findIndex((candidate) => candidate.name === name);
      const joint = skeleton.joints.findIndex((candidate) => candidate.bone === bone);
      return vec3.transformMat4([], rest.world(bone).subarray(12), poser.pose.jointMatrices.subarray(joint * 16));
    };
    const restingHand = placeOf('右手首');
    for (const name of readdirSync(samplePath('characters/gene/motion'))) {
      const clip = await loadMotion(
        { path: name, content: await openAsBlob(samplePath('characters/gene/motion', name)) },
        gene.character,
      );
      for (const share of [0, 0.3, 0.8]) {
        poser.update(clip, clip.duration * share);
        expect(poser.pose.jointMatrices.every(Number.isFinite)).toBe(true);
        for (const side of '左右')
          expect(vec3.distance(placeOf(`${side}足首`), placeOf(`${side}足ＩＫ`))).toBeLessThan(0.005);
      }
    }
    expect(vec3.distance(placeOf('右手首'), restingHand)).toBeGreaterThan(0.1);
  });

  it.each(['characters/godette/Godette_vrm_v4.vrm', 'characters/cool-banana/cool_banana.vrm'])(
    'gives %s a face',
    async (path) => {
      const prepared = await open(path);
      expect(prepared.parts.find(({ role }) => role === 'face').bakedFaceMap).toBe(true);
      expect(faceVertices(prepared)).toBeGreaterThan(100);
      expect(prepared.head.centre[0]).toBeCloseTo(0);
    },
  );

  it('finds the mage’s parts in her one texture, and fits her head without its hat', async () => {
    const mage = await open('characters/kaykit-mage/Mage.glb');
    expect(rolesOf(mage)).toEqual(expect.arrayContaining(['face', 'eye', 'brow', 'hair', 'skin', 'cloth']));
    expect(Math.max(...mage.head.radii)).toBeLessThan(0.17 * mage.bounds.max[1]);
  });

  it.each([
    'characters/mmd-glasses/glasses.pmx',
    'gltf/Fox/glTF-Binary/Fox.glb',
    'gltf/RiggedFigure/glTF-Binary/RiggedFigure.glb',
  ])('gives %s none, and does not turn it', async (path) => {
    const prepared = await open(path);
    expect(faceVertices(prepared)).toBe(0);
    expect(prepared.report.join()).not.toContain('Turned');
  });
});
