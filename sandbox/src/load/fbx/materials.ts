import { createMaterial, type Material, type Vec3 } from '@celkit/character';
import { clamp, linearFromSrgb } from '../color.ts';
import type { FbxObject } from './FbxObject.ts';
import type { Scene } from './Scene.ts';
import { fileTexture } from './textures.ts';

/** The properties that take each kind of texture: FBX's own, then those of Maya's and 3ds Max's materials. */
const sockets = {
  base: /^Diffuse(Color)?$|\|(base_?color|TEX_color|diffuse_?(map|texture)?)(_?map)?$/i,
  opacity: /^Transparen(tColor|cyFactor)$|\|((geometry_)?opacity|cutout|transparency|alpha)(_?map)?$/i,
  emission: /^EmissiveColor$|\|((emission_?Color|TEX_emissive|emit_color)(_map)?|emissionMap)$/i,
  normal: /^NormalMap$|\|((TEX_normal|norm|geometry_normal)_map|normalMap)$/i,
  bump: /^Bump$|\|(normalCamera|bump_map)$/i,
};
export type Socket = keyof typeof sockets;

type Weighted = [color: string, weight?: string];

/** The materials that programs write beside FBX's own, each known by its colour properties. Those are linear. */
const ownMaterials: { base: Weighted; emission: Weighted; opacity?: string }[] = [
  // Standard Surface and Arnold; Stingray.
  { base: ['Maya|baseColor', 'Maya|base'], emission: ['Maya|emissionColor', 'Maya|emission'], opacity: 'Maya|opacity' },
  { base: ['Maya|base_color'], emission: ['Maya|emissive', 'Maya|emissive_intensity'], opacity: 'Maya|opacity' },
  // Physical; OpenPBR; glTF; PBR.
  {
    base: ['3dsMax|Parameters|base_color', '3dsMax|Parameters|base_weight'],
    emission: ['3dsMax|Parameters|emit_color', '3dsMax|Parameters|emission'],
  },
  {
    base: ['3dsMax|Parameters|base_color', '3dsMax|Parameters|base_weight'],
    emission: ['3dsMax|Parameters|emission_color', '3dsMax|Parameters|emission_weight'],
  },
  { base: ['3dsMax|main|baseColor'], emission: ['3dsMax|main|emissionColor'] },
  { base: ['3dsMax|main|baseColor'], emission: ['3dsMax|main|emit_color'] },
];
const plainMaterial: (typeof ownMaterials)[number] = {
  base: ['DiffuseColor', 'DiffuseFactor'],
  emission: ['EmissiveColor', 'EmissiveFactor'],
};

/** Maya and early Blender start a material at this weight. It is left there under a texture that was painted as is. */
const startingWeight = 0.8;

/** A material whose textures are not yet loaded. */
export interface Finish {
  material: Material;
  textures: Partial<Record<Socket, FbxObject>>;
}

export function readFinish(scene: Scene, object: FbxObject | undefined, polygonTexture?: FbxObject): Finish {
  const material: Material = {
    ...createMaterial(object?.name || 'Default', 0, 0),
    sidesUnstated: true,
    alphaUnstated: true,
  };
  const textures: Finish['textures'] = { base: polygonTexture && fileTexture(polygonTexture) };
  if (!object) return { material, textures };
  for (const [socket, pattern] of Object.entries(sockets)) {
    const source = object.sources.find(
      ({ object: texture, property }) =>
        pattern.test(property) && isSwitchedOn(object, property) && fileTexture(texture),
    );
    if (source) textures[socket as Socket] = fileTexture(source.object);
  }

  const withBase = ownMaterials.filter(({ base }) => object.own(base[0]));
  const kind = withBase.find(({ emission }) => object.own(emission[0])) ?? withBase[0] ?? plainMaterial;
  const isLinear = kind !== plainMaterial || /^(Blender|Maya)/.test(scene.application);
  /** A texture replaces the colour that it is connected to, which is usually left at a grey. */
  const weighted = ([color, weightName]: Weighted, texture: FbxObject | undefined, fallback: number): Vec3 => {
    const weight = weightName ? clamp(object.number(weightName, 1), 0, 1e3) : 1;
    if (texture) return [weight, weight, weight];
    const stated = object.vector(color, fallback).map((value) => clamp(value, 0, 1e3)) as Vec3;
    return (isLinear ? stated : linearFromSrgb(stated)).map((value) => value * weight) as Vec3;
  };
  const base = weighted(kind.base, textures.base, 0.8);
  if (textures.base && Math.abs(base[0] - startingWeight) < 1e-4) base.fill(1);
  const opacity = textures.opacity ? 1 : readOpacity(object, kind.opacity);
  material.baseColor = [...base, opacity];
  material.alphaMode = textures.opacity || opacity < 1 ? 'auto' : 'opaque';
  material.emissionColor = weighted(kind.emission, textures.emission, 0);
  if (!material.emissionColor.some(Boolean)) textures.emission = undefined;
  return { material: { ...material, ...readGltfSettings(object) }, textures };
}

/** 3ds Max and Stingray keep a texture connected while it is switched off. */
function isSwitchedOn(material: FbxObject, property: string): boolean {
  const name = property.includes('|TEX_') ? property.replace('|TEX_', '|use_') : `${property}_on`;
  return material.number(name, 1) !== 0;
}

/** Only 3ds Max's glTF material says how its alpha and its back faces are meant. */
function readGltfSettings(object: FbxObject): Partial<Material> {
  const alphaMode = (['opaque', 'mask', 'blend'] as const)[object.number('3dsMax|main|alphaMode', 0) - 1];
  if (!alphaMode) return {};
  const doubleSided = object.number('3dsMax|main|DoubleSided', 0) !== 0;
  return { alphaMode, alphaCutoff: object.number('3dsMax|main|alphaCutoff', 0.5), alphaUnstated: false, doubleSided };
}

/** Maya leaves the factor at 1 and varies the colour, and 3ds Max the reverse. Most also write the result. */
function readOpacity(object: FbxObject, ownName: string | undefined): number {
  const own = ownName && object.own(ownName) ? object.vector(ownName, object.number(ownName, 1)) : undefined;
  if (own) return clamp((own[0] + own[1] + own[2]) / 3, 0, 1);
  if (object.own('Opacity')) return clamp(object.number('Opacity', 1), 0, 1);
  const [red, green, blue] = object.vector('TransparentColor', 1);
  const opacity = 1 - (object.number('TransparencyFactor', 0) * (red + green + blue)) / 3;
  // Some exporters write 1 for "opaque".
  return opacity > 0 ? Math.min(opacity, 1) : 1;
}
