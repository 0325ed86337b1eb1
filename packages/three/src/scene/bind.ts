import type { Material, Mesh, Object3D, SkinnedMesh } from 'three';
import { Figure } from '../draw/Figure.ts';
import { Instance } from '../draw/Instance.ts';
import { MeshBinding } from '../draw/MeshBinding.ts';
import type { Member, Owner } from '../Member.ts';
import { isSkinned } from '../read/rig.ts';
import type { ShadedModel } from '../ShadedModel.ts';
import { readMeshTag, tagOf } from './tags.ts';

interface Placed {
  instance: Instance;
  figures: WeakMap<Member, Figure>;
}

interface Bound {
  binding: MeshBinding;
  tag?: string;
  preparation: Member['preparation'];
  /** The root that it was under, even if it stands alone. */
  root?: Placed;
}

/** The roots of characters and of their clones. */
const roots = new WeakMap<Object3D, Placed & { cel: ShadedModel }>();
const bound = new WeakMap<Mesh, Bound>();

/** The materials that are shaded somewhere. A mesh that is made from one of them later may want to be, too. */
export const shadedMaterials = new WeakSet<Material>();

export const bindingOf = (mesh: Mesh): MeshBinding | undefined => bound.get(mesh)?.binding;

export function noteRoot(root: Object3D, cel: ShadedModel): Instance {
  const { preparation, source } = cel.body;
  let placed = roots.get(root);
  if (placed?.cel !== cel || placed.instance.prepared !== preparation.prepared) {
    const isScenery = source.reading.kind === 'scenery';
    const instance = new Instance(preparation.prepared, source.model.rig.fromRoot, root, isScenery);
    placed = { cel, instance, figures: new WeakMap() };
    roots.set(root, placed);
    cel.track(root);
  }
  return placed.instance;
}

/** The nearest root above, of `cel` or of any. */
export function rootAbove(object: Object3D, cel?: Owner): (Placed & { cel: ShadedModel }) | undefined {
  for (let node: Object3D | null = object; node; node = node.parent) {
    const placed = roots.get(node);
    if (placed && placed.cel === (cel ?? placed.cel)) return placed;
  }
  return undefined;
}

/** A weapon that is dropped or cloned is a small character of its own. */
function placeAlone(mesh: Mesh, { preparation, source }: Member, index: number): Placed {
  const [first] = source.meshes[index].patches;
  const fromMesh = first ? source.model.patches[first.patch].matrix : source.model.rig.fromRoot;
  const instance = new Instance(preparation.prepared, fromMesh, mesh, source.reading.kind === 'scenery');
  return { instance, figures: new WeakMap() };
}

/** Any mesh that the head's joint moves leads to the head's bone. */
function offerHead({ mesh, figure: { member, instance }, surfaces }: MeshBinding): void {
  if (instance.headBone || instance.prepared !== member.preparation.prepared) return;
  for (const patch of surfaces.keys()) {
    const joint = member.source.model.patches[patch].joints.indexOf(instance.headJoint);
    if (joint >= 0) instance.headBone = isSkinned(mesh) ? (mesh as SkinnedMesh).skeleton.bones[joint] : mesh;
  }
}

export function unbind(mesh: Mesh): void {
  const binding = bindingOf(mesh);
  bound.delete(mesh);
  if (!binding) return;
  const { figure, index } = binding;
  if (figure.bindings.get(index) === binding) figure.setBinding(index, undefined);
  if (figure.instance.headBone === mesh) figure.instance.headBone = undefined;
  if (figure.bindings.size === 0) figure.dispose();
}

/** The binding of a tagged mesh, made anew if it has been moved, cloned or prepared again. */
export function bind(mesh: Mesh): MeshBinding | undefined {
  const tag = tagOf(mesh);
  const known = bound.get(mesh);
  if (known && known.tag === tag) {
    const { member } = known.binding.figure;
    const isCurrent = !member.isDisposed && member.preparation === known.preparation;
    if (isCurrent && rootAbove(mesh, member.cel) === known.root) return known.binding;
  }
  unbind(mesh);
  const tagged = readMeshTag(tag);
  if (!tagged) return undefined;
  const { member, index } = tagged;
  const root = rootAbove(mesh, member.cel);
  const holder = root?.figures.get(member)?.bindings.get(index)?.mesh;
  if (holder && rootAbove(holder, member.cel) !== root) unbind(holder);
  const isTaken = root?.figures.get(member)?.bindings.has(index);
  const { instance, figures } = root && !isTaken ? root : placeAlone(mesh, member, index);
  if (!figures.has(member)) figures.set(member, new Figure(member, instance));
  const figure = figures.get(member) as Figure;
  const binding = new MeshBinding(mesh, figure, index);
  figure.setBinding(index, binding);
  offerHead(binding);
  bound.set(mesh, { binding, tag, preparation: member.preparation, root });
  member.cel.track(mesh);
  for (const material of [mesh.material].flat()) if (material) shadedMaterials.add(material);
  return binding;
}
