/** A time of day, or a room. Colours are sRGB, and an intensity of 1 shows white as white. */
export interface LightPreset {
  /** Degrees: from the character's front toward her left, and above the horizon. */
  azimuth: number;
  elevation: number;
  sun: string;
  sunIntensity: number;
  /** The ambient light from above and from below. */
  sky: string;
  ground: string;
  skyIntensity: number;
  background: string;
}

export const lightPresets = {
  noon: {
    azimuth: 35,
    elevation: 55,
    sun: '#fffaf0',
    sunIntensity: 1,
    sky: '#bcd8ff',
    ground: '#d8ccb4',
    skyIntensity: 0.45,
    background: '#a9cdf2',
  },
  dusk: {
    azimuth: 70,
    elevation: 10,
    sun: '#ffa860',
    sunIntensity: 0.9,
    sky: '#8088d0',
    ground: '#70566c',
    skyIntensity: 0.55,
    background: '#7c6490',
  },
  night: {
    azimuth: -50,
    elevation: 40,
    sun: '#a8c0ff',
    sunIntensity: 0.16,
    sky: '#5068b8',
    ground: '#283050',
    skyIntensity: 0.25,
    background: '#141a33',
  },
  indoor: {
    azimuth: -25,
    elevation: 40,
    sun: '#ffdcb0',
    sunIntensity: 0.6,
    sky: '#e8d4c0',
    ground: '#a08468',
    skyIntensity: 0.3,
    background: '#6b5546',
  },
} satisfies Record<string, LightPreset>;

export type LightPresetName = keyof typeof lightPresets;
export const lightPresetNames = Object.keys(lightPresets) as LightPresetName[];
