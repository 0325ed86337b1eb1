import { salvageLook } from '@celkit/look';
import type { UserEffect } from '@celkit/shading';
import type { Object3D } from 'three';
import type { Backend } from './draw/backend.ts';
import { Effects } from './Effects.ts';
import { listMeshes, listNodes, readAnew, shareShaded } from './gather.ts';
import { type Joining, Member } from './Member.ts';
import { checkOptions, readLook } from './options.ts';
import type { ShadedModel } from './ShadedModel.ts';
import { Shading } from './Shading.ts';
import { celOfAnchor, isAnchor } from './scene/tags.ts';
import { unlessAborted } from './steps.ts';
import type { CelOptions, Loaded } from './types.ts';

/** Of calls for one root that overlap, as React's strict mode makes them, the last shades it. */
const latest = new WeakMap<Object3D, symbol>();

/** The shading of the model that this one is a clone of. */
function originalOf(root: Object3D): ShadedModel | undefined {
  const cel = root.children.filter(isAnchor).map(celOfAnchor).findLast(Boolean);
  return cel?.root === root ? undefined : cel;
}

/** The members of a clone, with the character first. There are none if it must be read again. */
function shareOriginal(cel: Shading, original: ShadedModel | undefined): Joining[] {
  const { maps, scenery = false } = cel.options;
  if (!original || maps !== original.options.maps || scenery !== (original.options.scenery ?? false)) return [];
  const shared = shareShaded(cel, listMeshes(cel.root));
  const body = shared.get(original.body);
  if (!body) {
    for (const { member } of shared.values()) member.dispose();
    return [];
  }
  shared.delete(original.body);
  const { source, sourceLease } = body.member;
  return [{ ...body, member: new Member(cel, source, sourceLease, cel.options) }, ...shared.values()];
}

export async function shadeWith(backend: Backend, loaded: Loaded, given: CelOptions = {}): Promise<Shading> {
  const root = (loaded as Object3D)?.isObject3D ? (loaded as Object3D) : (loaded as { scene: Object3D })?.scene;
  if (!root?.isObject3D) throw new Error('celShade: give it an Object3D, such as gltf.scene or vrm.scene');
  const remarks = checkOptions(given);
  const { signal, onProgress, look: lookInput, ...rest } = given;
  signal?.throwIfAborted();
  const original = originalOf(root);
  const stated = Object.entries(rest).filter(([, value]) => value !== undefined);
  const options: CelOptions = { ...original?.options, ...Object.fromEntries(stated) };
  const look = lookInput === undefined ? original?.look : readLook(lookInput);
  const effects = Effects.of(backend, options.effects as readonly UserEffect[] | undefined);
  const [call, earlier] = [Symbol(), latest.get(root)];
  latest.set(root, call);

  const cel = new Shading(backend, root, effects, options);
  const joining = shareOriginal(cel, original);
  cel.members.push(...joining.map(({ member }) => member));
  const isClone = joining.length > 0;
  try {
    const reading = { kind: options.scenery ? 'scenery' : 'character', maps: options.maps } as const;
    const checking = unlessAborted(effects.compiled, signal);
    checking.catch(() => {});
    if (!isClone) {
      joining.push(await readAnew(cel, [root, listNodes(root)], reading, options, signal));
      cel.members.push(joining[0].member);
    }
    await checking;
    const carried = cel.body.source.model.character.look;
    await cel.apply(look ?? salvageLook(carried, (warning) => remarks.push(warning)), signal, (_, share) => {
      if (!signal?.aborted) onProgress?.(0.1 + 0.8 * share);
    });
    signal?.throwIfAborted();
  } catch (error) {
    if (earlier && latest.get(root) === call) latest.set(root, earlier);
    cel.dispose();
    throw error;
  }
  for (const remark of remarks) cel.warn(remark);
  if (latest.get(root) !== call) return cel;
  cel.show(joining);
  // A clone may have been given more than its original has.
  const shaded = new Set(joining.flatMap(({ meshes }) => [...meshes.keys()]));
  const more = isClone ? listMeshes(root).filter((mesh) => !shaded.has(mesh)) : [];
  for (const mesh of more) await cel.add(mesh).catch(({ message }: Error) => cel.warn(message));
  onProgress?.(1);
  return cel;
}
