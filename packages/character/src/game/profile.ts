import type { Image } from '../data/character.ts';
import type { MapSlot, MaterialFile, Role } from '../data/material.ts';
import type { Part } from '../data/prepared.ts';
import type { MapKind } from '../maps/mapNames.ts';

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
  /** How its maps must be read, in any look and with or without them. */
  techniques?: Record<string, string>;
  whole: KeySource[];
  byRegion: KeySource[];
  /** What may follow a key to make it a region's. The first that the file has counts. */
  suffixes(region: number, file: MaterialFile): string[];
  /** Values for a region that no single key holds. */
  implied?(region: number, file: MaterialFile): ParameterTable | undefined;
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
  /** Those that differ for some parts. `has` says whether the part has a map. */
  partChannels?(role: Role, has: (slot: MapSlot) => boolean): ChannelTable;
  ramps: Ramps;
  /** The region of skin that has no light map, so that a ramp still gives it the skin's row. */
  skinRegion: number;
  /** The light map says what is metal, and a metal map shades it. */
  marksMetal?: boolean;
  tuning?: Tuning;
}

/** What tells a game's characters from others'. */
export interface Signs {
  /** Keys that only this game's shader has. */
  fileKey: RegExp;
  /** Of a base, light, face or normal map, without its extension. */
  textureName?: RegExp;
  materialName?: RegExp;
  /** Of any other map. It is only a hint. */
  mapName?: RegExp;
  headBone: RegExp;
  /** Whether a light map's alpha, of 255, is one of its regions. */
  isRegion?(alpha: number): boolean;
  /** The green, of 255, that its light maps have wherever no shadow is painted. */
  neutralBias?: number;
  rampHeights: number[];
  /** Whether an image is a map of a kind that only this game has. */
  isOwnMap?(image: Image): boolean;
  /** For vertex colours near (1, G, 0.5), by the share of them whose G is 0. */
  paintsVertices?(greenless: number): boolean;
}

export type HelperKind = 'shell' | 'eyeStar' | 'eyeShadow' | 'faceMask';

/** All that celkit knows of one game. No other code asks which game it is. */
export interface Profile extends Layout {
  title: string;
  /** The built-in look that its characters open in. */
  look: 'star-rail' | 'genshin' | 'honkai3' | 'zenless';
  signs: Signs;
  /** The kinds of map that a material's file may keep under each key, likeliest first. */
  textureKeys: Record<string, MapKind[]>;
  /** The slots of matcaps, by their keys. */
  matcapKeys?: Record<string, MapSlot>;
  /** Names that other games use too, and that count only beside one of `Signs.isOwnMap`. */
  mapNames?: [MapKind, RegExp][];
  /** Its meshes that are no surface, by the words of their names. Those of these kinds are also told by shape. */
  helpers: Partial<Record<HelperKind, RegExp>>;
  /** What a base map's alpha holds, and on the face. */
  baseAlpha: 'emission' | 'opacity';
  faceAlpha: 'emission' | 'blush' | 'unused';
  /** Back faces read the second UV set. A lining that `keepsNormals` is lit as its front. */
  linings?: 'flipped' | 'keepsNormals';
  /** Each character has her skin in a region of her own. */
  skinRegionVaries?: boolean;
  anyVertexColorsAreData?: boolean;
  /** The face has a light map as well as a face map. */
  faceHasLightMap?: boolean;
  /** Eyes and mouth are patches that show one cell of an atlas. `rest` is the mouth's cell, and the right eye's. */
  expressionAtlas?: { columns: number; rows: number; rest: number };
}
