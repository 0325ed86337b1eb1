import { anyOf } from '../../words.ts';
import type { Profile } from '../profile.ts';
import { commonChannels, eightRows } from './common.ts';

/** The light map's five alphas, from low to high, are regions 0, 1, 2, 4 and 6. One that is 255 throughout has one set. */
const setOfRegion = ['', '2', '3', '3', '4', '5', '5', ''];

export const honkai3: Profile = {
  title: 'Honkai Impact 3rd',
  look: 'honkai3',
  signs: {
    fileKey: /^_(SecondShadow|SecondShadowMultColor|LightSpecColor)$/,
    textureName: /^Avatar_.*_(C\d+_(.*_)?|Texture_)(Body|Hair|Face).*_(Color|LightMap)/i,
    materialName: /^Avatar_.*_Material_(Body|Hair|Skin|Face)/,
    headBone: /^Bip001.Head$/,
    isRegion: (alpha) => [12, 46, 93, 151, 219].some((level) => Math.abs(alpha - level) <= 1),
    neutralBias: 128,
    rampHeights: [],
    paintsVertices: (greenless) => greenless < 0.3,
  },
  channels: {
    ...commonChannels,
    specularStrength: 'light.r',
    shadowBias: 'light.g',
    highlightSize: 'light.b',
    region: 'light.a',
    vertexShadowBias: 'vertex.r',
    faceShadowBias: 'light.g',
  },
  vertexChannels: {},
  ramps: eightRows,
  skinRegion: 0,
  textureKeys: { _LightMapTex: ['light', 'face'], _FaceMapTex: ['face'] },
  helpers: { shell: anyOf('effect_mesh') },
  baseAlpha: 'emission',
  faceAlpha: 'unused',
  faceHasLightMap: true,
  expressionAtlas: { columns: 4, rows: 4, rest: 12 },
  tuning: {
    painted: () => ({
      techniques: { specular: 'threshold' },
      parameters: { toonLayers: { lightArea: 0.51 }, specularThreshold: { strength: 0.2 } },
    }),
    whole: [],
    byRegion: [
      ['_LightArea', 'toonLayers.lightArea'],
      ['_SecondShadow', 'toonLayers.secondShadow'],
      ['_FirstShadowMultColor', 'toonLayers.firstColor'],
      ['_SecondShadowMultColor', 'toonLayers.secondColor'],
      ['_Shininess', 'specularThreshold.exponent'],
      ['_SpecMulti', 'specularThreshold.strength'],
      ['_LightSpecColor', 'specularThreshold.color'],
      ['_OutlineColor', 'outlineFlat.color'],
    ],
    suffixes: (region) => [setOfRegion[region], ''],
    switches: {},
  },
};
