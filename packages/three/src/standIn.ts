import type { Material, Mesh } from 'three';

const originals = new WeakMap<Material, Material>();

/** The material behind a stand-in; any other is its own. */
export function originalOf(material: Material): Material {
  return originals.get(material) ?? material;
}

/**
 * The same material to whoever reads, animates or changes it, except that three never draws it. Other meshes that
 * share the original are not affected.
 */
function standIn(material: Material): Material {
  const original = originalOf(material);
  const proxy = new Proxy(original, {
    get(target, key) {
      if (key === 'clone') return () => target.clone();
      return key === 'visible' ? false : Reflect.get(target, key);
    },
  });
  originals.set(proxy, original);
  return proxy;
}

function replace(mesh: Mesh, change: (material: Material) => Material): void {
  mesh.material = Array.isArray(mesh.material) ? mesh.material.map(change) : change(mesh.material);
}

export const hideMaterials = (mesh: Mesh): void => replace(mesh, standIn);
export const restoreMaterials = (mesh: Mesh): void => replace(mesh, originalOf);
