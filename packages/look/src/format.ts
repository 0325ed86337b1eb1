import { games, mapLayouts, roles } from '@celkit/character';
import type { ParameterSet } from '@celkit/core';
import { channelNames, quantities } from './channels.ts';
import { type Effect, lightTypes, materialEffects, parameterSets, regionalSets, sceneEffects } from './effects.ts';
import {
  baseAlphaMeanings,
  faceMapSides,
  faceMapSpaces,
  lookMapSlots,
  lookNames,
  lookVersion,
  maxLights,
  regionNames,
  vertexColorMeanings,
} from './look.ts';

/** The shape of a value in a look. Validation and the JSON Schema both come from `lookFormat`. */
export type Format = { help?: string } & (
  | { kind: 'text'; nullable?: boolean; start?: string }
  | { kind: 'choice'; choices: readonly (string | number | boolean)[] }
  | { kind: 'parameters'; set: ParameterSet }
  | { kind: 'object'; fields: Record<string, Format>; id?: string }
  | { kind: 'dictionary'; entry: Format }
  | { kind: 'lights'; types: Record<string, ParameterSet>; limit: number }
);

function objectOf<T>(items: Record<string, T>, field: (item: T) => Format, id?: string): Format {
  const fields = Object.fromEntries(Object.entries(items).map(([key, item]) => [key, field(item)]));
  return { kind: 'object', fields, id };
}

function sameForEach(keys: readonly string[], format: Format, id?: string): Format {
  return { kind: 'object', fields: Object.fromEntries(keys.map((key) => [key, format])), id };
}

function effectFields(effects: Record<string, Effect>, scope: string): Record<string, Format> {
  return {
    techniques: objectOf(
      effects,
      ({ label, techniques }) => ({ kind: 'choice', choices: Object.keys(techniques), help: label }),
      `${scope}Techniques`,
    ),
    parameters: objectOf(parameterSets(effects), (set) => ({ kind: 'parameters', set }), `${scope}Parameters`),
  };
}

const materialFields: Record<string, Format> = {
  ...effectFields(materialEffects, 'material'),
  regions: sameForEach(
    regionNames,
    objectOf(regionalSets, (set) => ({ kind: 'parameters', set }), 'region'),
    'regions',
  ),
  maps: sameForEach(lookMapSlots, { kind: 'text', nullable: true, help: 'An image file, or null for none.' }, 'maps'),
  layout: { kind: 'choice', choices: mapLayouts, help: "The layout of the maps' channels and the ramps' rows." },
  channels: objectOf(quantities, (help) => ({ kind: 'choice', choices: [...channelNames, 'none'], help }), 'channels'),
  vertexColors: { kind: 'choice', choices: vertexColorMeanings, help: 'Whether vertex colours tint, or hold data.' },
  baseAlpha: { kind: 'choice', choices: baseAlphaMeanings, help: "What the base map's alpha holds." },
  faceMapSpace: {
    kind: 'choice',
    choices: faceMapSpaces,
    help: 'Whether the face map is in UVs or a front projection.',
  },
  faceMapSide: { kind: 'choice', choices: faceMapSides, help: 'The light side that the face map is painted for.' },
};
const material: Format = { kind: 'object', fields: materialFields, id: 'material' };

export const lookFormat: Format = {
  kind: 'object',
  fields: {
    $schema: { kind: 'text' },
    version: { kind: 'choice', choices: [lookVersion], help: 'The version of this format.' },
    name: { kind: 'text' },
    extends: { kind: 'choice', choices: [...lookNames, 'none'], help: 'The look to start from; star-rail if absent.' },
    game: { kind: 'choice', choices: [...games, 'none'], help: "The model's game. It overrides detection." },
    scene: {
      kind: 'object',
      fields: {
        ...effectFields(sceneEffects, 'scene'),
        lights: { kind: 'lights', types: lightTypes, limit: maxLights, help: 'Point and spot lights.' },
      },
    },
    images: {
      kind: 'dictionary',
      help: 'Images that the look carries, by name.',
      entry: { kind: 'text', start: 'data:image/png;base64,' },
    },
    defaults: material,
    roles: sameForEach(roles, material),
    materials: {
      kind: 'dictionary',
      help: 'Overrides by material name.',
      entry: { kind: 'object', fields: { role: { kind: 'choice', choices: roles }, ...materialFields } },
    },
    parts: {
      kind: 'dictionary',
      help: 'Overrides by part name.',
      entry: {
        kind: 'object',
        fields: {
          role: { kind: 'choice', choices: roles },
          hidden: { kind: 'choice', choices: [true, false], help: 'Hides the part, or shows one that opens hidden.' },
          ...materialFields,
        },
      },
    },
  },
};
