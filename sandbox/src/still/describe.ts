import type { PreparedCharacter, Vec3 } from '@celkit/character';
import { type Look, resolveMaterial } from '@celkit/look';
import { mat4, vec3 } from 'gl-matrix';
import type { Opened } from '../open/index.ts';
import { directionOf, type Shot } from '../render/index.ts';
import type { ModelReport } from './request.ts';

export function describeModel(
  { source, prepared }: Opened,
  look: Look,
): Pick<ModelReport, 'game' | 'triangles' | 'materials' | 'parts'> {
  const { materials } = prepared.character;
  // A material that several meshes share is listed once, with the role of its largest part.
  const keyOf = (entry: number): string | number =>
    source.materials[entry].meshName === undefined ? entry : source.materials[entry].name;
  const largest = new Map<string | number, number>();
  for (const [index, part] of prepared.parts.entries()) {
    const rival = largest.get(keyOf(part.source)) ?? index;
    largest.set(keyOf(part.source), materials[index].indexCount > materials[rival].indexCount ? index : rival);
  }
  return {
    game: prepared.game ?? null,
    triangles: source.mesh.indices.length / 3,
    materials: [...largest.values()].map((index) => ({
      name: materials[index].name,
      role: prepared.parts[index].role,
    })),
    parts: prepared.parts.map(({ name, role, hidden = false }, index) => {
      const material = materials[index].name;
      const settings = resolveMaterial(look, role, material, [], { name });
      return { name, material, role, hidden: settings.techniques.surface === 'hidden' || (settings.hidden ?? hidden) };
    }),
  };
}

/** The camera and the light, in the space of the model's file. */
export function describeView({ character }: PreparedCharacter, { camera, light }: Shot): ModelReport['view'] {
  // The skeleton's root also holds what the loader did, such as turning a VRM 0.x round.
  const toFile = mat4.invert([], character.skeleton.root) as mat4;
  const point = (at: vec3): Vec3 => vec3.transformMat4([0, 0, 0], at, toFile) as Vec3;
  const eye = vec3.scaleAndAdd([0, 0, 0], camera.target, directionOf([0, 0, 0], camera), camera.distance);
  const toLight = vec3.subtract([0, 0, 0], point(directionOf([0, 0, 0], light)), point([0, 0, 0]));
  return {
    eye: point(eye),
    target: point(camera.target),
    fov: camera.fov,
    toLight: vec3.normalize(toLight, toLight) as Vec3,
  };
}
