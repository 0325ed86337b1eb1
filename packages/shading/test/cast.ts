import { prepareCharacter } from '@celkit/character';
import { lookMapSlots, materialEffects, resolveScene, sceneEffects } from '@celkit/look';
import { build, image, person } from '../../character/test/figure.ts';
import { planMaterial, ShadedMesh } from '../src/index.ts';

/** A figure with a face, eyes, brows, hair and clothes, and one spare image for looks to name. */
export const prepared = prepareCharacter(build(person()));
prepared.character.images.push(image('spare.png', (u) => [128, 128, 200, 255 * u], 2, 2));
export const mesh = new ShadedMesh(prepared);

export const partWithRole = (role) => prepared.parts.findIndex((part) => part.role === role);

export function plan(look, role) {
  return planMaterial(prepared, partWithRole(role), { look, scene: resolveScene(look), off: [], warn() {} });
}

export const everyMap = Object.fromEntries(lookMapSlots.map((slot) => [slot, 'spare.png']));

/** Looks that between them use every technique: each takes the next one of every effect. */
export function looksInTurn(defaults = {}) {
  const effects = Object.values({ ...materialEffects, ...sceneEffects });
  const turns = Math.max(...effects.map(({ techniques }) => Object.keys(techniques).length));
  const choose = (group, turn) =>
    Object.fromEntries(
      Object.entries(group).map(([name, { techniques }]) => {
        const names = Object.keys(techniques).filter((technique) => technique !== 'hidden');
        return [name, names[turn % names.length]];
      }),
    );
  return Array.from({ length: turns }, (_, turn) => ({
    version: 1,
    extends: 'none',
    scene: { techniques: choose(sceneEffects, turn), lights: [{ type: 'point' }, { type: 'spot' }] },
    defaults: { techniques: choose(materialEffects, turn), ...defaults },
  }));
}
