import type { Character } from '../data/character.ts';
import type { Game, MapSlot } from '../data/material.ts';
import { profiles } from '../game/profiles/index.ts';
import { best } from '../maths.ts';
import { isFeature } from '../roles/names.ts';
import { matchAtlas, matchFace, matchMetal, matchRamp } from './chooseMaps.ts';
import { faceFit } from './faceSide.ts';
import { texturesOf } from './fileTextures.ts';
import type { MapKind } from './mapNames.ts';
import { findTexture, MapUses, type Match, type PaintedMap } from './paintedMaps.ts';
import { pairRamps, rampFit } from './ramps.ts';
import type { Target } from './targets.ts';

/** Gives each material the loose maps that suit it, and remembers why. */
export class Matcher {
  readonly uses = new MapUses();
  private readonly character: Character;
  private readonly painted: PaintedMap[];
  private readonly largestFirst: Target[];
  private readonly faceFits: Map<PaintedMap, number>;
  private readonly known: string[];
  private readonly served = new Set<Target>();

  constructor(character: Character, painted: PaintedMap[], largestFirst: Target[]) {
    this.character = character;
    this.painted = painted;
    this.largestFirst = largestFirst;
    const faces = largestFirst.filter(({ role }) => role === 'face').map(({ material }) => material);
    const fitOf = ({ image }: PaintedMap): number => faceFit(character.images[image], character.mesh, faces);
    this.faceFits = new Map(this.ofKind('face').map((map) => [map, fitOf(map)]));
    const others = [...this.ofKind('light', 'ramp', 'coolRamp', 'warmRamp'), ...largestFirst];
    this.known = others.flatMap(({ words }) => words).filter((word) => !/\d/.test(word));
  }

  /** Light and face maps, which can be checked against the model. */
  giveOwnMaps(target: Target, report: string[]): void {
    const { material, role, part } = target;
    if (part !== 'face') {
      if (role === 'overlay') return;
      this.give(
        target,
        'light',
        matchAtlas(
          target,
          this.ofKind('light').filter((map) => map.part !== 'face'),
        ),
      );
      this.give(
        target,
        'normal',
        matchAtlas(
          target,
          this.ofKind('normal').filter(({ byContent }) => !byContent),
        ),
      );
      return;
    }
    const match = matchFace(target, this.ofKind('face'), this.known, (map) => {
      const fit = Math.abs(this.faceFits.get(map) ?? 0);
      if (map.byContent) return fit > 0.7 ? fit : 0;
      return fit === 0 ? 0.01 : fit > 0.25 ? fit : 0;
    });
    if (!match || material.maps.face) return;
    if ((this.faceFits.get(match.map) ?? 0) < -0.5) {
      material.faceMapFlipped = true;
      const { name } = this.character.images[match.map.image];
      if (!this.uses.has(match.map)) report.push(`Mirrored "${name}", as it is painted for light from the right.`);
    }
    this.give(target, 'face', match);
  }

  /** Many images look like these, so one without a name counts only among a game's light or face maps. */
  sharedMaps(): PaintedMap[] {
    return this.painted.filter(({ kind, byContent }) => kind !== 'base' && (this.served.size > 0 || !byContent));
  }

  /** The rest. Gives whether any material has a game's map. */
  giveSharedMaps(targets: Target[], layout: Game): boolean {
    const { images } = this.character;
    const trusted = this.sharedMaps();
    const ofKind = (...kinds: MapKind[]): PaintedMap[] => trusted.filter(({ kind }) => kinds.includes(kind));
    const { ramps, marksMetal, faceHasLightMap, matcapKeys = {}, channels } = profiles[layout];
    if (!ramps.shadowSideOnly) pairRamps(this.painted, images);
    const hasLightMaps = ofKind('light').length > 0;

    const rampFits = new Map<string, number>();
    for (const target of targets) {
      const { material, role, part } = target;
      for (const slot of material.maps.face ? (['expression', 'alwaysLit'] as const) : [])
        this.give(
          target,
          slot,
          matchFace(target, ofKind(slot), this.known, () => 1),
        );
      if (faceHasLightMap && role === 'face' && part === 'face')
        this.give(
          target,
          'light',
          matchFace(
            target,
            ofKind('light').filter((map) => map.part === 'face'),
            this.known,
            () => 1,
          ),
        );
      for (const texture of texturesOf(material.file)) {
        const map = matcapKeys[texture.key] && findTexture(texture, ofKind('matcap'));
        if (map) this.give(target, matcapKeys[texture.key], { map, reason: 'as the material’s file says' });
      }
      // Genshin paints the irises on the hair's atlas, and shades them by its maps.
      if (role === 'overlay' || (isFeature(role) && !material.maps.light)) continue;
      this.give(target, 'normal', matchAtlas(target, ofKind('normal')));
      if (material.maps.light) this.give(target, 'pbr', matchAtlas(target, ofKind('pbr')));
      if (part === 'body' && channels.stockingsCoverage)
        this.give(target, 'stockings', matchAtlas(target, ofKind('stockings')));
      for (const slot of material.maps.light ? (['metal', 'metalRamp'] as const) : []) {
        const maps = ofKind(slot).filter(({ byContent }) => !byContent || marksMetal);
        this.give(target, slot, matchMetal(target, maps));
      }
      if (profiles[layout].signs.rampHeights.length === 0 && ofKind('ramp').some(({ byContent }) => byContent))
        continue;
      // Without a light map there is no region, and a body ramp would give cloth the skin's row.
      if (!material.maps.light && role !== 'face' && role !== 'skin' && role !== 'hair' && hasLightMaps) continue;
      const fitOf = ({ image, warmTwin = image }: PaintedMap, wanted: string): number => {
        const like = best([target, ...this.largestFirst], (other) =>
          Number(other.material.maps.light !== undefined && (other === target || other.part === wanted)),
        )?.material;
        const key = `${warmTwin} ${like?.maps.light?.image}`;
        const fit = rampFits.get(key) ?? (like ? rampFit(images[warmTwin], like, images, ramps) : 0);
        rampFits.set(key, fit);
        return fit;
      };
      const cool = matchRamp(target, ofKind('coolRamp', 'ramp'), fitOf);
      const warm = matchRamp(target, ofKind('warmRamp', 'ramp'), fitOf);
      this.give(target, 'coolRamp', cool ?? warm);
      this.give(target, 'warmRamp', warm ?? cool);
    }
    for (const { material } of this.served) material.mapLayout ??= layout;
    return this.served.size > 0;
  }

  private ofKind(...kinds: MapKind[]): PaintedMap[] {
    return this.painted.filter(({ kind }) => kinds.includes(kind));
  }

  private give(target: Target, slot: MapSlot, match: Match | undefined): void {
    const { material } = target;
    if (!match || material.maps[slot]) return;
    const { wrapU = 'repeat', wrapV = 'repeat' } = /Ramp|metal|matcap/.test(slot)
      ? ({ wrapU: 'clamp', wrapV: 'clamp' } as const)
      : (material.maps.base ?? {});
    material.maps[slot] = { image: match.map.image, wrapU, wrapV };
    // Any model may have a normal map, so it tells of no game.
    if (slot !== 'normal') this.served.add(target);
    this.uses.add(match, material);
  }
}
