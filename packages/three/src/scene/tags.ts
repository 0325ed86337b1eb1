import type { Object3D } from 'three';
import type { Member } from '../Member.ts';
import type { ShadedModel } from '../ShadedModel.ts';

// Every way of cloning keeps `userData`, so a short text there is how a clone is known for what it is.

const owners = new Map<string, WeakRef<Member | ShadedModel>>();

export function register(owner: Member | ShadedModel): void {
  owners.set(owner.id, new WeakRef(owner));
}

export function unregister(owner: Member | ShadedModel): void {
  owners.delete(owner.id);
}

export const isAnythingShaded = (): boolean => owners.size > 0;

export const tagOf = ({ userData }: Object3D): string | undefined => userData?.celShaded;

/** Some clones share their original's `userData`, so one that has a tag is replaced and not changed. */
export function setTag(object: Object3D, tag: string | undefined): void {
  if (tagOf(object) !== undefined) object.userData = { ...object.userData };
  if (tag === undefined) delete object.userData.celShaded;
  else object.userData.celShaded = tag;
}

export const meshTag = ({ id }: Member, index: number): string => `${id} ${index}`;

/** The mesh that a tag stands for, if that is still shaded. */
export function readMeshTag(tag: string | undefined): { member: Member; index: number } | undefined {
  const [id, index] = typeof tag === 'string' ? tag.split(' ') : [];
  const member = index === undefined ? undefined : (owners.get(id)?.deref() as Member | undefined);
  return member && { member, index: Number(index) };
}

/** The anchor's tag is its `cel`'s id alone. */
export const isAnchor = (object: Object3D): boolean => object.name === 'celkit' && tagOf(object) !== undefined;

export const celOfAnchor = (anchor: Object3D): ShadedModel | undefined =>
  owners.get(tagOf(anchor) ?? '')?.deref() as ShadedModel | undefined;
