import { validateLook } from '@celkit/look';
import type { Object3D } from 'three';
import { Actor } from './draw/Actor.ts';
import type { Backend } from './draw/backend.ts';
import { addMaps, checkOptions, readLook } from './options.ts';
import { readModel } from './read/model.ts';
import { Shading } from './Shading.ts';
import type { Cel, CelOptions, Loaded } from './types.ts';

/** The user's own objects, without the draws of an earlier shading. */
function listNodes(object: Object3D): Object3D[] {
  return 'isCelActor' in object ? [] : [object, ...object.children.flatMap(listNodes)];
}

/** Of calls for one root that overlap, as React's strict mode makes them, the last shades it. */
const latest = new WeakMap<Object3D, symbol>();

export async function shadeWith(backend: Backend, loaded: Loaded, options: CelOptions = {}): Promise<Cel> {
  const root = (loaded as Object3D)?.isObject3D ? (loaded as Object3D) : (loaded as { scene: Object3D })?.scene;
  if (!root?.isObject3D) throw new Error('celShade: give it an Object3D, such as gltf.scene or vrm.scene');
  checkOptions(options);
  const given = options.look === undefined ? undefined : readLook(options.look);
  const call = Symbol();
  latest.set(root, call);
  const name = root.name || 'The model';
  const nodes = listNodes(root);
  const model = await readModel(root, nodes, name).catch((cause: Error) => {
    throw new Error(`${name}: ${cause.message}`, { cause });
  });
  await addMaps(model, options.maps);
  const { look: carried } = model.character;
  const shading = new Shading(backend, model, options);
  try {
    await shading.apply(given ?? (carried ? validateLook(carried, name) : undefined));
  } catch (error) {
    shading.dispose();
    throw error;
  }
  if (latest.get(root) !== call) return shading;
  for (const child of nodes.flatMap(({ children }) => children)) if ('isCelActor' in child) (child as Actor).leave();
  const actor = new Actor(shading);
  root.add(actor);
  shading.join(actor);
  return shading;
}
