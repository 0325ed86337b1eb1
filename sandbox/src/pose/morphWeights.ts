import type { Expression, Morph } from '@celkit/character';

type Family = NonNullable<Expression['family']>;

/** Adds expressions to the morphs' weights, by VRM's rules for binary expressions and overrides. */
export function addExpressions(weights: Float32Array, expressions: Expression[], inputs: Float32Array): void {
  const blink = allowance('blink', expressions, inputs);
  const mouth = allowance('mouth', expressions, inputs);
  const lookAt = allowance('lookAt', expressions, inputs);
  for (let index = 0; index < expressions.length; index++) {
    const { family, binary, morphs } = expressions[index];
    const allowed = family === 'blink' ? blink : family === 'mouth' ? mouth : family === 'lookAt' ? lookAt : 1;
    // A binary expression has no halfway state, so any override silences it.
    const strength = binary && allowed < 1 ? 0 : output(expressions[index], inputs[index]) * allowed;
    if (strength === 0 && allowed === 1) continue;
    for (let bind = 0; bind < morphs.length; bind++) {
      const { morph, weight } = morphs[bind];
      // An override holds back a clip's blink too.
      weights[morph] *= allowed;
      // A blink from a slider on top of one from a clip must not push the lids through each other.
      weights[morph] = Math.min(weights[morph] + weight * strength, Math.max(1, weights[morph], weight));
    }
  }
}

function output({ binary }: Expression, input: number): number {
  if (!(input > 0)) return 0;
  return binary ? Number(input > 0.5) : Math.min(input, 1);
}

/** How much of a family the other expressions leave. */
function allowance(family: Family, expressions: Expression[], inputs: Float32Array): number {
  let left = 1;
  for (let index = 0; index < expressions.length; index++) {
    const expression = expressions[index];
    const override = expression.overrides?.[family];
    if (!override || expression.family === family) continue;
    const strength = output(expression, inputs[index]);
    if (override === 'block' && strength > 0) return 0;
    if (override === 'blend') left -= strength;
  }
  return Math.max(left, 0);
}

/** Group morphs, each before the groups that it contains. Those in a cycle come last. */
export function groupOrder(morphs: Morph[]): number[] {
  const owners = new Uint32Array(morphs.length);
  for (const { group = [] } of morphs) for (const { morph } of group) owners[morph]++;
  const groups = [...morphs.keys()].filter((morph) => morphs[morph].group);
  const order = groups.filter((morph) => owners[morph] === 0);
  for (const owner of order) {
    for (const { morph } of morphs[owner].group ?? []) {
      if (--owners[morph] === 0 && morphs[morph].group) order.push(morph);
    }
  }
  return order.concat(groups.filter((morph) => owners[morph] > 0));
}

export function expandGroups(weights: Float32Array, morphs: Morph[], order: number[]): void {
  for (let index = 0; index < order.length; index++) {
    const { group } = morphs[order[index]];
    const weight = weights[order[index]];
    if (!group || weight === 0) continue;
    for (let member = 0; member < group.length; member++) weights[group[member].morph] += group[member].weight * weight;
  }
}
