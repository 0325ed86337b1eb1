import type { Image, PrimitiveExtras } from '@celkit/character';
import type { GltfPrimitive } from '@celkit/gltf-io';
import { vec3 } from 'gl-matrix';
import { vrm0Properties } from '../../load/gltf/disguise.ts';
import { recordNodeName } from '../../load/gltf/stored.ts';
import type { Draft } from '../draft.ts';
import { filler } from '../guard/materials.ts';
import { append } from '../json.ts';
import { followingGltf } from '../plain/disguise.ts';
import { appendAdded } from './attributes.ts';

/**
 * Loaders decode only the images that a drawn material uses, and optimisers drop the rest. So each map that glTF has
 * no slot for is the base colour of an invisible triangle with no area. Gives the mesh of them.
 * There is always one, which keeps the record's node from being pruned, and tells of a record that a tool has dropped.
 */
export function writeCarriers({ gltf, textures, source, toFile }: Draft, images: Map<number, Image>): number {
  const { json } = gltf;
  // On the model, so that its bounds stay the same.
  const at = source.mesh.indices[0] * 3;
  const point = [...vec3.transformMat4([], source.mesh.positions.subarray(at, at + 3), toFile)];
  const use = 'vertices';
  const attributes = {
    POSITION: appendAdded(gltf, Float32Array.of(...point, ...point, ...point), 'VEC3', { use, bounds: true }),
    NORMAL: appendAdded(gltf, Float32Array.of(0, 1, 0, 0, 1, 0, 0, 1, 0), 'VEC3', { use }),
    TEXCOORD_0: appendAdded(gltf, Float32Array.of(0, 0, 1, 0, 0, 1), 'VEC2', { use }),
  };
  const primitives = [...(images.size > 0 ? images : new Map([[-1, filler]]))].map(([number, image]): GltfPrimitive => {
    const extras: { celkit: PrimitiveExtras } = { celkit: { image: number } };
    const { name } = image;
    const pbrMetallicRoughness = {
      baseColorFactor: [1, 1, 1, 0],
      baseColorTexture: { index: textures.carried(image) },
    };
    const material = append(json, 'materials', { name, pbrMetallicRoughness, alphaMode: 'MASK', extras });
    const unity = vrm0Properties(json);
    if (unity?.length === material) unity.push({ name, textureProperties: {}, ...followingGltf() });
    // Indices of its own make three.js give it a geometry of its own, which is where its extras go.
    const indices = appendAdded(gltf, Uint16Array.of(0, 1, 2), 'SCALAR', { use: 'indices' });
    return { attributes, indices, material, extras };
  });
  return append(json, 'meshes', { name: recordNodeName, primitives });
}
