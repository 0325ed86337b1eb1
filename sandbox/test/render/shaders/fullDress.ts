import { materialEffects, sceneEffects } from '@celkit/look';
import { paint } from '../../../src/props/assemble.ts';
import { ball, placed } from '../../../src/props/shapes.ts';
import { lookWith } from '../stage.ts';

const slots = ['base', 'emission', 'matcap', 'normal', 'light', 'face', 'stockings', 'warmRamp'];
const maps = Object.fromEntries(slots.map((slot) => [slot, paint(slot, 2, 2, (u) => [128, 128, 200, 255 * u])]));

/** Hair that has every map that an effect needs, a face map too, and a brow beneath it. */
export const dressed = [
  { shape: ball(0.5, 8), role: 'hair', maps, material: { emissionColor: [1, 1, 1] } },
  { shape: placed(ball(0.1, 4), { at: [0, 0, 0.3] }), role: 'brow' },
];

export const techniquesOf = ({ techniques }) =>
  Object.keys(techniques).filter((name) => !['off', 'hidden'].includes(name));

/** A look with every effect on. Successive turns take each effect's next technique. */
export function everythingOn(turn = 0, parametersOf = () => ({})) {
  const choose = (effects) =>
    Object.fromEntries(
      Object.entries(effects).map(([name, effect]) => [name, techniquesOf(effect)[turn % techniquesOf(effect).length]]),
    );
  const lights = [
    { type: 'point' },
    { type: 'spot', intensity: 1 + Object.keys(parametersOf(sceneEffects)).length / 20 },
  ];
  const scene = { techniques: choose(sceneEffects), parameters: parametersOf(sceneEffects), lights };
  const plain = Object.entries(materialEffects).flatMap(([name, effect]) => (effect.package ? [[name, 'off']] : []));
  const roles = { brow: { techniques: { ...Object.fromEntries(plain), seeThrough: 'on' } } };
  return lookWith(choose(materialEffects), parametersOf(materialEffects), { scene, roles });
}
