import type { Mesh, Vec3 } from '@celkit/character';
import { createMaterial, type MapSlot, type Material } from '@celkit/character';
import type { Assets } from '../Assets.ts';
import { clamp, linearFromSrgb } from '../color.ts';
import { quote, warnOfDamage } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { baseName } from '../input/paths.ts';
import type { MmdMaterial, MmdModel } from './model.ts';

const defaultLight = 154 / 255;
const maxOutlineScale = 4;

/** The dark ends of toon01.bmp to toon06.bmp. The other strips that come with MMD end in white. */
const sharedToonShades = [
  [205, 205, 205],
  [245, 225, 225],
  [154, 154, 154],
  [248, 239, 235],
  [255, 230, 220],
  [195, 172, 3],
];

function sharedToonNumber(path: string): number | undefined {
  const match = /^toon(0\d?|10)\.bmp$/i.exec(baseName(path));
  return match ? Number(match[1]) : undefined;
}

/** What MMD multiplies the texture by under its default light. */
export function litColor(diffuse: number[], ambient: number[], texture: number[] = [1, 1, 1]): Vec3 {
  return linearFromSrgb(ambient.map((value, i) => clamp(value + diffuse[i] * defaultLight, 0, 1) * texture[i]));
}

export function edgeColorOf(stated: number[]): Vec3 {
  return linearFromSrgb(stated.map((value) => clamp(value, 0, 1)));
}

export async function convertMaterials(model: MmdModel, assets: Assets): Promise<Material[]> {
  const wanted: { material: Material; slot: MapSlot; path: string; optional?: boolean }[] = [];
  let indexStart = 0;
  const materials = model.materials.map((source) => {
    const indexCount = Math.min(source.indexCount - (source.indexCount % 3), model.mesh.indices.length - indexStart);
    if (indexCount !== source.indexCount) {
      warnOfDamage(assets, `Part of material ${quote(source.name)}`, 'it covers triangles that the file does not hold');
    }
    const material = convertMaterial({ ...source, indexCount }, indexStart);
    indexStart += indexCount;
    const { texture, sphere, toon } = source;
    if (texture) wanted.push({ material, slot: 'base', path: texture });
    if (toon && !toon.shared) {
      wanted.push({ material, slot: 'toon', path: toon.path, optional: sharedToonNumber(toon.path) !== undefined });
    }
    if (sphere?.mode === 'subTexture') {
      if (!model.extraUvs) assets.warn(`Sub-texture ${quote(sphere.path)} is left out: the model has no UVs for it`);
      else if (texture) {
        model.mesh.uvs2 ??= model.extraUvs.filter((_, at) => at % 4 < 2);
        wanted.push({ material, slot: 'detail', path: sphere.path });
      } else {
        useExtraUvs(model.mesh, model.extraUvs, material);
        wanted.push({ material, slot: 'base', path: sphere.path });
      }
    } else if (sphere) wanted.push({ material, slot: 'matcap', path: sphere.path });
    if (source.vertexColors && model.extraUvs) {
      model.mesh.colors ??= colorsFrom(model.extraUvs);
      material.vertexColors = 'tint';
    }
    if (source.pointsOrLines)
      assets.warn(`Material ${quote(source.name)} asks for points or lines, but is drawn solid`);
    return material;
  });
  // MMD never draws triangles that no material covers.
  if (indexStart < model.mesh.indices.length) model.mesh.indices = model.mesh.indices.slice(0, indexStart);

  const images = await assets.addImages(wanted.map(({ path, optional }) => ({ path, optional })));
  for (const [index, { material, slot, path }] of wanted.entries()) {
    const image = images[index];
    if (image === undefined && slot === 'base') material.lostBase = path;
    if (image === undefined) continue;
    const wrap = slot === 'base' || slot === 'detail' ? 'repeat' : 'clamp';
    material.maps[slot] = { image, wrapU: wrap, wrapV: wrap, ...(slot === 'detail' && { secondUvs: true }) };
    if (slot === 'matcap') material.matcapDisplayed = true;
    if (slot === 'toon') delete material.shadeColor;
  }
  return materials;
}

function convertMaterial(source: MmdMaterial, indexStart: number): Material {
  const material: Material = {
    ...createMaterial(source.name, indexStart, source.indexCount),
    otherNames: source.otherNames,
    baseColor: [...litColor(source.diffuse, source.ambient), clamp(source.diffuse[3], 0, 1)],
    alphaMode: 'auto',
    depthWrite: true,
    keepsOrder: true,
    doubleSided: source.doubleSided,
    matcapMode: source.sphere?.mode === 'multiply' ? 'multiply' : 'add',
    outlineScale: clamp(source.edgeSize, 0, maxOutlineScale),
  };
  if (source.edgeSize > 0) material.outlineColor = { color: edgeColorOf(source.edgeColor), lightingMix: 0 };
  if (!source.castsShadow) material.castsNoShadow = true;
  if (!source.receivesShadow) material.receivesNoShadow = true;
  const toon = source.toon && sharedToonNumber(source.toon.path);
  if (toon) material.shadeColor = linearFromSrgb((sharedToonShades[toon - 1] ?? [255, 255, 255]).map((v) => v / 255));
  return material;
}

function useExtraUvs({ uvs, indices }: Mesh, extraUvs: Float32Array, { indexStart, indexCount }: Material): void {
  for (const vertex of indices.subarray(indexStart, indexStart + indexCount)) {
    uvs[vertex * 2] = extraUvs[vertex * 4];
    uvs[vertex * 2 + 1] = extraUvs[vertex * 4 + 1];
  }
}

function colorsFrom(extraUvs: Float32Array): Float32Array {
  const colors = zeroNonFinite(extraUvs.slice()).map((value) => clamp(value, 0, 1));
  for (let at = 0; at < colors.length; at += 4) colors.set(linearFromSrgb([...colors.subarray(at, at + 3)]), at);
  return colors;
}
