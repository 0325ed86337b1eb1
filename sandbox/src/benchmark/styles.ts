import type { Style } from '@celkit/shading';

/** What `MeshToonMaterial` with `OutlineEffect` does. */
export const plainStyle: Style = {
  look: { version: 1 },
  off: ['ambient', 'face-sdf', 'specular', 'stockings', 'ssrim', 'see-through', 'lighting', 'post'],
};

/** All of `star-rail` but its shadow map and bloom. */
export const fullStyle: Style = { look: { version: 1, scene: { techniques: { bloom: 'off' } } }, off: ['lighting'] };
