import { createMaterial, type Material, type Vec3 } from '@celkit/character';
import { clamp, linearFromSrgb } from '../color.ts';
import type { FbxObject } from './FbxObject.ts';
import type { Scene } from './Scene.ts';
import { fileTexture } from './textures.ts';

/** The properties that take each kind of texture: FBX's own, then those of Maya's and 3ds Max's materials. */
const sockets = {
  base: /^Diffuse(Color)?$|\|(base_?color|TEX_color|diffuse_?(map|texture)?)(_map)?$/i,
  opacity: /^Transparen(tColor|cyFactor)$|\|(opacity|cutout|transparency)(_map)?$/i,
  emission: /^EmissiveColor$|\|(emissionColor|TEX_emissive|emit_color)(_map)?$/i,
  normal: /^NormalMap$|\|(TEX_normal|norm)_map$/i,
  bump: /^Bump$|\|(normalCamera|bump_map)$/i,
};
export type Socket = keyof typeof sockets;

/** A material whose textures are not yet loaded. */
export interface Finish {
  material: Material;
  textures: Partial<Record<Socket, FbxObject>>;
}

export function readFinish(scene: Scene, object: FbxObject | undefined, polygonTexture?: FbxObject): Finish {
  const material: Material = { ...createMaterial(object?.name || 'Default', 0, 0), sidesUnstated: true };
  const textures: Finish['textures'] = { base: polygonTexture && fileTexture(polygonTexture) };
  if (!object) return { material, textures };
  for (const [socket, pattern] of Object.entries(sockets)) {
    const source = object.sources.find(({ object, property }) => pattern.test(property) && fileTexture(object));
    if (source) textures[socket as Socket] = fileTexture(source.object);
  }

  // Blender writes linear colours. Elsewhere they are as displayed.
  const color = (name: string, fallback: number): Vec3 => {
    const stated = object.vector(name, fallback).map((value) => clamp(value, 0, 1e3)) as Vec3;
    return scene.creator.startsWith('Blender') ? stated : linearFromSrgb(stated);
  };
  // A texture replaces the colour that it is connected to, which is usually left at a grey.
  const diffuse = textures.base
    ? [1, 1, 1]
    : color(object.own('Maya|baseColor') ? 'Maya|baseColor' : 'DiffuseColor', 0.8);
  const opacity = textures.opacity ? 1 : readOpacity(object);
  material.baseColor = [diffuse[0], diffuse[1], diffuse[2], opacity];
  material.alphaMode = textures.opacity || opacity < 1 ? 'auto' : 'opaque';
  const strength = clamp(object.number('EmissiveFactor', 1), 0, 1e3);
  const emission = textures.emission ? [1, 1, 1] : color('EmissiveColor', 0);
  material.emissionColor = emission.map((value) => value * strength) as Vec3;
  if (strength === 0) textures.emission = undefined;
  return { material, textures };
}

/** Maya leaves the factor at 1 and varies the colour, and 3ds Max the reverse. Most also write the result. */
function readOpacity(object: FbxObject): number {
  if (object.own('Opacity')) return clamp(object.number('Opacity', 1), 0, 1);
  const [red, green, blue] = object.vector('TransparentColor', 1);
  const opacity = 1 - (object.number('TransparencyFactor', 0) * (red + green + blue)) / 3;
  // Some exporters write 1 for "opaque".
  return opacity > 0 ? Math.min(opacity, 1) : 1;
}
