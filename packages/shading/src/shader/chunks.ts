import * as ambient from '@celkit/ambient/glsl';
import * as faceSdf from '@celkit/face-sdf/glsl';
import * as lighting from '@celkit/lighting/glsl';
import * as outline from '@celkit/outline/glsl';
import * as post from '@celkit/post/glsl';
import * as ramp from '@celkit/ramp/glsl';
import * as seeThrough from '@celkit/see-through/glsl';
import * as specular from '@celkit/specular/glsl';
import * as ssrim from '@celkit/ssrim/glsl';
import * as stockings from '@celkit/stockings/glsl';
import * as toonDiffuse from '@celkit/toon-diffuse/glsl';

export interface Chunk {
  package: string;
  glsl: string;
}

const packages = {
  ambient,
  'face-sdf': faceSdf,
  lighting,
  outline,
  post,
  ramp,
  'see-through': seeThrough,
  specular,
  ssrim,
  stockings,
  'toon-diffuse': toonDiffuse,
};

// Editing a chunk runs this module again. Its importers keep the first run's objects, so those are updated in place.
const kept: { chunks?: Map<string, Chunk>; listeners?: Set<() => void> } = import.meta.hot?.data ?? {};
kept.chunks ??= new Map();
kept.listeners ??= new Set();
const { listeners } = kept;

export const chunks = kept.chunks;

/** Calls the listener after a chunk is edited under the development server. Returns a function that stops it. */
export function onChunksChanged(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

for (const [name, sources] of Object.entries(packages)) {
  for (const [chunk, glsl] of Object.entries(sources)) chunks.set(chunk, { package: name, glsl });
}
for (const listener of listeners) listener();
if (import.meta.hot) import.meta.hot.accept();
