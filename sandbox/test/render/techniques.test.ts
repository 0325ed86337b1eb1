import { materialEffects, sceneEffects } from '@celkit/look';
import { expect, it } from 'vitest';
import { shown, useBrowser } from './stage.ts';
import './techniques/edges.ts';
import './techniques/face.ts';
import './techniques/finish.ts';
import './techniques/games.ts';
import './techniques/hull.ts';
import './techniques/inferred.ts';
import './techniques/lighting.ts';
import './techniques/ownColors.ts';
import './techniques/post.ts';
import './techniques/presence.ts';
import './techniques/rim.ts';
import './techniques/shading.ts';
import './techniques/sheen.ts';
import './techniques/zenless.ts';

useBrowser();

it('has a rendered test for every technique', () => {
  const techniques = Object.entries({ ...materialEffects, ...sceneEffects }).flatMap(([effect, { techniques }]) =>
    Object.keys(techniques).flatMap((name) => (name === 'off' ? [] : `${effect}.${name}`)),
  );
  expect([...shown].sort()).toEqual(techniques.sort());
});
