import type { ParameterSet } from '@celkit/core';
import type { Effect } from './effect.ts';
import { materialEffects } from './materialEffects.ts';
import { sceneEffects } from './sceneEffects.ts';

export type { Effect, Technique } from './effect.ts';
export { lightTypes } from './sceneEffects.ts';
export { materialEffects, sceneEffects };

type Choices<Effects extends Record<string, Effect>> = { [Name in keyof Effects]: keyof Effects[Name]['techniques'] };
export type MaterialTechniques = Choices<typeof materialEffects>;
export type SceneTechniques = Choices<typeof sceneEffects>;

/** Every parameter set that these effects use, by name. */
export function parameterSets(effects: Record<string, Effect>): Record<string, ParameterSet> {
  const sets = Object.values(effects).flatMap(({ techniques }) =>
    Object.values(techniques).flatMap((t) => t.parameters),
  );
  return Object.fromEntries(sets.map((set) => [set.name, set]));
}

/** The packages that can be switched off. */
export const switchablePackages = [
  ...new Set(Object.values<Effect>({ ...materialEffects, ...sceneEffects }).flatMap((effect) => effect.package ?? [])),
];

const materialSets = parameterSets(materialEffects);

/** The sets whose values can differ by the light map's region: shadow, line colour, highlight, rim and glow. */
export const regionalSets: Record<string, ParameterSet> = Object.fromEntries(
  `outlineFlat outlineBaseColor specularToon specularThreshold specularRegion rimOneTap rimColor rimMask rimShadow
   ambientEmission bloomSource toonLayers toonThreeTone specularShaped specularMatcapBlend rimGlow outlineLitColor`
    .split(/\s+/)
    .map((name) => [name, materialSets[name]]),
);
