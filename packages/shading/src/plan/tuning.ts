import type { MapLayout, Material, MaterialFile, Part } from '@celkit/character';
import { type MaterialLook, materialEffects, type ParameterValue, parameterSets, regionNames } from '@celkit/look';
import { rampLayouts } from '@celkit/ramp';

/** A key of the material's file, the parameter that it fills, and what to do to a number on the way. */
type Source = [key: string, parameter: string, convert?: (value: number, part: Part) => number];

interface Game {
  /** For a material with a painted light map or face map, before its file has a say. */
  painted(part: Part): MaterialLook;
  whole: Source[];
  byRegion: Source[];
  /** What follows a key to make it a region's. */
  suffix(region: number, file: MaterialFile): string;
}

const starRail: Game = {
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
  suffix: (region) => `${region}`,
};

const { lowRegions, highRegions } = rampLayouts.genshin.rows;

const genshin: Game = {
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
  suffix(region, { floats }): string {
    const number = [...lowRegions, ...highRegions][region] + 1;
    return number > 1 && floats[`_UseMaterial${number}`] ? `${number}` : '';
  },
};

/** A file's switches, and the effect that each turns off at 0. */
const switches = { _EnableStocking: 'stockings', _MetalMaterial: 'metal', _UseBumpMap: 'normalMap' };

const sets = parameterSets(materialEffects);

/** The file's values for some parameters, within their ranges. */
function read(
  file: MaterialFile,
  sources: Source[],
  suffixes: string[],
  part: Part,
): Record<string, Record<string, ParameterValue>> {
  const values: Record<string, Record<string, ParameterValue>> = {};
  for (const [name, parameter, convert = Number] of sources) {
    const [set, key] = parameter.split('.');
    const { type, min, max } = sets[set].schema[key];
    const within = (value: number): number => Math.min(Math.max(value, min), max);
    const table = type === 'color' ? file.colors : file.floats;
    const found = suffixes.map((suffix) => table[name + suffix]).find((value) => value !== undefined);
    if (found === undefined) continue;
    values[set] = {
      ...values[set],
      [key]: typeof found === 'number' ? within(convert(found, part)) : found.slice(0, 3).map(within),
    };
  }
  return values;
}

/** Black, grey and pale lines are what the looks' own improve on. A deep hue was chosen, and stands. */
function hasChosenLineColor({ outlineColor }: Material): boolean {
  const [red, green, blue] = outlineColor?.color ?? [0, 0, 0];
  const most = Math.max(red, green, blue);
  return most > 0.02 && Math.min(red, green, blue) < 0.6 * most && 0.21 * red + 0.72 * green + 0.07 * blue < 0.25;
}

export interface Origin {
  layout: MapLayout;
  /** It has a light map, or a game's face map. */
  isPainted: boolean;
  /** The character was recognised as a game's. */
  isGames: boolean;
}

/** What a material's own data asks of a look: its game's way with a light map, and the artists' values. */
export function tuningOf(material: Material, part: Part, { layout, isPainted, isGames }: Origin): MaterialLook {
  const game = layout === 'genshin' ? genshin : layout === 'star-rail' ? starRail : undefined;
  const { techniques = {}, parameters = {} } = (isPainted && game?.painted(part)) || {};
  // The games paint their textures dim, for the glow to lift. The looks hold it back for brighter models.
  if (isGames) parameters.bloomSource = { factor: 1 };
  if (hasChosenLineColor(material)) techniques.lineColor = 'file';
  const { file } = material;
  if (!file || !game) return { techniques, parameters };

  for (const [set, values] of Object.entries(read(file, game.whole, [''], part)))
    parameters[set] = { ...parameters[set], ...values };
  const fallback = game === genshin ? [''] : [];
  const regions = regionNames.map((_, region) =>
    read(file, game.byRegion, [game.suffix(region, file), ...fallback], part),
  );
  if ([parameters, ...regions].some(({ outlineFlat }) => outlineFlat)) techniques.lineColor = 'flat';
  for (const [key, effect] of Object.entries(switches))
    if (file.floats[key] === 0) Object.assign(techniques, { [effect]: 'off' });
  return { techniques, parameters, regions: Object.fromEntries(regions.entries()) };
}
