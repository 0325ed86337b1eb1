import { prepareCharacter } from '@celkit/character';
import { mat4, quat, vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { bone, build, ellipsoid, torso, tube } from '../../../packages/character/test/figure.ts';
import { createPoser } from '../../src/pose/index.ts';
import { relaxedClip } from '../../src/pose/relaxed.ts';

/** The clavicle, upper arm, forearm, hand and a finger; # is the side. */
const rigs = {
  Mixamo: [
    ['Left', 'Right'],
    'mixamorig:#Shoulder mixamorig:#Arm mixamorig:#ForeArm mixamorig:#Hand mixamorig:#HandIndex1',
  ],
  MMD: [['左', '右'], '#肩 #腕 #ひじ #手首 #人指１'],
  Biped: [['L', 'R'], 'Bip001_#_Clavicle Bip001_#_UpperArm Bip001_#_Forearm Bip001_#_Hand Bip001_#_Finger1'],
  'Star Rail': [['L', 'R'], 'Scapula_# Shoulder_# Elbow_# Wrist_# IndexFinger1_#'],
  VRM: [['left', 'right'], '#Shoulder #UpperArm #LowerArm #Hand #IndexProximal'],
};
const distances = [-0.1, 0, 0.25, 0.5, 0.58];

/** Arms at `angle` degrees from straight down, on bones whose own axes point anywhere. */
function figure(rig, angle, extras = []) {
  const [sides, names] = rigs[rig];
  const at = (side, distance) => [
    side * (0.18 + distance * Math.sin((angle * Math.PI) / 180)),
    1.25 - distance * Math.cos((angle * Math.PI) / 180),
    0,
  ];
  const limbs = [1, -1].flatMap((side) =>
    distances.map((distance) => ({
      name: 'Sleeve',
      sheets: [{ at: ellipsoid(at(side, distance + 0.03), [0.02, 0.02, 0.02]), steps: 4 }],
    })),
  );
  const character = build([...limbs, { name: 'Dress', sheets: [torso, ...extras] }]);
  const { skeleton, mesh, materials } = character;
  skeleton.bones.length = skeleton.joints.length = 1;
  const worlds = [mat4.fromTranslation([], [0, 0.9, 0])];
  for (const [index, { indexStart, indexCount }] of materials.slice(0, 10).entries()) {
    const [side, link] = [Math.floor(index / 5), index % 5];
    const parent = link === 0 ? 0 : index;
    const world = mat4.fromRotationTranslation(
      [],
      quat.fromEuler([], 40 * index, 70, 25 * link),
      at(1 - 2 * side, distances[link]),
    );
    const local = mat4.multiply([], mat4.invert([], worlds[parent]), world);
    const name = names.split(' ')[link].replace('#', sides[side]);
    if (rig === 'VRM') skeleton.humanoid[name] = index + 1;
    skeleton.bones.push(
      bone(rig === 'VRM' ? `node${index}` : name, parent, mat4.getTranslation([], local), {
        rotation: mat4.getRotation([], local),
      }),
    );
    skeleton.joints.push({ bone: index + 1, inverseBind: Float32Array.from(mat4.invert([], world)) });
    worlds.push(world);
    for (const vertex of mesh.indices.subarray(indexStart, indexStart + indexCount))
      mesh.joints[vertex * 4] = index + 1;
  }
  const prepared = prepareCharacter(character);
  const clip = relaxedClip(prepared);
  const poser = createPoser(prepared);
  poser.update(clip, 0);
  /** Where a point of the arm goes that follows one of its five bones. */
  const posed = (side, link, distance = distances[link]) =>
    vec3.transformMat4([], at(side, distance), poser.pose.jointMatrices.subarray((link + (side > 0 ? 1 : 6)) * 16));
  return { clip, posed };
}

describe('the relaxed pose', () => {
  it.each(Object.keys(rigs))(
    'lowers the arms of a %s rig, bends the elbows forward and curls the fingers in',
    (rig) => {
      for (const angle of [90, 45]) {
        const { posed } = figure(rig, angle);
        for (const side of [1, -1]) {
          const [x, y, z] = posed(side, 3);
          expect(side * x).toBeGreaterThan(0.2);
          expect(side * x).toBeLessThan(0.33);
          expect(y).toBeLessThan(0.8);
          expect(z).toBeGreaterThan(0.03);
          expect(side * posed(side, 4, 0.62)[0]).toBeLessThan(side * posed(side, 3, 0.62)[0] - 0.003);
        }
      }
    },
  );

  it('keeps the hands outside a wide skirt', () => {
    const { posed } = figure('Mixamo', 90, [{ at: tube(0.4, 0.6, 0.85), steps: 24 }]);
    expect(posed(1, 3)[0]).toBeGreaterThan(0.42);
    expect(posed(1, 3)[1]).toBeLessThan(0.95);
  });

  it('is nothing for arms that are down or raised, or for a model with none', () => {
    expect(figure('Mixamo', 10).clip).toBeUndefined();
    expect(figure('Mixamo', 160).clip).toBeUndefined();
    expect(relaxedClip(prepareCharacter(build([{ name: 'a', sheets: [torso] }])))).toBeUndefined();
  });
});
