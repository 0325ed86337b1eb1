import type { Mesh, Object3D } from 'three';
import { listMeshes, listNodes, readAnew, shareShaded } from './gather.ts';
import type { Joining, Member } from './Member.ts';
import { nameOf } from './read/surfaces.ts';
import type { ShadedModel } from './ShadedModel.ts';
import { bind, noteRoot, unbind } from './scene/bind.ts';
import { readMeshTag, setTag, tagOf, unregister } from './scene/tags.ts';
import type { Role } from './types.ts';

/** So many things that have been taken off stay prepared, so that changing back costs nothing. */
const mostSpares = 8;

/** What is added to a character, and taken off again. */
export class Equipment {
  /** The meshes that each member was given, less those removed. Clones of them are not listed. */
  private readonly given = new Map<Member, Set<Mesh>>();
  /** With the tags that they had. */
  private readonly removed = new WeakMap<Mesh, string | undefined>();
  /** For each mesh, the latest call that asked for it. */
  private readonly wanted = new WeakMap<Mesh, object>();

  constructor(private readonly cel: ShadedModel) {}

  worn(): Member[] {
    return this.cel.members.filter((member, at) => at === 0 || this.given.get(member)?.size);
  }

  meshes(): Mesh[] {
    return [...this.given.values()].flatMap((meshes) => [...meshes]);
  }

  note(member: Member, meshes: Iterable<Mesh>): void {
    const own = this.given.get(member) ?? new Set();
    for (const mesh of meshes) {
      for (const others of this.given.values()) others.delete(mesh);
      own.add(mesh);
    }
    this.given.set(member, own);
  }

  async add(object: Object3D): Promise<void> {
    if (!object?.isObject3D) throw new Error('add: give it an Object3D');
    const { cel } = this;
    const all = listMeshes(object);
    if (all.length === 0) throw new Error(`${nameOf(object) || 'The object'}: it has no triangles`);
    const call = {};
    const meshes = all.filter((mesh) => !this.takeBack(mesh));
    for (const mesh of meshes) this.wanted.set(mesh, call);
    const joining = await this.gather(object, meshes);
    try {
      // The look may change meanwhile.
      for (let look = cel.look, isReady = false; !isReady; isReady = look === cel.look, look = cel.look) {
        for (const { member } of joining) {
          const lease = member.prepare(look);
          if (lease) member.adopt(lease, await lease.ready);
        }
      }
    } catch (error) {
      for (const { member } of joining) member.dispose();
      throw error;
    }
    for (const { meshes: own } of joining)
      for (const mesh of own.keys()) if (this.wanted.get(mesh) !== call) own.delete(mesh);
    const kept = joining.filter(({ member, meshes: own }) => (own.size > 0 && !cel.isDisposed) || member.dispose());
    if (kept.length === 0) return;
    const members = kept.map(({ member }) => member);
    cel.members.push(...members);
    cel.show(kept);
    cel.restyle(members);
    this.dropSpares();
  }

  remove(object: Object3D): void {
    if (!object?.isObject3D) throw new Error('remove: give it an Object3D');
    const meshes = listMeshes(object);
    const isOurs = (mesh: Mesh): boolean => readMeshTag(tagOf(mesh))?.member.cel === this.cel;
    if (!this.cel.isDisposed && !meshes.some((mesh) => isOurs(mesh) || this.wanted.has(mesh) || this.removed.has(mesh)))
      this.cel.warn(`remove: "${nameOf(object)}" is not part of this character`);
    for (const mesh of meshes) {
      this.wanted.delete(mesh);
      if (!this.removed.has(mesh)) this.removed.set(mesh, undefined);
      if (!isOurs(mesh)) continue;
      this.removed.set(mesh, tagOf(mesh));
      for (const own of this.given.values()) own.delete(mesh);
      unbind(mesh);
      setTag(mesh, undefined);
    }
    this.dropSpares();
  }

  /** three-vrm's first-person view makes such meshes. Each draws with its own material until it is ready. */
  adopt(mesh: Mesh): void {
    if (this.cel.isDisposed || this.wanted.has(mesh) || this.removed.has(mesh)) return;
    this.wanted.set(mesh, {});
    if (mesh.geometry.index?.count === 0) return;
    this.add(mesh).catch(({ message }: Error) => this.cel.warn(message));
  }

  /** Makes the mesh hers again if it was, and returns whether she can draw it as it is. */
  private takeBack(mesh: Mesh): boolean {
    const earlier = this.removed.get(mesh);
    this.removed.delete(mesh);
    if (tagOf(mesh) === undefined && readMeshTag(earlier)) setTag(mesh, earlier);
    const binding = bind(mesh);
    if (binding?.figure.member.cel !== this.cel || binding.obstacle) return false;
    this.note(binding.figure.member, [mesh]);
    return true;
  }

  /** Members for these meshes of `object`. They share whatever is prepared already. */
  private async gather(object: Object3D, meshes: readonly Mesh[]): Promise<Joining[]> {
    const { cel } = this;
    const shared = [...shareShaded(cel, meshes).values()];
    const unread = new Set<Object3D>(meshes.filter((mesh) => !shared.some((one) => one.meshes.has(mesh))));
    if (unread.size === 0) return shared;
    const nodes = listNodes(object).filter((node) => !('isMesh' in node) || unread.has(node));
    object.updateWorldMatrix(true, false);
    const wornScale = (object.matrixWorld.getMaxScaleOnAxis() || 1) / noteRoot(cel.root, cel).scale;
    const reading = cel.options.scenery ? { kind: 'scenery' as const } : { kind: 'worn' as const, wornScale };
    const options = { roles: { ...this.rolesByMaterial(unread), ...cel.options.roles }, hidden: cel.options.hidden };
    try {
      return [...shared, await readAnew(cel, [object, nodes], reading, options)];
    } catch (error) {
      for (const { member } of shared) member.dispose();
      throw error;
    }
  }

  /** A material that she wears already keeps the role of its largest part. */
  private rolesByMaterial(meshes: Iterable<Object3D>): Record<string, Role> {
    const { character, parts } = this.cel.body.preparation.prepared;
    const names = new Set(
      Array.from(meshes, (mesh) => [(mesh as Mesh).material].flat().map(({ name }) => name)).flat(),
    );
    const known = character.materials
      .map(({ name, indexCount }, at) => ({ name, indexCount, role: parts[at].role }))
      .filter(({ name }) => names.has(name))
      .sort((a, b) => a.indexCount - b.indexCount);
    return Object.fromEntries(known.map(({ name, role }) => [name, role === 'face' ? 'skin' : role]));
  }

  private dropSpares(): void {
    const { members } = this.cel;
    const worn = this.worn();
    for (const spare of members.filter((member) => !worn.includes(member)).slice(0, -mostSpares)) {
      members.splice(members.indexOf(spare), 1);
      this.given.delete(spare);
      unregister(spare);
      spare.dispose();
    }
  }
}
