import type { ParameterValues } from '@celkit/look';
import { inputs } from '../shader/inputs.ts';
import { environmentHarmonics, type MaterialPlan } from './plan.ts';
import { mergeSets } from './regions.ts';
import { shadeColors } from './shade.ts';

/** The same techniques, and so the same shaders, with other values. It is quick enough for every frame. */
export function retune(plan: MaterialPlan, values: ParameterValues): MaterialPlan {
  const parameters = mergeSets(plan.parameters, values);
  if (values.environment && plan.techniques.ambient === 'colors')
    parameters.ambientHarmonics = { ...parameters.ambientHarmonics, ...environmentHarmonics(parameters) };
  const { regions } = plan;
  return {
    ...plan,
    parameters,
    regions: regions.uniforms.length
      ? { ...regions, values: regions.values.map((own) => mergeSets(own, values)) }
      : regions,
    shade: values.shade ? shadeColors(parameters, plan.part.shadeTint) : plan.shade,
  };
}

const drawInputs = [...inputs.values()].filter(({ source, type }) => source === 'draw' && type !== 'sampler2D');

/** The uniforms that values of these sets can change: their own, and all that are worked out from parameters. */
export function retunedNames(sets: readonly string[]): string[] {
  const reached = sets.includes('environment') ? [...sets, 'ambientHarmonics'] : sets;
  return drawInputs
    .filter(({ name, parameter }) =>
      parameter
        ? reached.includes(parameter.set.name)
        : !/Low$|High$/.test(name) || sets.some((set) => name.startsWith(set)),
    )
    .map(({ name }) => name);
}
