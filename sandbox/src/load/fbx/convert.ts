import type { Clip, Credits, Material, Morph } from '@celkit/character';
import type { Assets } from '../Assets.ts';
import { linearFromSrgb } from '../color.ts';
import { checkLimit, fail } from '../errors.ts';
import { finishMesh } from '../finish.ts';
import { groupParts } from '../groupParts.ts';
import { limits } from '../limits.ts';
import { expressionsByName, type Model } from '../model.ts';
import type { FbxObject } from './FbxObject.ts';
import { numberAt } from './layers.ts';
import { loadMaps } from './maps.ts';
import { type Finish, readFinish } from './materials.ts';
import { createMesh, writeSurface } from './mesh.ts';
import { type FbxNode, readNodes } from './nodes.ts';
import { childOf, textIn } from './record.ts';
import { buildRig } from './rig.ts';
import { Scene } from './Scene.ts';
import { readShapes, shapeTracks } from './shapes.ts';
import { type Binding, bindInstances } from './skin.ts';
import { type Instance, readInstances, type Surface } from './surfaces.ts';
import { readTakes } from './takes.ts';
import { readUvPlacement } from './textures.ts';

interface Piece {
  instance: Instance;
  surface: Surface;
  /** Index into the finishes. */
  finish: number;
}

/** Reads binary or text FBX. Textures come last, so that a damaged file fails quickly. */
export async function convertFbx(bytes: Uint8Array, assets: Assets): Promise<Model> {
  const scene = new Scene(bytes);
  const nodes = readNodes(scene);
  const instances = readInstances(scene, nodes);
  const takes = readTakes(scene);
  if (instances.length === 0 && nodes.some(({ object }) => object.subtype === 'LimbNode' || takes[0]?.moves(object))) {
    fail('it is an FBX motion or skeleton, with no model: export it again with the mesh ("With Skin" in Mixamo)');
  }
  const rig = buildRig(scene, nodes, takes);
  const { pieces, finishes } = listPieces(scene, nodes, instances);
  const groups = groupParts(pieces, ({ instance, finish }) => [instance.node, finish]);
  layOut(groups.flat());

  const bindings = bindInstances(scene, nodes, instances, rig, assets);
  const finishOf = new Map(pieces.map(({ surface, finish }) => [surface, finishes[finish]]));
  const mesh = createMesh(instances);
  const morphs: Morph[] = [];
  const channels = instances.flatMap((instance) => {
    const binding = bindings.get(instance) as Binding;
    for (const surface of instance.surfaces) {
      writeSurface(mesh, instance, surface, binding, readUvPlacement(finishOf.get(surface)?.textures.base));
    }
    return readShapes(scene, instance, binding.placement.matrix, morphs);
  });
  finishMesh(mesh);
  if (mesh.colors && scene.application.startsWith('Blender')) decodeColors(mesh.colors);
  const clips = takes.map(
    (take, index): Clip => ({
      name: take.name || `Animation ${index + 1}`,
      duration: take.duration,
      tracks: [...rig.tracks[index], ...shapeTracks(scene, take, channels)],
    }),
  );
  await loadMaps(scene, finishes, assets);
  return {
    credits: readCredits(scene),
    mesh,
    materials: groups.map((group) => describePart(group, finishes[group[0].finish], nodes)),
    skeleton: rig.skeleton,
    morphs,
    expressions: expressionsByName(
      morphs,
      channels.map(({ firstMorph, stops }) => firstMorph + stops.length - 2),
    ),
    clips: clips.filter((clip) => clip.tracks.length > 0),
  };
}

function listPieces(scene: Scene, nodes: FbxNode[], instances: Instance[]): { pieces: Piece[]; finishes: Finish[] } {
  const finishes: Finish[] = [];
  const known = new Map<FbxObject | undefined, Map<FbxObject | undefined, number>>();
  const pieces = instances.flatMap((instance) => {
    const textures = nodes[instance.node].object.all('Texture');
    return instance.surfaces.map((surface): Piece => {
      const texture = instance.layers.textures && textures[numberAt(instance.layers.textures, surface.corners[0])];
      const byTexture = known.get(surface.material) ?? new Map<FbxObject | undefined, number>();
      const finish = byTexture.get(texture) ?? finishes.push(readFinish(scene, surface.material, texture)) - 1;
      checkLimit(finishes.length, limits.materials, 'materials');
      known.set(surface.material, byTexture.set(texture, finish));
      return { instance, surface, finish };
    });
  });
  return { pieces, finishes };
}

function layOut(pieces: Piece[]): void {
  let [vertexStart, indexStart] = [0, 0];
  for (const { surface } of pieces) {
    Object.assign(surface, { vertexStart, indexStart });
    vertexStart += surface.corners.length;
    indexStart += surface.triangles.length;
  }
}

function describePart(group: Piece[], { material }: Finish, nodes: FbxNode[]): Material {
  const names = [...new Set(group.map(({ instance }) => nodes[instance.node].name))].filter(Boolean);
  return {
    ...structuredClone(material),
    ...(names.length === 1 && { meshName: names[0] }),
    ...(group.every(({ instance }) => !nodes[instance.node].visible) && { invisible: true }),
    otherNames: names.slice(0, 8),
    indexStart: group[0].surface.indexStart,
    indexCount: group.reduce((sum, { surface }) => sum + surface.triangles.length, 0),
    vertexColors: group.some(({ instance }) => instance.layers.colors) ? 'tint' : 'none',
  };
}

/** Blender writes vertex colours as displayed. */
function decodeColors(colors: Float32Array): void {
  for (let at = 0; at < colors.length; at += 4) colors.set(linearFromSrgb([...colors.subarray(at, at + 3)]), at);
}

function readCredits({ info }: Scene): Credits {
  const read = (name: string): string | undefined => textIn(childOf(info, 'MetaData'), name).trim() || undefined;
  return { title: read('Title'), author: read('Author') };
}
