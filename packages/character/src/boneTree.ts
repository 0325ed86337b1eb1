import { mat4 } from 'gl-matrix';
import type { Skeleton } from './data/rig.ts';
import { multiplyAffine } from './multiplyAffine.ts';

/** Bones' local transforms, and world matrices that are worked out only when asked for. */
export class BoneTree {
  /** Views by bone. After writing to one, call `moved`. */
  readonly translations: Float32Array[];
  readonly rotations: Float32Array[];
  readonly scales: Float32Array[];
  readonly skeleton: Skeleton;
  readonly #locals: Float32Array;
  readonly #rest: Float32Array;
  readonly #worlds: Float32Array[];
  /** In depth-first order a bone's descendants are one run: from its slot, for its size. */
  readonly #slots: Uint32Array;
  readonly #sizes: Uint32Array;
  readonly #fresh: Uint8Array;
  readonly #staleChain: Uint32Array;

  constructor(skeleton: Skeleton) {
    const { bones } = skeleton;
    this.skeleton = skeleton;
    this.#rest = Float32Array.from(bones.flatMap((bone) => [...bone.translation, ...bone.rotation, ...bone.scale]));
    this.#locals = this.#rest.slice();
    this.translations = bones.map((_, bone) => this.#locals.subarray(bone * 10, bone * 10 + 3));
    this.rotations = bones.map((_, bone) => this.#locals.subarray(bone * 10 + 3, bone * 10 + 7));
    this.scales = bones.map((_, bone) => this.#locals.subarray(bone * 10 + 7, bone * 10 + 10));
    const worlds = new Float32Array(bones.length * 16);
    this.#worlds = bones.map((_, bone) => worlds.subarray(bone * 16, bone * 16 + 16));
    this.#slots = new Uint32Array(bones.length);
    this.#sizes = new Uint32Array(bones.length).fill(1);
    this.#fresh = new Uint8Array(bones.length);
    this.#staleChain = new Uint32Array(bones.length);

    const order = depthFirstOrder(skeleton);
    for (let slot = order.length - 1; slot >= 0; slot--) {
      const bone = order[slot];
      this.#slots[bone] = slot;
      if (bones[bone].parent >= 0) this.#sizes[bones[bone].parent] += this.#sizes[bone];
    }
  }

  reset(): void {
    this.#locals.set(this.#rest);
    this.#fresh.fill(0);
  }

  moved(bone: number): void {
    this.#fresh.fill(0, this.#slots[bone], this.#slots[bone] + this.#sizes[bone]);
  }

  /** The skeleton's root for -1. */
  world(bone: number): Float32Array {
    const { bones, root } = this.skeleton;
    if (bone < 0) return root;
    let depth = 0;
    for (let at = bone; at >= 0 && !this.#fresh[this.#slots[at]]; at = bones[at].parent) this.#staleChain[depth++] = at;
    while (depth > 0) {
      const at = this.#staleChain[--depth];
      const { parent } = bones[at];
      const world = this.#worlds[at];
      mat4.fromRotationTranslationScale(world, this.rotations[at], this.translations[at], this.scales[at]);
      multiplyAffine(world, parent < 0 ? root : this.#worlds[parent], world);
      this.#fresh[this.#slots[at]] = 1;
    }
    return this.#worlds[bone];
  }
}

function depthFirstOrder({ bones }: Skeleton): number[] {
  const children = bones.map((): number[] => []);
  const pending: number[] = [];
  for (const [index, { parent }] of bones.entries()) (parent < 0 ? pending : children[parent]).push(index);
  const order: number[] = [];
  for (let bone = pending.pop(); bone !== undefined; bone = pending.pop()) {
    order.push(bone);
    for (const child of children[bone]) pending.push(child);
  }
  return order;
}
