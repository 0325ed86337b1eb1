type Channel = 'r' | 'g' | 'b' | 'a';

/** How a game arranges its ramp images and light maps. */
export interface RampLayout {
  /** Values for `rampRowParameters`. Rows are counted from the image's top. */
  readonly rows: {
    readonly lowRegions: readonly number[];
    readonly highRegions: readonly number[];
    readonly rowCount: number;
  };
  /** Whether to use `rampShadowUv` and `rampShadowSide` in place of `rampUv`. */
  readonly shadowSideOnly: boolean;
  /** Whether the image's lower half repeats the rows for night. */
  readonly nightRows: boolean;
  /** The channel that holds each of the light map's quantities. */
  readonly lightMap: {
    readonly occlusion?: Channel;
    readonly specularStrength?: Channel;
    readonly shadowBias: Channel;
    readonly highlightSize: Channel;
    readonly region: Channel;
  };
}

export const rampLayouts: Readonly<Record<'starRail' | 'starRailHair' | 'genshin', RampLayout>> = {
  // Alphas lie near 32 × region + 5 of 255. Region 0, skin, is the bottom row.
  starRail: {
    rows: { lowRegions: [7, 6, 5, 4], highRegions: [3, 2, 1, 0], rowCount: 8 },
    shadowSideOnly: false,
    nightRows: false,
    lightMap: { occlusion: 'r', shadowBias: 'g', highlightSize: 'b', region: 'a' },
  },
  starRailHair: {
    rows: { lowRegions: [0, 0, 0, 0], highRegions: [0, 0, 0, 0], rowCount: 1 },
    shadowSideOnly: false,
    nightRows: false,
    lightMap: { occlusion: 'r', shadowBias: 'g', highlightSize: 'b', region: 'a' },
  },
  // Alphas lie near 0, 78, 127, 178 and 255. The third straddles regions 3 and 4, so both have its row.
  genshin: {
    rows: { lowRegions: [0, 3, 3, 2], highRegions: [2, 4, 4, 1], rowCount: 10 },
    shadowSideOnly: true,
    nightRows: true,
    lightMap: { specularStrength: 'r', shadowBias: 'g', highlightSize: 'b', region: 'a' },
  },
};
