import {
  createMaterial,
  glassOpacity,
  type MapSlot,
  type Material,
  mtoonColors,
  mtoonFields,
  mtoonMaps,
  type TextureUse,
  type Vec3,
  type Wrap,
} from '@celkit/character';
import type { Color, Texture, Material as ThreeMaterial } from 'three';
import { ClampToEdgeWrapping, FrontSide, MirroredRepeatWrapping, NearestFilter } from 'three';
import { emissiveOf, markVrm0, mtoonOf } from './mtoon.ts';
import type { Surface } from './surfaces.ts';

/** What three's materials and three-vrm's MToon may have. */
export interface SourceMaterial extends ThreeMaterial {
  color?: Color;
  map?: Texture | null;
  alphaMap?: Texture | null;
  normalMap?: Texture | null;
  normalScale?: { x: number };
  aoMap?: Texture | null;
  aoMapIntensity?: number;
  transmission?: number;
  transmissionMap?: Texture | null;
  emissive?: Color;
  emissiveIntensity?: number;
  emissiveMap?: Texture | null;
  shadeColorFactor?: Color;
  matcapFactor?: Color;
  outlineColorFactor?: Color;
  parametricRimColorFactor?: Color;
}

export type Format = 'fbx' | 'vrm0' | 'other';

export type Colors = Pick<
  Material,
  'baseColor' | 'emissionColor' | 'matcapColor' | 'shadeColor' | 'rim' | 'outlineColor'
>;

const rgb = (color: Color | undefined, fallback: number, scale = 1): Vec3 =>
  color?.isColor ? [color.r * scale, color.g * scale, color.b * scale] : [fallback, fallback, fallback];

const transmissionOf = ({ transmission = 0, transmissionMap }: SourceMaterial): number =>
  transmissionMap ? 0 : transmission;

/** All that animation and VRM expressions can change. */
export function readColors(source: SourceMaterial): Colors {
  const colors: Colors = {
    baseColor: [...rgb(source.color, 1), source.opacity * glassOpacity(transmissionOf(source))],
    emissionColor: rgb(emissiveOf(source), 0, source.emissiveIntensity),
    matcapColor: [1, 1, 1],
  };
  return source.shadeColorFactor ? { ...colors, ...mtoonColors(mtoonOf(source)) } : colors;
}

/** The seconds that `vrm.update` has given a material with UV animation. */
export function animationTime(source: SourceMaterial): number | undefined {
  const fields = source as unknown as Record<string, number> & { uniforms?: Record<string, { value: number }> };
  for (const name of ['uvAnimationScrollXOffset', 'uvAnimationScrollYOffset', 'uvAnimationRotationPhase']) {
    const speed = fields[name.replace(/Offset|Phase/, 'SpeedFactor')];
    if (speed) return (fields.uniforms?.[name].value ?? fields[name]) / speed;
  }
  return undefined;
}

/** The base map comes first. */
export function texturesOf(source: SourceMaterial): [MapSlot, Texture][] {
  const fields = source as unknown as Record<string, Texture>;
  const own = source.shadeColorFactor ? mtoonMaps(mtoonOf(source)) : [];
  const slots = {
    base: source.map,
    emission: source.emissiveMap,
    normal: source.normalMap,
    occlusion: source.aoMap,
    // FBX names the base map again to mean that its alpha counts.
    opacity: source.alphaMap?.name && source.alphaMap.name === source.map?.name ? null : source.alphaMap,
    ...Object.fromEntries(own.map(([slot, name]) => [slot, fields[name]])),
  };
  return Object.entries(slots).filter(([, texture]) => texture?.isTexture) as [MapSlot, Texture][];
}

/** The texture whose coordinates all of a material's maps share. */
export function leadingTexture(source: SourceMaterial): Texture | undefined {
  return texturesOf(source).find(([slot]) => slot !== 'matcap')?.[1];
}

export function textureUse(image: number, { wrapS, wrapT, magFilter }: Texture): TextureUse {
  const wrap = (mode: number): Wrap =>
    mode === ClampToEdgeWrapping ? 'clamp' : mode === MirroredRepeatWrapping ? 'mirror' : 'repeat';
  return { image, wrapU: wrap(wrapS), wrapV: wrap(wrapT), ...(magFilter === NearestFilter && { nearest: true }) };
}

/** Without its range and maps. */
export function readMaterial({ mesh, material }: Surface, format: Format, warnings: string[]): Material {
  const isFbx = format === 'fbx';
  const source: SourceMaterial = material;
  if (format === 'vrm0' && source.shadeColorFactor) markVrm0(source);
  const read: Material = { ...createMaterial(source.name || 'Default', 0, 0), ...readColors(source) };
  if (transmissionOf(source) > 0) read.alphaMode = 'blend';
  else if (source.transparent) read.alphaMode = isFbx ? 'auto' : 'blend';
  else if (source.alphaTest > 0 || source.alphaHash || source.alphaToCoverage) read.alphaMode = 'mask';
  read.alphaCutoff = source.alphaTest || 0.5;
  read.depthWrite = source.transparent && source.depthWrite;
  read.renderOrder = source.transparent ? mesh.renderOrder : 0;
  read.doubleSided = source.side !== FrontSide;
  if (isFbx) read.sidesUnstated = read.alphaUnstated = true;
  if (source.vertexColors && mesh.geometry.attributes.color) read.vertexColors = 'tint';
  // In FBX a texture replaces the colour that it is connected to, which is usually left at a grey.
  if (isFbx && source.map) read.baseColor.fill(1, 0, 3);
  if (source.normalMap && source.normalScale?.x !== 1) read.normalScale = source.normalScale?.x;
  if (source.aoMap && source.aoMapIntensity !== 1) read.occlusionStrength = source.aoMapIntensity;
  if (source.shadeColorFactor) Object.assign(read, mtoonFields(mtoonOf(source)));

  const leftOut = {
    'its transmission map': source.transmission && source.transmissionMap,
    'its MToon settings, so load it with three-vrm':
      !source.shadeColorFactor && source.userData.gltfExtensions?.VRMC_materials_mtoon,
    'its own shader': !source.color?.isColor,
    'the maps of an early celkit export, so export it again':
      source.userData.celkit?.maps && !mesh.geometry.userData.celkit,
  };
  for (const [what, applies] of Object.entries(leftOut)) {
    if (applies) warnings.push(`Material "${read.name}" is drawn without ${what}`);
  }
  return read;
}
