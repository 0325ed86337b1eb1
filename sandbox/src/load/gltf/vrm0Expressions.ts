import { type Json, numberOr, numbersOr, objectAt, objectsIn, textOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { Part } from './parts.ts';
import type { Source } from './Source.ts';
import { fromUnityColor, fromUnityTransform } from './vrm0Materials.ts';

const presetNames = new Map(
  Object.entries({
    neutral: 'neutral',
    a: 'aa',
    i: 'ih',
    u: 'ou',
    e: 'ee',
    o: 'oh',
    blink: 'blink',
    blink_l: 'blinkLeft',
    blink_r: 'blinkRight',
    joy: 'happy',
    angry: 'angry',
    sorrow: 'sad',
    fun: 'relaxed',
    lookup: 'lookUp',
    lookdown: 'lookDown',
    lookleft: 'lookLeft',
    lookright: 'lookRight',
  }),
);

const colorTypes = new Map<unknown, string>([
  ['_Color', 'color'],
  ['_EmissionColor', 'emissionColor'],
  ['_ShadeColor', 'shadeColor'],
  ['_RimColor', 'rimColor'],
  ['_OutlineColor', 'outlineColor'],
]);

/** Restates VRM 0.x's blend shape groups as VRM 1.0's expressions. */
export function upgradeVrm0Expressions(source: Source, parts: Part[], drafts: MaterialDraft[]): Json {
  const nodesByMesh = new Map<unknown, Set<number>>();
  for (const { mesh, node } of parts) nodesByMesh.set(mesh, (nodesByMesh.get(mesh) ?? new Set()).add(node));
  const preset = new Map<string, Json>();
  const custom = new Map<string, Json>();
  for (const [index, group] of objectsIn(objectAt(source.vrm0, 'blendShapeMaster').blendShapeGroups).entries()) {
    const morphTargetBinds = objectsIn(group.binds).flatMap((bind) => {
      const nodes = [...(nodesByMesh.get(bind.mesh) ?? [-1])];
      source.spend('expressionBinds', nodes.length);
      return nodes.map((node) => ({ node, index: bind.index, weight: numberOr(bind.weight, 100) / 100 }));
    });
    const definition = { isBinary: group.isBinary, morphTargetBinds, ...upgradeMaterialValues(group, drafts) };
    const presetName = presetNames.get(textOf(group.presetName)?.toLowerCase() ?? '');
    if (presetName && !preset.has(presetName)) preset.set(presetName, definition);
    else custom.set(textOf(group.name) ?? `Expression ${index + 1}`, definition);
  }
  return { preset: Object.fromEntries(preset), custom: Object.fromEntries(custom) };
}

function upgradeMaterialValues(group: Json, drafts: MaterialDraft[]): Json {
  const materialColorBinds: Json[] = [];
  const textureTransformBinds: Json[] = [];
  for (const { materialName, propertyName, targetValue } of objectsIn(group.materialValues)) {
    const material = drafts.findIndex((draft) => draft.material.name === materialName);
    const type = colorTypes.get(propertyName);
    // Unity keeps HDR colours linear.
    const color = type === 'emissionColor' ? targetValue : fromUnityColor(targetValue);
    if (type) materialColorBinds.push({ material, type, targetValue: color });
    // The suffixes _S and _T confine the change to U or to V.
    const match = /^_MainTex_ST(_[ST])?$/.exec(textOf(propertyName) ?? '');
    if (!match) continue;
    const [scaleU, scaleV, offsetU, offsetV] = numbersOr(targetValue, [1, 1, 0, 0]);
    const { scale, offset } = fromUnityTransform([scaleU, scaleV], [offsetU, offsetV]);
    if (match[1] && material >= 0) {
      const kept = match[1] === '_S' ? 1 : 0;
      scale[kept] = drafts[material].mapping.scale[kept];
      offset[kept] = drafts[material].mapping.offset[kept];
    }
    textureTransformBinds.push({ material, scale, offset });
  }
  return { materialColorBinds, textureTransformBinds };
}
