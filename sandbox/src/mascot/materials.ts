import { createMaterial, type Image, type MapSlot, type Material, type Role } from '@celkit/character';
import { createFaceMap } from './head/faceMap.ts';
import { type PartName, partNames } from './modelling/model.ts';
import { createImage } from './painting/atlas.ts';
import { createGlint, createNormalMap } from './painting/derived.ts';
import { createRamps } from './painting/ramps.ts';
import type { Workshop } from './workshop.ts';

type Recipe = [role: Role, maps: Partial<Record<MapSlot, Image>>, settings?: Partial<Material>];

function createRecipes(shop: Workshop): Record<PartName, Recipe> {
  const bodyRamps = createRamps('body');
  const hair = { ...shop.hair, ...createRamps('hair') };
  const outfit = { ...shop.outfit, ...bodyRamps };
  // Each of these masks covers the whole of the materials that have it.
  const alwaysLit = createImage('features-always-lit.png', 4, 4, [255, 255, 255, 255]);
  const metalMask = createImage('gold-metal-mask.png', 4, 4, [255, 255, 255, 255]);
  const features = { ...shop.features, alwaysLit, ...bodyRamps };
  const face = createFaceMap();
  const matcap = createGlint();
  const { relief, ...leather } = shop.leather;
  const unlined = { outlineScale: 0 };
  return {
    face: ['face', { ...shop.face, ...shop.expression, face, ...bodyRamps }],
    eyes: ['eye', features, unlined],
    brows: ['brow', features, unlined],
    mouth: ['mouth', features, unlined],
    skin: ['skin', outfit],
    outfit: ['cloth', outfit, { doubleSided: true }],
    tights: ['cloth', { ...shop.tights, ...bodyRamps }],
    leather: ['cloth', { ...leather, normal: createNormalMap('leather-normal.png', relief), ...bodyRamps }],
    gold: ['accessory', { ...outfit, matcap, metalMask }, { matcapColor: [0.5, 0.5, 0.5] }],
    badge: ['accessory', { ...shop.badge, matcap, ...bodyRamps }, { emissionColor: [1, 1, 1] }],
    tail: ['hair', hair],
    hair: ['hair', hair],
  };
}

/** One material for each part, in the order that the mesh holds them. */
export function createMaterials(shop: Workshop): { materials: Material[]; images: Image[] } {
  const recipes = createRecipes(shop);
  const images: Image[] = [];
  let indexStart = 0;
  const materials = partNames.map((name): Material => {
    const [role, maps, settings] = recipes[name];
    const indexCount = shop.model[name].reduce((sum, piece) => sum + piece.triangles.length, 0);
    const material = createMaterial(name, indexStart, indexCount);
    indexStart += indexCount;
    for (const [slot, image] of Object.entries(maps) as [MapSlot, Image][]) {
      if (!images.includes(image)) images.push(image);
      // The weave is tiled.
      const wrap = slot === 'stockings' ? 'repeat' : 'clamp';
      material.maps[slot] = { image: images.indexOf(image), wrapU: wrap, wrapV: wrap };
    }
    return { ...material, role, mapLayout: 'star-rail', vertexColors: 'data', ...settings };
  });
  return { materials, images };
}
