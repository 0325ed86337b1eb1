import { anyOf } from '../../words.ts';
import type { Profile } from '../profile.ts';
import { commonChannels, eightRows } from './common.ts';

export const starRail: Profile = {
  title: 'Star Rail',
  look: 'star-rail',
  signs: {
    fileKey: /^_(OutlineColor|SpecularColor|RimShadowColor)0$/,
    textureName: /_\d\d_(Body|Hair|Face)\d*_(Color|LightMap)/i,
    materialName: /[a-z]_\d\d_Mat_(Body|Hair|Face)/i,
    mapName: /(cool|warm).?ramp|expression.?map/i,
    headBone: /^Head_M$/,
    // Later characters have the middle of each eighth.
    isRegion: (alpha) => Math.abs((alpha % 32) - 5) <= 2 || Math.abs((alpha % 32) - 16) <= 1,
    neutralBias: 100,
    rampHeights: [16, 2],
    paintsVertices: () => true,
  },
  channels: {
    ...commonChannels,
    occlusion: 'light.r',
    shadowBias: 'light.g',
    highlightSize: 'light.b',
    region: 'light.a',
    faceFeatureMask: 'face.r',
    faceOcclusion: 'face.g',
    noseLine: 'face.b',
  },
  vertexChannels: { vertexShadowBias: 'vertex.r' },
  ramps: eightRows,
  skinRegion: 0,
  textureKeys: {
    _LightMap: ['light'],
    _FaceMap: ['face'],
    _StockRangeTex: ['stockings'],
    _FaceExpression: ['expression'],
    _ExpressionMap: ['expression'],
    _DiffuseCoolRampMultiTex: ['coolRamp'],
    _DiffuseRampMultiTex: ['warmRamp'],
    _RampMapCool: ['coolRamp'],
    _RampMapWarm: ['warmRamp'],
  },
  helpers: { eyeShadow: anyOf('eye_shadow'), faceMask: anyOf('face_mask'), shell: anyOf('effect_mesh') },
  baseAlpha: 'emission',
  faceAlpha: 'emission',
  linings: 'flipped',
  tuning: {
    painted: ({ role }) => ({
      techniques: { specular: 'region' },
      parameters: {
        toonBand: { center: 0 },
        ambientOccluded: { usage: 1 },
        specularRegion:
          role === 'hair'
            ? { exponent: 3, roughness: 0.02, intensity: 0.55 }
            : { exponent: 10, roughness: 0.08, intensity: 0.4 },
      },
    }),
    whole: [
      ['_OutlineColor', 'outlineFlat.color'],
      ['_EmissionThreshold', 'emissionMask.threshold'],
      ['_EmissionIntensity', 'ambientEmission.intensity'],
      ['_RimShadowCt', 'rimShadow.power'],
      ['_RimShadowIntensity', 'rimShadow.strength'],
      ['_ExCheekColor', 'faceExpression.cheekColor'],
      ['_ExShyColor', 'faceExpression.blushColor'],
      ['_ExShadowColor', 'faceExpression.gloomColor'],
    ],
    byRegion: [
      ['_OutlineColor', 'outlineFlat.color'],
      ['_SpecularColor', 'specularRegion.color'],
      ['_SpecularShininess', 'specularRegion.exponent'],
      ['_SpecularRoughness', 'specularRegion.roughness'],
      ['_SpecularIntensity', 'specularRegion.intensity', (gain, { role }) => (role === 'hair' ? 3 : 1) * gain],
      ['_RimColor', 'rimColor.tint'],
      ['_RimWidth', 'rimOneTap.width', (width) => 2.6 * width],
      ['_RimEdgeSoftness', 'rimOneTap.fadeout', (softness) => 0.1 * softness],
      ['_RimDark', 'rimMask.shadowStrength'],
      ['_RimShadowColor', 'rimShadow.tint'],
      ['_RimShadowWidth', 'rimShadow.width'],
      ['_RimShadowFeather', 'rimShadow.feather'],
      ['_mBloomIntensity', 'bloomSource.factor', (intensity) => 1 + 4 * intensity],
    ],
    // The hair's shader reads only the first set, whatever its light map's alpha. The others are left black.
    suffixes: (region, { name }) => [/hair/i.test(name) ? '0' : `${region}`],
    switches: { _EnableStocking: 'stockings' },
  },
};
