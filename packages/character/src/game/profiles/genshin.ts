import { anyOf } from '../../words.ts';
import type { Profile } from '../profile.ts';
import { commonChannels } from './common.ts';

/** The alpha 127 straddles regions 3 and 4, so both have its row. The ramp's lower five rows are for night. */
const rows = [0, 3, 3, 2, 2, 4, 4, 1];

export const genshin: Profile = {
  title: 'Genshin',
  look: 'genshin',
  signs: {
    fileKey: /^_(UseMaterial[2-5]|MT[A-Z]\w+|CoolShadowMultColor\d?|PackedShadowRampTex)$/,
    textureName: /_Tex_((Body|Hair|Face)\d*_(Diffuse|Lightmap)|FaceLightmap)/i,
    materialName: /^Avatar_(Boy|Girl|Lady|Male|Loli)_.*_Mat_/,
    mapName: /shadow.?ramp|metal.?map/i,
    headBone: /^Bip001.Head$/,
    isRegion: (alpha) => [78, 127, 178].some((level) => Math.abs(alpha - level) <= 2),
    neutralBias: 128,
    rampHeights: [20],
    paintsVertices: (greenless) => greenless < 0.3,
  },
  channels: {
    ...commonChannels,
    specularStrength: 'light.r',
    shadowBias: 'light.g',
    highlightSize: 'light.b',
    region: 'light.a',
  },
  vertexChannels: { vertexShadowBias: 'vertex.r', rampWidth: 'vertex.g' },
  ramps: { rows, rowCount: 10, shadowSideOnly: true },
  skinRegion: 7,
  skinRegionVaries: true,
  marksMetal: true,
  // The face's two maps have been under either's key.
  textureKeys: {
    _LightMapTex: ['light', 'face', 'alwaysLit'],
    _FaceMapTex: ['face', 'alwaysLit'],
    _PackedShadowRampTex: ['ramp'],
    _RampMap: ['ramp'],
    _MTMap: ['metal'],
    _MetalMap: ['metal'],
    _MTSpecularRamp: ['metalRamp'],
  },
  helpers: { shell: anyOf('effect_mesh'), eyeStar: anyOf('eye_star') },
  baseAlpha: 'emission',
  faceAlpha: 'blush',
  linings: 'keepsNormals',
  tuning: {
    painted: () => ({
      // Its shadows are all painted or from the form.
      techniques: { specular: 'threshold', selfShadow: 'off', fringeShadow: 'off', rimShadow: 'off' },
      parameters: { toonBand: { center: 0.05 }, specularThreshold: { strength: 0.3 } },
    }),
    whole: [
      ['_LightArea', 'toonBand.center', (area) => area - 0.5],
      ['_FirstShadowMultColor', 'shade.warmColor'],
      ['_CoolShadowMultColor', 'shade.coolColor'],
      ['_ShadowRampWidth', 'rampShadowUv.width', (width) => 0.3 * width],
      ['_EmissionScaler', 'ambientEmission.intensity'],
      ['_MTMapBrightness', 'specularMetal.brightness'],
      ['_MTMapDarkColor', 'specularMetal.darkColor'],
      ['_MTMapLightColor', 'specularMetal.lightColor'],
      ['_MTShininess', 'specularMetal.exponent'],
      ['_MTSpecularScale', 'specularMetal.scale'],
      ['_MTSpecularColor', 'specularMetal.color'],
      ['_MTSpecularAttenInShadow', 'specularMetal.shadowStrength'],
      ['_FaceBlushColor', 'faceBlush.color'],
    ],
    byRegion: [
      ['_OutlineColor', 'outlineFlat.color'],
      ['_Shininess', 'specularThreshold.exponent'],
      ['_SpecMulti', 'specularThreshold.strength'],
    ],
    // Its sets of values are numbered like the ramp's rows. The first has no number, and stands in for one that is off.
    suffixes: (region, { floats }) => (floats[`_UseMaterial${rows[region] + 1}`] ? [`${rows[region] + 1}`, ''] : ['']),
    switches: { _MetalMaterial: 'metal', _UseBumpMap: 'normalMap' },
  },
};
