import type { Game, MapLayout } from '../../data/material.ts';
import type { Layout, Profile } from '../profile.ts';
import { hybrid } from './common.ts';
import { genshin } from './genshin.ts';
import { honkai3 } from './honkai3.ts';
import { starRail } from './starRail.ts';
import { zenless } from './zenless.ts';

export const profiles: Record<Game, Profile> = { 'star-rail': starRail, genshin, honkai3, zenless };

export const layouts: Record<MapLayout, Layout> = { ...profiles, hybrid };

/** For maps of which nothing says otherwise. */
export const defaultLayout = 'star-rail';

/** The built-in look that a game's characters open in, or those of none. */
export function lookOfGame(game: Game | undefined): Profile['look'] {
  return profiles[game ?? defaultLayout].look;
}
