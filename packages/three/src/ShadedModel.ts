import type { Mesh, Object3D } from 'three';
import type { Joining, Member, Owner } from './Member.ts';
import type { CelOptions } from './types.ts';

/** A `cel`, as the parts of this package that find and equip models see it. */
export interface ShadedModel extends Owner {
  readonly id: string;
  readonly root: Object3D;
  readonly options: CelOptions;
  /** The character comes first, and is the `body`. */
  readonly members: Member[];
  readonly body: Member;
  readonly isDisposed: boolean;
  show(joining: readonly Joining[]): void;
  restyle(members?: Member[]): void;
  adopt(mesh: Mesh): void;
}
