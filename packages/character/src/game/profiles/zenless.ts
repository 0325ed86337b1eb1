import { shareOfTexels, thumbnailOf } from '../../maps/thumbnail.ts';
import { anyOf, stemOf } from '../../words.ts';
import type { Profile } from '../profile.ts';
import { eightRows } from './common.ts';

const suffixed = (letter: string): RegExp => new RegExp(`_${letter}(\\.\\d+)?$`);
const [normalName, maskName] = [suffixed('N'), suffixed('M')];
const isAt = (value: number, levels: number[]): boolean => levels.some((level) => Math.abs(value - level) < 6);

export const zenless: Profile = {
  title: 'Zenless Zone Zero',
  look: 'zenless',
  signs: {
    fileKey: /^_(ShallowColor|AlbedoSmoothness|PostShallowTint|HighlightShape|OtherDataTex)$/,
    textureName: /^(F[ae]male|Male)_Face_lightmap/i,
    headBone: /^Bip001.Head$/,
    rampHeights: [],
    // Many games end their names so. Only this one has a shadow bias in place of z, and five regions in red.
    isOwnMap(image): boolean {
      const share = (test: (red: number, green: number, blue: number) => boolean): number =>
        shareOfTexels(thumbnailOf(image), test);
      const name = stemOf(image.name);
      if (normalName.test(name)) return share((_r, _g, blue) => isAt(blue, [128])) > 0.4;
      if (!maskName.test(name) || share((red) => isAt(red, [0, 77, 128, 179, 255])) < 0.9) return false;
      return [77, 128, 179].filter((level) => share((red) => isAt(red, [level])) > 0.02).length > 1;
    },
  },
  channels: {
    region: 'light.r',
    metallic: 'light.g',
    specularStrength: 'light.b',
    shadowBias: 'normal.b',
    smoothness: 'pbr.g',
    matcapStrength: 'pbr.b',
    faceThreshold: 'face.r',
    faceSharpness: 'face.g',
    faceMapWeight: 'face.a',
  },
  vertexChannels: { outlineWidth: 'vertex.r' },
  partChannels: (role, has) => ({
    // The beta has no third data map, and keeps these in alphas.
    ...(!has('pbr') && { smoothness: 'normal.a', matcapStrength: 'light.a' }),
    ...(role === 'face' && { noseMask: 'base.a' }),
  }),
  ramps: eightRows,
  skinRegion: 0,
  textureKeys: {
    _LightTex: ['normal', 'face'],
    _OtherDataTex: ['light'],
    _OtherDataTex1: ['light'],
    _OtherDataTex2: ['pbr'],
  },
  matcapKeys: {
    _MatCapTex: 'matcap',
    _MatCapTex2: 'matcap2',
    _MatCapTex3: 'matcap3',
    _MatCapTex4: 'matcap4',
    _MatCapTex5: 'matcap5',
  },
  mapNames: [
    ['light', maskName],
    ['pbr', suffixed('A')],
  ],
  helpers: { shell: anyOf('hair_shadow') },
  baseAlpha: 'opacity',
  faceAlpha: 'unused',
  anyVertexColorsAreData: true,
  tuning: {
    painted: ({ role }) => ({
      techniques: { specular: 'shaped' },
      parameters: { specularShaped: { shape: Number(role === 'hair') } },
    }),
    techniques: { regions: 'five' },
    whole: [
      ['_AlbedoSmoothness', 'toonThreeTone.softness'],
      ['_PostShadowFadeTint', 'toonThreeTone.shadowFadeTint'],
      ['_PostShadowTint', 'toonThreeTone.shadowTint'],
      ['_PostShallowFadeTint', 'toonThreeTone.shallowFadeTint'],
      ['_PostShallowTint', 'toonThreeTone.shallowTint'],
      ['_PostSssTint', 'toonThreeTone.scatterTint'],
      ['_PostFrontTint', 'toonThreeTone.frontTint'],
    ],
    byRegion: [
      ['_ShadowColor', 'toonThreeTone.shadowColor'],
      ['_ShallowColor', 'toonThreeTone.shallowColor'],
      ['_HighlightShape', 'specularShaped.shape'],
      ['_ShapeSoftness', 'specularShaped.softness'],
      ['_SpecularColor', 'specularShaped.color'],
      ['_MatCapColorTint', 'specularMatcapBlend.tint'],
      ['_MatCapBlendMode', 'specularMatcapBlend.mode'],
      ['_OutlineColor', 'outlineLitColor.color'],
      ['_RimGlowLightColor', 'rimColor.tint'],
    ],
    // The game's first set has no number. Other shaders of its characters give it a 1.
    suffixes: (region) => (region < 5 ? [`${region + 1}`, ''] : []),
    implied: (region, { floats }) =>
      floats._SkinMatId === region ? { rimGlow: { start: 0.75, width: 0.2 } } : undefined,
    switches: { _MatCap: 'matcap' },
  },
};
