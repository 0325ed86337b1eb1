import type { Character } from '@celkit/character';
import { addAccessories } from './body/accessories.ts';
import { addArms } from './body/arms.ts';
import { addCoat } from './body/coat.ts';
import { addDress } from './body/dress.ts';
import { paintFittings } from './body/fittings.ts';
import { addLegs } from './body/legs.ts';
import { addBraids } from './hair/braid.ts';
import { addCowlick, addEars } from './hair/ears.ts';
import { addHairstyle } from './hair/hairstyle.ts';
import { addTail } from './hair/tail.ts';
import { paintComplexion, paintExpressionMap } from './head/complexion.ts';
import { createExpression, expressionPoses } from './head/expressions.ts';
import { addEyes } from './head/eyes.ts';
import { addMouth } from './head/mouth.ts';
import { addSkull } from './head/skull.ts';
import { createIdle } from './idle.ts';
import { createMaterials } from './materials.ts';
import { createMesh, createMorphs } from './mesh.ts';
import { createSkeleton } from './skeleton.ts';
import { createWorkshop } from './workshop.ts';

/** Kit, a fox-eared traveller: modelled, painted and rigged afresh on each call, always alike. */
export function createMascot(): Character {
  const shop = createWorkshop();
  for (const step of [
    addSkull,
    paintComplexion,
    paintExpressionMap,
    addEyes,
    addMouth,
    addHairstyle,
    addBraids,
    addEars,
    addCowlick,
    addTail,
  ])
    step(shop);
  const fittings = paintFittings(shop);
  for (const step of [addDress, addCoat, addArms, addLegs, addAccessories]) step(shop, fittings);

  const names = Object.keys(expressionPoses);
  return {
    fileName: 'kit.glb',
    credits: { title: 'Kit', author: 'celkit', licence: 'MIT' },
    mesh: createMesh(shop.model),
    ...createMaterials(shop),
    skeleton: createSkeleton(),
    morphs: createMorphs(shop.model, names),
    expressions: names.map(createExpression),
    clips: [createIdle(names.indexOf('blink'))],
    warnings: [],
  };
}
