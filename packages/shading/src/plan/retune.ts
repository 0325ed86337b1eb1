import { type ParameterValues, withStatedShade } from '@celkit/look';
import { inputs } from '../shader/inputs.ts';
import { environmentHarmonics, type MaterialPlan } from './plan.ts';
import { mergeSets } from './regions.ts';
import { shadeValues } from './shade.ts';

/** A change in one of these can change the uniforms of all. */
const shadeSets = ['shade', 'toonLayers', 'toonThreeTone', 'localShade', 'rampLocalShade'];

/** The same techniques, and so the same shaders, with other values. It is quick enough for every frame. */
export function retune(plan: MaterialPlan, values: ParameterValues): MaterialPlan {
  const parameters = mergeSets(plan.parameters, withStatedShade({ parameters: values }).parameters);
  if (values.environment && plan.techniques.ambient === 'colors')
    parameters.ambientHarmonics = { ...parameters.ambientHarmonics, ...environmentHarmonics(parameters) };
  const { regions } = plan;
  return {
    ...plan,
    parameters,
    regions: regions.uniforms.length
      ? { ...regions, values: regions.values.map((own) => mergeSets(own, values)) }
      : regions,
    shade: shadeSets.some((set) => values[set])
      ? shadeValues(parameters, plan.techniques, plan.part.shadeTint)
      : plan.shade,
  };
}

const drawInputs = [...inputs.values()].filter(({ source, type }) => source === 'draw' && type !== 'sampler2D');

/** The uniforms that values of these sets can change: their own, and all that are worked out from parameters. */
export function retunedNames(sets: readonly string[]): string[] {
  const reached = sets.flatMap((set) =>
    set === 'environment' ? [set, 'ambientHarmonics'] : shadeSets.includes(set) ? shadeSets : set,
  );
  return drawInputs
    .filter(({ name, parameter }) =>
      parameter
        ? reached.includes(parameter.set.name)
        : !/Low$|High$/.test(name) || sets.some((set) => name.startsWith(set)),
    )
    .map(({ name }) => name);
}
