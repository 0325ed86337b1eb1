import { fileMapSlots, type Game, type MapLayout, type MapSlot, mapSlots, type Role } from '@celkit/character';
import type { Channels } from './channels.ts';
import type { lightTypes, MaterialTechniques, SceneTechniques } from './effects.ts';

export const lookVersion = 1;
export const lookNames = ['star-rail', 'genshin', 'honkai3', 'zenless', 'hybrid', 'ink'] as const;
export type LookName = (typeof lookNames)[number];

/** The others hold a model's own shading, which its format assigns. */
export const lookMapSlots = mapSlots.filter((slot) => !['shade', 'toon', ...fileMapSlots].includes(slot));

export const maxLights = 4;
export const vertexColorMeanings = ['none', 'tint', 'data'] as const;
export const baseAlphaMeanings = ['opacity', 'emission', 'blush', 'unused'] as const;
export const faceMapSpaces = ['uv', 'projection'] as const;
export const faceMapSides = ['auto', 'left', 'right'] as const;
/** A texel's region is the light map's alpha times 8, rounded down. */
export const regionNames = ['0', '1', '2', '3', '4', '5', '6', '7'] as const;

export type ParameterValue = number | string | readonly number[];
/** Values by parameter set, then by key. */
export type ParameterValues = Record<string, Record<string, ParameterValue>>;

export interface MaterialLook {
  techniques?: Partial<MaterialTechniques>;
  parameters?: ParameterValues;
  /** Values that replace those of `parameters` within one region of the light map. */
  regions?: Partial<Record<(typeof regionNames)[number], ParameterValues>>;
  /** A file for each slot; `null` empties a slot that the model fills. */
  maps?: Partial<Record<MapSlot, string | null>>;
  layout?: MapLayout;
  channels?: Channels;
  vertexColors?: (typeof vertexColorMeanings)[number];
  baseAlpha?: (typeof baseAlphaMeanings)[number];
  faceMapSpace?: (typeof faceMapSpaces)[number];
  faceMapSide?: (typeof faceMapSides)[number];
}

export type ExtraLight = { type: keyof typeof lightTypes } & Record<string, ParameterValue>;

export interface SceneLook {
  techniques?: Partial<SceneTechniques>;
  parameters?: ParameterValues;
  lights?: ExtraLight[];
}

/** The stored format. For a part, `parts` overrides `materials`, then `roles`, then `defaults`. */
export interface Look {
  $schema?: string;
  version: typeof lookVersion;
  name?: string;
  /** The built-in look that this one changes; `star-rail` when absent. */
  extends?: LookName | 'none';
  /** The game whose conventions the model follows, whatever its files show. */
  game?: Game | 'none';
  scene?: SceneLook;
  defaults?: MaterialLook;
  roles?: Partial<Record<Role, MaterialLook>>;
  materials?: Record<string, MaterialLook & { role?: Role }>;
  parts?: Record<string, MaterialLook & { role?: Role; hidden?: boolean }>;
  /** PNG files as data URLs, by the names that `maps` know them by. */
  images?: Record<string, string>;
}
