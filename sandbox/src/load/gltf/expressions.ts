import { type Expression, type Morph, type MorphedColor, restingColor, type Vec4 } from '@celkit/character';
import { quote } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { expressionsByName } from '../model.ts';
import { type Json, numberOr, numbersOr, objectAt, objectsIn, oneOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { MorphTargets } from './morphs.ts';
import type { PlacedPart } from './parts.ts';
import type { Source } from './Source.ts';
import { transformUvs } from './transforms.ts';
import { upgradeVrm0Expressions } from './vrm0Expressions.ts';

/** What expressions can change. Their colour and texture binds are appended to `morphs`. */
interface ExpressionTargets extends MorphTargets {
  drafts: MaterialDraft[];
  /** For each draft, its indices in `Character.materials`. */
  entries: number[][];
  parts: PlacedPart[];
  storedUvs: Float32Array;
}

const families = {
  blink: /^blink(Left|Right)?$/,
  mouth: /^(aa|ih|ou|ee|oh)$/,
  lookAt: /^look(Up|Down|Left|Right)$/,
};
const boundColors = new Map<unknown, MorphedColor>(
  (['shade', 'emission', 'matcap', 'rim', 'outline'] as const).map((color) => [`${color}Color`, color]),
);
const familyNames = ['blink', 'mouth', 'lookAt'] as const;

/** A VRM's expressions, or else one for each morph name. */
export function readExpressions(source: Source, targets: ExpressionTargets): Expression[] {
  const stated = source.vrm0
    ? upgradeVrm0Expressions(source, targets.parts, targets.drafts)
    : objectAt(source.vrm1, 'expressions');
  const expressions = (['preset', 'custom'] as const)
    .flatMap((kind) =>
      Object.entries(objectAt(stated[kind])).map(([name, definition]) => {
        const expression = readExpression(source, name, objectAt(definition), targets);
        const family = kind === 'preset' ? familyNames.find((each) => families[each].test(name)) : undefined;
        return family ? { ...expression, family } : expression;
      }),
    )
    .filter(({ morphs, overrides }) => morphs.length > 0 || overrides);
  return expressions.length > 0 ? expressions : expressionsByName(targets.morphs);
}

function readExpression(source: Source, name: string, definition: Json, targets: ExpressionTargets): Expression {
  const expression: Expression = { name, morphs: [] };
  // Editors leave binds behind when a mesh or material is deleted, and other viewers pass over them.
  const skip = (): [] => {
    source.assets.warn(`Expression ${quote(name)} refers to a morph or material that the model lacks`);
    return [];
  };
  expression.morphs = objectsIn(definition.morphTargetBinds).flatMap(({ node, index, weight }) => {
    const morph = targets.byNode.get(node as number)?.[numberOr(index, -1)];
    return morph === undefined ? skip() : [{ morph, weight: numberOr(weight, 1) }];
  });
  const add = (change: Partial<Morph>): void => {
    source.spend('morphs', 1);
    expression.morphs.push({ morph: targets.morphs.push({ name, defaultWeight: 0, ...change }) - 1, weight: 1 });
  };
  const materialBinds = (binds: unknown): (Json & { material: number })[] =>
    objectsIn(binds).flatMap((bind) => {
      const material = numberOr(bind.material, -1);
      return targets.drafts[material] ? [{ ...bind, material }] : skip();
    });
  for (const { material, type, targetValue } of materialBinds(definition.materialColorBinds)) {
    const color = boundColors.get(type);
    if (!color && type !== 'color') continue;
    const draft = targets.drafts[material];
    if (color) draft.bound = (draft.bound ?? new Set<MorphedColor>()).add(color);
    const resting: number[] = color ? restingColor(draft.material, color) : draft.material.baseColor;
    // Only the base colour has an alpha.
    const [red, green, blue, alpha = 0] = numbersOr(targetValue, resting).map((value, i) => value - resting[i]);
    const entries = targets.entries[material];
    source.spend('materialChanges', entries.length);
    const change = { ...(color && { color }), multiply: [1, 1, 1, 1] as Vec4, add: [red, green, blue, alpha] as Vec4 };
    add({ materials: entries.map((entry) => ({ material: entry, ...change })) });
  }
  for (const bind of materialBinds(definition.textureTransformBinds)) add({ uvs: uvOffsets(source, bind, targets) });

  if (definition.isBinary === true) expression.binary = true;
  for (const family of familyNames) {
    const override = oneOf(definition[`override${family[0].toUpperCase()}${family.slice(1)}`], ['block', 'blend']);
    if (override) expression.overrides = { ...expression.overrides, [family]: override };
  }
  return expression;
}

function uvOffsets(source: Source, bind: Json & { material: number }, targets: ExpressionTargets): Morph['uvs'] {
  source.spend('decodedElements', targets.parts.length);
  const parts = targets.parts.filter(({ material }) => material === bind.material);
  const start = parts[0]?.vertexStart ?? 0;
  const count = parts.reduce((sum, { vertices }) => sum + vertices.length, 0);
  source.spend('morphOffsets', count);
  const { mapping } = targets.drafts[bind.material];
  const stored = targets.storedUvs.subarray(start * 2, (start + count) * 2);
  const before = transformUvs(stored.slice(), mapping);
  const bound = { ...mapping, scale: numbersOr(bind.scale, [1, 1]), offset: numbersOr(bind.offset, [0, 0]) };
  return {
    vertices: new Uint32Array(count).map((_, i) => start + i),
    offsets: zeroNonFinite(transformUvs(stored.slice(), bound).map((value, i) => value - before[i])),
  };
}
