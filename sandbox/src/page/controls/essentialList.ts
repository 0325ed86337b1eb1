import type { Role } from '@celkit/character';

/** One of the few things that an artist changes first. It stands for whichever of its parameters the look draws with. */
export interface Essential {
  label: string;
  /** As `set.key`. */
  parameters: string[];
  /** The roles that it changes, if not all. */
  roles?: Role[];
}

const shadowColors = [
  'shade.warmColor',
  'toonSigmoid.shadowColor',
  'toonLayers.firstColor',
  'toonThreeTone.shallowColor',
];
const hullLaws = ['Pixels', 'World', 'Fov', 'Tangent', 'SquareRoot', 'ViewSpace'];

/** Where a parameter's whole range would crowd all that is useful into the start of a slider. */
export const usefulMaxima: Record<string, number> = {
  'toonBand.softness': 0.4,
  'outlinePixels.width': 6,
  'specularRegion.intensity': 5,
  'specularHairRing.strength': 1,
  'postFilmic.exposure': 2.5,
  'postToneMap.exposure': 2.5,
};

export const essentials: Record<string, Essential[]> = {
  Shadow: [
    { label: 'Shadow colour', parameters: shadowColors, roles: ['cloth', 'hair', 'accessory'] },
    { label: 'Skin shadow', parameters: shadowColors, roles: ['face', 'skin', 'brow', 'mouth'] },
    { label: 'Shadow size', parameters: ['toonBand.center', 'toonSigmoid.center', 'toonLayers.lightArea'] },
    { label: 'Soft edge', parameters: ['toonBand.softness', 'toonThreeTone.softness'] },
  ],
  Line: [
    { label: 'Line width', parameters: [...hullLaws.map((law) => `outline${law}.width`), 'edgeStroke.width'] },
    { label: 'Line colour', parameters: ['outlineBaseColor.tint', 'outlineFlat.color', 'outlineLitColor.color'] },
  ],
  Light: [
    { label: 'Rim light', parameters: ['rimColor.brightness', 'rimFourTap.offset'] },
    {
      label: 'Shine',
      parameters: [
        'specularToon.brightness',
        'specularThreshold.strength',
        'specularRegion.intensity',
        'specularHybrid.intensity',
        'specularShaped.strength',
      ],
      roles: ['cloth', 'accessory'],
    },
    {
      label: 'Hair shine',
      parameters: [
        'specularHairRing.strength',
        'specularHairSheen.strength',
        'specularRegion.intensity',
        'specularThreshold.strength',
        'specularShaped.strength',
      ],
      roles: ['hair'],
    },
    { label: 'Glow', parameters: ['postBloom.intensity'] },
  ],
  Grade: [
    { label: 'Brightness', parameters: ['postFilmic.exposure', 'postToneMap.exposure'] },
    { label: 'Contrast', parameters: ['postGrade.contrast'] },
    { label: 'Saturation', parameters: ['postGrade.saturation'] },
  ],
};
