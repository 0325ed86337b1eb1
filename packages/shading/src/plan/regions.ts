import type { MaterialSettings, ParameterValues } from '@celkit/look';
import { regionNames } from '@celkit/look';

/** The values of a material's regions, and the uniforms that differ among them. */
export interface Regions {
  values: ParameterValues[];
  uniforms: string[];
}

export function mergeSets(under: ParameterValues, over: ParameterValues = {}): ParameterValues {
  return {
    ...under,
    ...Object.fromEntries(Object.entries(over).map(([set, values]) => [set, { ...under[set], ...values }])),
  };
}

/** Where nothing paints the regions, the whole material lies in one, whose values become its own. */
export function planRegions(
  { regions = {} }: MaterialSettings,
  parameters: ParameterValues,
  onlyRegion: number | undefined,
): { parameters: ParameterValues; regions: Regions } {
  const values = regionNames.map((name) => mergeSets(parameters, regions[name]));
  if (onlyRegion !== undefined) return { parameters: values[onlyRegion], regions: { values, uniforms: [] } };
  const uniforms = Object.values(regions)
    .flatMap((sets) => Object.entries(sets))
    .flatMap(([set, given]) => Object.keys(given).map((key) => set + key[0].toUpperCase() + key.slice(1)));
  return { parameters, regions: { values, uniforms: [...new Set(uniforms)].sort() } };
}
