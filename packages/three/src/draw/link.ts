import type { Material, Side } from 'three';
import type { MaterialWatch } from '../follow/MaterialWatch.ts';
import { defaultState, stateProperties } from '../follow/properties.ts';
import type { Call } from '../shared/Style.ts';
import type { Materials, Shader } from './backend.ts';
import type { DrawMesh } from './DrawMesh.ts';
import type { Figure } from './Figure.ts';
import { createSlot, type Inputs, type Slot, samplingKey } from './inputs.ts';
import { idOf } from './programs.ts';
import { applyState } from './renderState.ts';

/** Each uniform comes from the narrowest thing that has it: a fade, the user's material, `cel.set`, the look, the pose. */
function slotsOf(call: Call, { member, instance, inputs }: Figure, ofMesh: Inputs, watch: MaterialWatch): Slot[] {
  const { index } = call.plan;
  const colors = watch.colorsOf(member.preparation.prepared.character.materials[index]);
  const sources = [member.cel.inputs, colors, undefined, call.slots, watch.inputs, ofMesh, inputs];
  const slots = call.program.uniforms.map((input) => {
    const { name } = input;
    sources[2] = member.overrides[name.startsWith('seeThroughFade') ? (call.underHair ?? index) : index];
    for (const source of sources as Record<string, Slot>[]) if (source?.[name]) return source[name];
    instance.slots[name] ??= createSlot(input);
    return instance.slots[name];
  });
  return [...slots, instance.own.sceneScale];
}

const anyPass = /^(clip|wireframe|side)/;
const colorOnly = /^(blend|premultipliedAlpha|fog|toneMapped)/;

/** Lays the render state of the user's material over that of the pass. */
function passState(material: Material, call: Call, state: Record<string, unknown>): void {
  const fields = material as unknown as Record<string, unknown>;
  for (const key of stateProperties)
    if (!colorOnly.test(key) || call.output === 'color') fields[key] = defaultState[key];
  applyState(material, call.state);
  for (const [key, value] of Object.entries(state)) {
    const applies = call.output === 'color' || (call.output === 'mark' ? !colorOnly.test(key) : anyPass.test(key));
    if (applies && key !== 'side') fields[key] = value;
  }
  if (state.side !== undefined && !call.state.cull) material.side = state.side as Side;
  material.needsUpdate = true;
}

function materialsFor(draw: DrawMesh, { member: { preparation } }: Figure, watch: MaterialWatch): Materials {
  const { binding, call, slots, shadowSlots, geometry } = draw;
  const { program, state, output, transparent = false } = call;
  const shadow: Shader | undefined = call.shadow && shadowSlots && { ...call.shadow, slots: shadowSlots };
  const { position, normal } = geometry.morphAttributes;
  // three keeps one program ready for each material, so objects that would need another get another material.
  const posing = [draw.type, 'isSkinnedMesh' in draw, 'isInstancedMesh' in draw, position?.length, normal?.length];
  const prefix = watch.state && output !== 'points' ? `${idOf(watch)} ` : '';
  const shadowKey = shadow && [idOf(shadow.program), samplingKey(shadow.slots)];
  const key =
    prefix + JSON.stringify([idOf(program), state, output, transparent, posing, samplingKey(slots), shadowKey]);
  let materials = preparation.materials.get(key);
  if (!materials) {
    materials = binding.backend.createMaterials({ program, state, output, slots }, shadow);
    materials.material.transparent = transparent;
    materials.material.name = 'celkit';
    preparation.materials.set(key, materials);
    if (prefix) watch.onDispose(preparation, () => preparation.freeMaterials(prefix));
  }
  if (prefix && watch.state) passState(materials.material, call, watch.state);
  return materials;
}

/** Gives a draw its uniforms and its material. */
export function link(draw: DrawMesh, figure: Figure, ofMesh: Inputs, watch: MaterialWatch): void {
  const { call } = draw;
  draw.slots = slotsOf(call, figure, ofMesh, watch);
  draw.shadowSlots = call.shadow?.shapesShadow ? slotsOf(call.shadow, figure, ofMesh, watch) : undefined;
  draw.baseColor = watch.colorsOf(figure.member.preparation.prepared.character.materials[call.plan.index])?.baseColor;
  const { material, depth } = materialsFor(draw, figure, watch);
  draw.material = material;
  draw.customDepthMaterial = draw.customDistanceMaterial = depth;
}
