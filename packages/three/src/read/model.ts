import {
  adoptStored,
  type Character,
  type Image,
  isCarrier,
  isStoredRecord,
  type Material,
  type Morph,
} from '@celkit/character';
import type { Mesh, Object3D, Texture, Material as ThreeMaterial } from 'three';
import { originalOf } from '../standIn.ts';
import { runSteps } from '../steps.ts';
import { compact, gather } from './geometry.ts';
import { Images, waitForTextures } from './Images.ts';
import { leadingTexture, readMaterial, type SourceMaterial, texturesOf, textureUse } from './materials.ts';
import { mergePatches, type Patch, readMorphs } from './mesh.ts';
import { sizeOf } from './pixels.ts';
import { type Folding, Rig } from './rig.ts';
import { findSurfaces, nameOf, type Surface } from './surfaces.ts';

/** three.js objects as a character, and the ways back to them. */
export interface Model {
  character: Character;
  rig: Rig;
  patches: Patch[];
  /** Every mesh that is no longer to draw itself. */
  meshes: Mesh[];
  /** The material behind each of the character's. */
  sources: SourceMaterial[];
  images: Images;
  isFbx: boolean;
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

/** The colours whose expressions need room in a shader, by three-vrm's names. */
const boundColors = { color: undefined, emissionColor: 'emission', matcapColor: 'matcap', rimColor: 'rim' } as const;

/** three-vrm keeps each expression in the scene, with the materials whose colours it changes. */
function markColorExpressions(nodes: readonly Object3D[], { character, sources }: Model): void {
  for (const node of nodes as (Object3D & {
    binds?: { material?: ThreeMaterial; type?: keyof typeof boundColors }[];
  })[]) {
    if (node.type !== 'VRMExpression') continue;
    const materials = node.binds?.flatMap(({ material: bound, type }) =>
      sources.flatMap(
        (source, material): NonNullable<Morph['materials']> =>
          bound && type && type in boundColors && originalOf(bound) === source
            ? [{ material, color: boundColors[type], multiply: [1, 1, 1, 1], add: [0, 0, 0, 0] }]
            : [],
      ),
    );
    if (materials?.length) character.morphs.push({ name: node.name, defaultWeight: 0, materials });
  }
}

function withStored({ character, patches, images }: Model, record: unknown, carriers: Surface[]): Character {
  return adoptStored(character, {
    record,
    primitives: patches.map(({ mesh: { geometry }, vertices, vertexStart, indexStart, count, matrix }) => ({
      extras: geometry.userData.celkit,
      indexStart,
      indexCount: count,
      vertexStart,
      matrix: matrix.elements,
      attribute(name: string): Float32Array | undefined {
        const attribute = geometry.attributes[name.toLowerCase()];
        return attribute && gather(attribute, vertices);
      },
    })),
    carriers: carriers.flatMap(({ mesh, material }) => {
      const { map } = material as SourceMaterial;
      return map ? { extras: mesh.geometry.userData.celkit, image: images.imageOf(map, material.name) } : [];
    }),
  });
}

/** `nodes` are the root and all under it. Their transforms are taken at once, so animation may start meanwhile. */
export async function readModel(root: Object3D, nodes: readonly Object3D[], fileName: string): Promise<Model> {
  const warnings: string[] = [];
  const found = findSurfaces(nodes, warnings);
  const carriers = found.filter(({ mesh }) => isCarrier(mesh.geometry.userData.celkit));
  const groups = groupSurfaces(found.filter((surface) => !carriers.includes(surface)));
  if (groups.length === 0) throw new Error(warnings[0] ?? 'it has no triangles');
  const rig = new Rig(root, nodes);
  const meshes = [...new Set(found.map(({ mesh }) => mesh))];
  const foldings = rig.fold(meshes);
  const sources = groups.map(([{ material }]): SourceMaterial => material);
  await waitForTextures(sources.flatMap(texturesOf).map(([, texture]) => texture));

  const isFbx = nodes.some(({ userData }) => 'originalName' in userData);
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
        ...readMaterial(group[0], isFbx ? 'fbx' : rig.isVrm0 ? 'vrm0' : 'other', warnings),
        indexStart,
      };
      const meshName = nameOf(ownerOf(group[0]));
      if (meshName) Object.assign(material, { meshName, otherNames: [meshName] });
      for (const [slot, texture] of texturesOf(sources[entry])) {
        if (sizeOf(texture)[0]) {
          const secondUvs = slot !== 'matcap' && texture.channel !== leadingTexture(sources[entry])?.channel;
          material.maps[slot] = { ...textureUse(indexOf(texture), texture), ...(secondUvs && { secondUvs }) };
        } else warnings.push(`${texture.name || material.name}: this ${slot} map did not load, and is left out`);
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
  const model: Model = { character, rig, patches, meshes, sources, images, isFbx, addShapes };
  markColorExpressions(nodes, model);
  const record = nodes.map(({ userData }) => userData.celkit).find(isStoredRecord);
  return record ? { ...model, character: withStored(model, record, carriers) } : model;
}
