import type { MaterialFile } from '../data/material.ts';
import type { Part } from '../data/prepared.ts';

// Channels, techniques and parameters go by the names that looks use. A test of `shading` checks each.

/** For each quantity, where it is painted, such as `light.g`. */
export type ChannelTable = Record<string, string>;

/** A key of a material's file, the parameter that it fills, and what to do to a number on the way. */
export type KeySource = [key: string, parameter: string, convert?: (value: number, part: Part) => number];

type ParameterTable = Record<string, Record<string, number>>;

/** How a material's own data changes a look. */
export interface Tuning {
  /** For a material with a painted light map or face map, before its file has a say. */
  painted(part: Part): { techniques?: Record<string, string>; parameters?: ParameterTable };
  whole: KeySource[];
  byRegion: KeySource[];
  /** What may follow a key to make it a region's. The first that the file has counts. */
  suffixes(region: number, file: MaterialFile): string[];
  /** A file's switches, and the effect that each turns off at 0. */
  switches: Record<string, string>;
}

export interface Ramps {
  /** The row of each region, counted from the image's top. */
  rows: number[];
  rowCount: number;
  /** They are painted for the shadow side only. Others come in pairs, cool and warm. */
  shadowSideOnly?: boolean;
}

/** How a set of painted maps is read. */
export interface Layout {
  channels: ChannelTable;
  /** Further channels, for a material with a game's own vertex colours. */
  vertexChannels: ChannelTable;
  ramps: Ramps;
  /** The light map's alpha for skin that has no light map, so that a ramp still gives it the skin's row. */
  skinRegion: number;
  /** The light map says what is metal, and a metal map shades it. */
  marksMetal?: boolean;
  tuning?: Tuning;
}

/** What tells a game's characters from others'. */
export interface Signs {
  /** Keys that only this game's shader has. */
  fileKey: RegExp;
  textureName: RegExp;
  /** Weaker than `textureName`. */
  mapName: RegExp;
  headBone: RegExp;
  /** Whether a light map's alpha, of 255, is one of its regions and no other game's. */
  isRegion(alpha: number): boolean;
  rampHeights: number[];
}

/** All that celkit knows of one game. No other code asks which game it is. */
export interface Profile extends Layout {
  title: string;
  /** The built-in look that its characters open in. */
  look: 'star-rail' | 'genshin';
  signs: Signs;
  /** What the alpha of the face's base map holds. */
  faceAlpha: 'emission' | 'blush';
  /** A lining, which is a back face with the second UVs, is lit as its front. */
  liningsKeepNormals?: boolean;
}
