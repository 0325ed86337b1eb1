import type { Host } from '../host.ts';
import { declareSet } from '../shader/inputs.ts';
import type { Terms } from '../shader/terms.ts';
import type { CheckedEffect, effectInputs } from './readEffect.ts';

/** How a host shows effects its own world. */
export interface EffectSpace {
  time: string;
  point(world: string): string;
  direction(world: string): string;
  /** The inverse of `point`. */
  world(point: string): string;
}

function callOf({ at, main, prefix, parameters }: CheckedEffect, value: string, space: EffectSpace): string {
  const [point, normal] = at === 'position' ? ['worldPosition', 'worldNormal'] : ['drawnPoint', 'drawnNormal'];
  const inputs: Record<keyof typeof effectInputs, string> = {
    time: space.time,
    worldPosition: space.point(point),
    worldNormal: space.direction(normal),
    restPosition: 'bindPosition',
    uv: 'uv',
    toEye: space.direction(`eye.xyz - ${point} * eye.w`),
    toLight: space.direction('toLight'),
  };
  const rest = main.arguments
    .slice(1)
    .map(({ name }) =>
      parameters && Object.hasOwn(parameters.schema, name)
        ? effectUniform(parameters.name, name)
        : inputs[name as keyof typeof inputs],
    );
  return `${prefix}${main.name}(${[value, ...rest].join(', ')})`;
}

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);
const effectUniform = (set: string, key: string): string => `effectOf${capital(set)}${capital(key)}`;

/** Lines are usually coloured once a vertex, which is too coarse for a pattern. */
const inkByFragment: Terms = 'vec3 ink = displayColor; vec3 shownInk = postSrgbEncode(finalColor);';

const wrappers: Record<CheckedEffect['at'], (call: (value: string) => string, space: EffectSpace) => Terms> = {
  position: (call, space) => `varying vec3 worldPosition = ${space.world(call(space.point('worldPosition')))};`,
  base: (call) => `vec3 plainBase = ${call('plainBase')}; ${inkByFragment}`,
  lit: (call) => `float lit = clamp(${call('lit')}, 0.0, 1.0);`,
  radiance: (call) => `vec3 radiance = max(${call('radiance')}, vec3(0.0)); ${inkByFragment}`,
  alpha: (call) => `float presence = ${call('presence')};`,
};

const cutByPresence: Terms = `
  float kept = min(kept, seeThroughDither(pictureCoord, presence) - 0.5);
  float rim = seeThroughDitherRim(rim, presence);`;

/** A host whose every shader passes through the effects, in order. */
export function withEffects(host: Host, effects: readonly CheckedEffect[], space: EffectSpace): Host {
  const wrapped = effects.map((effect) => wrappers[effect.at]((value) => callOf(effect, value, space), space));
  const cuts = effects.some(({ at }) => at === 'alpha');
  const declared = effects.flatMap(({ parameters: set }) =>
    set
      ? declareSet(set).map((input, at) => ({ ...input, name: effectUniform(set.name, Object.keys(set.schema)[at]) }))
      : [],
  );
  return {
    ...host,
    terms: `${host.terms} float presence = 1.0; ${wrapped.join('\n')} ${cuts ? cutByPresence : ''}`,
    inputs: [...(host.inputs ?? []), ...declared],
    chunks: new Map(effects.map(({ prefix, main, text }) => [prefix + main.name, text])),
  };
}
