import type { Recipes } from '../panel.ts';
import { face } from './face.ts';
import { games } from './games.ts';
import { outline } from './outline.ts';
import { packages } from './packages.ts';
import { scene } from './scene.ts';
import { shading } from './shading.ts';
import { sheen } from './sheen.ts';
import { zenless } from './zenless.ts';

/** By the name of the file in docs/pictures. */
export const recipes: Recipes = {
  ...packages,
  ...shading,
  ...sheen,
  ...outline,
  ...face,
  ...scene,
  ...games,
  ...zenless,
};
