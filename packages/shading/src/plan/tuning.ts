import {
  gameOfFile,
  isUnityFile,
  type KeySource,
  layouts,
  type MapLayout,
  type Material,
  type MaterialFile,
  type Part,
} from '@celkit/character';
import { type MaterialLook, materialEffects, type ParameterValue, parameterSets, regionNames } from '@celkit/look';

const sets = parameterSets(materialEffects);

/** The file's values for some parameters, within their ranges. */
function read(
  file: MaterialFile,
  sources: KeySource[],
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
  const game = layouts[layout].tuning;
  const { techniques = {}, parameters = {} } = ((isPainted && game?.painted(part)) || {}) as MaterialLook;
  // The games paint their textures dim, for the glow to lift. The looks hold it back for brighter models.
  if (isGames) parameters.bloomSource = { factor: 1 };
  if (hasChosenLineColor(material)) techniques.lineColor = 'file';
  const { file } = material;
  Object.assign(techniques, game?.techniques, material.atlas && { atlas: 'on' });
  if (material.atlas) parameters.atlas = { ...material.atlas };
  // A project's own shader may have a key of the same name, and mean something else by it.
  if (!file || !game || (isUnityFile(file) && gameOfFile(file) !== layout)) return { techniques, parameters };

  for (const [set, values] of Object.entries(read(file, game.whole, [''], part)))
    parameters[set] = { ...parameters[set], ...values };
  const regions = regionNames.map((_, region) => ({
    ...game.implied?.(region, file),
    ...read(file, game.byRegion, game.suffixes(region, file), part),
  }));
  if ([parameters, ...regions].some(({ outlineFlat }) => outlineFlat)) techniques.lineColor = 'flat';
  for (const [key, effect] of Object.entries(game.switches))
    if (file.floats[key] === 0) Object.assign(techniques, { [effect]: 'off' });
  return { techniques, parameters, regions: Object.fromEntries(regions.entries()) };
}
