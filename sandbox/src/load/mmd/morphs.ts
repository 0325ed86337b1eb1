import type { Morph, MorphedColor, Vec4 } from '@celkit/character';
import { checkLimit, quote, type Warnings, warnOfDamage } from '../errors.ts';
import { limits } from '../limits.ts';
import { edgeColorOf, litColor } from './materials.ts';
import type { MmdMaterial, MmdModel, Tint } from './model.ts';

type Change = NonNullable<Morph['materials']>[number];

export function convertMorphs({ morphs, materials, bones }: MmdModel, log: Warnings): Morph[] {
  let changeCount = 0;
  for (const { tints = [] } of morphs) {
    for (const { material } of tints) changeCount += material < 0 ? materials.length : 1;
    checkLimit(changeCount, limits.materialChanges, 'material changes in morphs');
  }
  return morphs.map(({ tints, group, ...rest }): Morph => {
    const morph: Morph = rest;
    const exists = (index: number, list: unknown[], kind: string): boolean => {
      if (index >= list.length) warnOfDamage(log, `Part of morph ${quote(morph.name)}`, `its ${kind} does not exist`);
      return index < list.length;
    };
    morph.bones &&= morph.bones.filter(({ bone }) => exists(bone, bones, 'bone'));
    if (tints) {
      morph.materials = tints
        .filter(({ material }) => exists(material, materials, 'material'))
        .flatMap((tint) =>
          (tint.material < 0 ? [...materials.keys()] : [tint.material]).flatMap((index) =>
            convertTint(tint, materials[index], index),
          ),
        );
    }
    // MMD ignores a group within a group, which also rules out cycles.
    if (group)
      morph.group = group.filter((member) => exists(member.morph, morphs, 'morph') && !morphs[member.morph].group);
    return morph;
  });
}

/** MMD morphs displayed colours, and diffuse and ambient apart. This gives the same linear colours at full weight. */
function convertTint(tint: Tint, source: MmdMaterial, material: number): Change[] {
  const { diffuse, ambient, texture, edgeColor, edgeSize, sphere } = source;
  const apply = (values: number[], by: number[]): number[] =>
    values.map((value, i) => (tint.add ? value + by[i] : value * by[i]));
  const change = (before: number[], after: number[], alpha: number, color?: MorphedColor): Change => {
    const rgb = after.map((value, i) => (tint.add ? value - before[i] : before[i] > 0 ? value / before[i] : 1));
    const amount = [...rgb, alpha] as Vec4;
    const target = { material, ...(color && { color }) };
    return tint.add
      ? { ...target, multiply: [1, 1, 1, 1], add: amount }
      : { ...target, multiply: amount, add: [0, 0, 0, 0] };
  };
  const textureFactor = texture && !tint.add ? tint.texture : undefined;
  const lit = litColor(apply(diffuse, tint.diffuse), apply(ambient, tint.ambient), textureFactor);
  const changes = [change(litColor(diffuse, ambient), lit, tint.diffuse[3])];
  if (edgeSize > 0) {
    const edge = apply(edgeColor, tint.edgeColor);
    // A line has no opacity here, so one that fades gets thinner.
    const width = (apply([edgeSize], [tint.edgeSize])[0] / edgeSize) * Math.min(Math.max(edge[3] / edgeColor[3], 0), 1);
    changes.push(change(edgeColorOf(edgeColor), edgeColorOf(edge), Math.min(width, 16) - Number(tint.add), 'outline'));
  }
  if (sphere && sphere.mode !== 'subTexture' && !tint.add) {
    const strength = sphere.mode === 'add' ? tint.sphere[3] : 1;
    changes.push(
      change(
        [1, 1, 1],
        tint.sphere.slice(0, 3).map((value) => value * strength),
        1,
        'matcap',
      ),
    );
  }
  const changesAnything = ({ multiply, add }: Change): boolean =>
    multiply.some((value, i) => value !== 1 || add[i] !== 0);
  return changes.filter(changesAnything);
}
