import type { Character, Image, Material, Morph } from '@celkit/character';
import { Matrix3, type Mesh, type Object3D, type Texture } from 'three';
import { runSteps } from '../steps.ts';
import { compact } from './geometry.ts';
import { Images, waitForTextures } from './Images.ts';
import {
  type Colors,
  type Format,
  leadingTexture,
  readColors,
  readMaterial,
  type SourceMaterial,
  texturesOf,
  textureUse,
} from './materials.ts';
import { mergePatches, type Patch, readMorphs } from './mesh.ts';
import { sizeOf } from './pixels.ts';
import { type Folding, Rig } from './rig.ts';
import { carriesImage, withStored } from './stored.ts';
import { findSurfaces, nameOf, type Surface } from './surfaces.ts';

/** three.js objects as a character, and the ways back to them. */
export interface Model {
  character: Character;
  rig: Rig;
  patches: Patch[];
  /** Every mesh that is no longer to draw itself. */
  meshes: Mesh[];
  /** Those of the material behind each of the character's, as they were. */
  colors: Colors[];
  images: Images;
  format: Format;
  /** Gives the character the morphs of its vertices, which only preparation reads. */
  addShapes(): Promise<unknown>;
}

/** GLTFLoader makes a mesh of each primitive, under a group that has the node's name. */
function ownerOf({ mesh }: Surface): Object3D {
  const { parent, userData } = mesh;
  return userData.name === undefined && parent?.type === 'Group' && parent.userData.name !== undefined ? parent : mesh;
}

/** One group for each material of each of the file's meshes. */
function groupSurfaces(surfaces: readonly Surface[]): Surface[][] {
  const groups = new Map<string, Surface[]>();
  for (const surface of surfaces) {
    const key = `${ownerOf(surface).id} ${surface.material.uuid}`;
    groups.set(key, [...(groups.get(key) ?? []), surface]);
  }
  return [...groups.values()];
}

/** `nodes` are the root and all under it. Their transforms are taken at once, so animation may start meanwhile. */
export async function readModel(
  root: Object3D,
  nodes: readonly Object3D[],
  fileName: string,
  takesInstances = false,
): Promise<Model> {
  const warnings: string[] = [];
  const found = findSurfaces(nodes, warnings, takesInstances);
  const carriers = found.filter(carriesImage);
  const groups = groupSurfaces(found.filter((surface) => !carriers.includes(surface)));
  if (groups.length === 0) throw new Error(warnings[0] ?? 'it has no triangles');
  const rig = new Rig(root, nodes);
  const meshes = [...new Set(found.map(({ mesh }) => mesh))];
  const foldings = rig.fold(meshes);
  const sources = groups.map(([{ material }]): SourceMaterial => material);
  await waitForTextures(sources.flatMap(texturesOf).map(([, texture]) => texture));

  const isFbx = nodes.some(({ userData }) => 'originalName' in userData);
  const format = isFbx ? 'fbx' : rig.isVrm0 ? 'vrm0' : 'other';
  const colors: Colors[] = [];
  const images = new Images();
  const used: Image[] = [];
  const indexOf = (texture: Texture): number => {
    const image = images.imageOf(texture);
    return used.includes(image) ? used.indexOf(image) : used.push(image) - 1;
  };
  const patches: Patch[] = [];
  const materials: Material[] = [];
  let [vertexStart, indexStart] = [0, 0];
  function* readGroups(): Generator<void> {
    for (const [entry, group] of groups.entries()) {
      const material = {
        ...readMaterial(group[0], format, warnings),
        indexStart,
      };
      colors.push(readColors(sources[entry]));
      const meshName = nameOf(ownerOf(group[0]));
      if (meshName) Object.assign(material, { meshName, otherNames: [meshName] });
      for (const [slot, texture] of texturesOf(sources[entry])) {
        if (sizeOf(texture)[0]) {
          const secondUvs = slot !== 'matcap' && texture.channel !== leadingTexture(sources[entry])?.channel;
          material.maps[slot] = { ...textureUse(indexOf(texture), texture), ...(secondUvs && { secondUvs }) };
        } else if (slot === 'base') material.lostBase = texture.name || material.name;
        if (!sizeOf(texture)[0])
          warnings.push(`${texture.name || material.name}: this ${slot} map did not load, and is left out`);
      }
      for (const surface of group) {
        const compacted = yield* compact(surface);
        patches.push({
          ...surface,
          ...compacted,
          ...(foldings.get(surface.mesh) as Folding),
          vertexStart,
          indexStart,
          entry,
          characterUv: new Matrix3(),
        });
        vertexStart += compacted.vertices.length;
        indexStart += surface.count;
      }
      materials.push({ ...material, indexCount: indexStart - material.indexStart });
    }
  }
  await runSteps(readGroups());
  const mesh = await runSteps(mergePatches(patches, isFbx));
  const morphs: Morph[] = [];
  let reading: Promise<unknown> | undefined;
  const addShapes = (): Promise<unknown> => {
    reading ??= runSteps(readMorphs(patches, (patch) => ownerOf(patch).id)).then((read) => morphs.unshift(...read));
    return reading;
  };
  const { skeleton } = rig;
  const character = {
    fileName,
    credits: {},
    mesh,
    materials,
    images: used,
    skeleton,
    morphs,
    expressions: [],
    clips: [],
    warnings,
  };
  const model: Model = { character, rig, patches, meshes, colors, images, format, addShapes };
  return { ...model, character: await withStored(model, nodes, carriers) };
}
