import type { CelPart } from '@celkit/three';
import type { MToonMaterialParameters } from '@pixiv/three-vrm';
import { BackSide, Color, type Material, type Mesh, type MeshStandardMaterial, type Object3D } from 'three';

export type MToon = new (parameters: MToonMaterialParameters) => Material & { update(seconds: number): void };

const unlined = ['eye', 'brow', 'mouth', 'overlay'];

/** Gives a model MToon with a rim, and outlines as three-vrm draws them on the parts that celkit outlines. */
export function dressInMToon(model: Object3D, parts: readonly CelPart[], Kind: MToon): void {
  model.traverse((node) => {
    const mesh = node as Mesh;
    if (!mesh.isMesh) return;
    const [source] = [mesh.material].flat() as MeshStandardMaterial[];
    const { name, color, map, side, opacity, transparent, alphaTest, depthWrite } = source;
    const shown = parts.filter(({ material, hidden }) => material === name && !hidden);
    mesh.visible &&= shown.length > 0 && opacity > 0;
    const create = (more: object): Material => {
      const material = new Kind({
        color,
        ...(map && { map, shadeMultiplyTexture: map }),
        shadeColorFactor: new Color('#c8bcd8').multiply(color),
        shadingToonyFactor: 0.95,
        parametricRimColorFactor: new Color('#505050'),
        parametricRimFresnelPowerFactor: 6,
        outlineWidthMode: 'screenCoordinates',
        outlineWidthFactor: 0.0012,
      });
      Object.assign(material, { side, opacity, transparent, alphaTest, depthWrite }, more).update(0);
      return material;
    };
    mesh.material = [create({})];
    if (shown.some(({ role }) => !unlined.includes(role)))
      mesh.material.push(create({ isOutline: true, side: BackSide }));
    mesh.geometry.clearGroups();
    for (const at of mesh.material.keys()) mesh.geometry.addGroup(0, mesh.geometry.index?.count ?? 0, at);
  });
}
