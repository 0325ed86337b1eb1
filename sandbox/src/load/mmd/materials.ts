import type { Mesh, Morph, Vec3, Vec4 } from '@celkit/character';
import { createMaterial, type MapSlot, type Material } from '@celkit/character';
import type { Assets } from '../Assets.ts';
import { clamp, linearFromSrgb } from '../color.ts';
import { checkIndex, fail, quote } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { baseName } from '../input/paths.ts';
import type { MmdMaterial, MmdModel, MmdMorph } from './model.ts';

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
function litColor(diffuse: number[], ambient: number[], texture: number[] = [1, 1, 1]): Vec3 {
  return linearFromSrgb(ambient.map((value, i) => clamp(value + diffuse[i] * defaultLight, 0, 1) * texture[i]));
}

export async function convertMaterials(model: MmdModel, assets: Assets): Promise<Material[]> {
  const wanted: { material: Material; slot: MapSlot; path: string; optional?: boolean }[] = [];
  let indexStart = 0;
  const materials = model.materials.map((source) => {
    if (source.indexCount % 3 !== 0 || indexStart + source.indexCount > model.mesh.indices.length) {
      fail(`index out of range: material ${quote(source.name)} covers triangles that the file does not hold`);
    }
    const material = convertMaterial(source, indexStart);
    indexStart += source.indexCount;
    const { texture, sphere, toon } = source;
    if (texture) wanted.push({ material, slot: 'base', path: texture });
    if (toon && !toon.shared) {
      wanted.push({ material, slot: 'toon', path: toon.path, optional: sharedToonNumber(toon.path) !== undefined });
    }
    if (sphere?.mode === 'subTexture') {
      if (texture || !model.extraUvs)
        assets.warn(`Sub-texture ${quote(sphere.path)} is left out: it needs a second UV set`);
      else {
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
  for (const [index, { material, slot }] of wanted.entries()) {
    const image = images[index];
    if (image === undefined) continue;
    const wrap = slot === 'base' ? 'repeat' : 'clamp';
    material.maps[slot] = { image, wrapU: wrap, wrapV: wrap };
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
    doubleSided: source.doubleSided,
    matcapMode: source.sphere?.mode === 'multiply' ? 'multiply' : 'add',
    outlineScale: clamp(source.edgeSize, 0, maxOutlineScale),
  };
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

/** MMD morphs the diffuse and ambient colours apart; this gives the same base colour at full weight. */
export function convertTints(morph: MmdMorph, materials: MmdMaterial[]): Morph['materials'] {
  const what = `morph ${quote(morph.name)} changes material`;
  return morph.tints?.flatMap((tint) => {
    const targets = tint.material < 0 ? [...materials.keys()] : [checkIndex(tint.material, materials.length, what)];
    return targets.map((material) => {
      const { diffuse, ambient, texture } = materials[material];
      const apply = (values: number[], by: number[]): number[] =>
        values.map((value, i) => (tint.add ? value + by[i] : value * by[i]));
      const textureFactor = texture && !tint.add ? tint.texture : undefined;
      const before = litColor(diffuse, ambient);
      const after = litColor(apply(diffuse, tint.diffuse), apply(ambient, tint.ambient), textureFactor);
      const change = after.map((value, i) => (tint.add ? value - before[i] : before[i] > 0 ? value / before[i] : 1));
      const amount = [...change, tint.diffuse[3]] as Vec4;
      return tint.add
        ? { material, multiply: [1, 1, 1, 1] as Vec4, add: amount }
        : { material, multiply: amount, add: [0, 0, 0, 0] as Vec4 };
    });
  });
}
