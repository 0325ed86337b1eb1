import * as THREE from 'three';
import { describe, expect, it } from 'vitest';
import { MaterialAsRead } from '../src/follow/MaterialAsRead.ts';
import { MaterialWatch } from '../src/follow/MaterialWatch.ts';
import { readColors } from '../src/read/materials.ts';

function otherThan(value, key) {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return key === 'opacity' ? 0.5 : Number.isFinite(value) ? value + 1 : 1;
  if (typeof value === 'string') return 'bevel';
  if (value?.isColor) return new THREE.Color(0.1, 0.2, 0.3);
  if (value?.toArray) return value.clone().fromArray([0.3, 0.3, 0.3]);
  if (Array.isArray(value)) return [1, 2];
  if (/map$/i.test(key)) return new THREE.DataTexture(new Uint8Array(4), 1, 1);
  return key === 'clippingPlanes' ? [new THREE.Plane()] : 1;
}

/** What they are for is no part of a picture, or is read from the material at each render. */
const unseen = /^(_|is[A-Z]|(uuid|name|type|userData|version|defines|visible|precision|forceSinglePass)$)/;
/** What must be set for a property to mean anything. */
const needs = [
  [/^stencil(?!Write$)/, { stencilWrite: true }],
  [/^blend(?!ing)/, { blending: THREE.CustomBlending }],
  [/^emissiveIntensity/, { emissive: new THREE.Color('red') }],
  [/^normalScale/, { normalMap: otherThan(null, 'map') }],
  [/^aoMapIntensity/, { aoMap: otherThan(null, 'map') }],
];

const kinds = [THREE.MeshPhysicalMaterial, THREE.MeshPhongMaterial, THREE.MeshToonMaterial, THREE.MeshBasicMaterial];

describe.each(kinds.map((Kind) => [Kind.name, Kind]))('%s', (_, Kind) => {
  it('has each of its properties followed, or named in a warning', () => {
    const geometry = new THREE.BoxGeometry();
    geometry.setAttribute('color', geometry.attributes.normal);
    const accessors = ['alphaTest', 'transmission', 'clearcoat', 'sheen', 'iridescence', 'anisotropy'];
    const keys = [...Object.keys(new Kind()), ...accessors.filter((key) => key in new Kind())];
    const silent = keys.filter((key) => {
      if (unseen.test(key)) return false;
      const material = Object.assign(new Kind(), needs.find(([pattern]) => pattern.test(key))?.[1]);
      const patch = { mesh: new THREE.Mesh(geometry, material), material, entry: 0, characterUv: new THREE.Matrix3() };
      const watch = MaterialWatch.of(
        material,
        new MaterialAsRead(patch, { colors: [readColors(material)], format: 'other' }),
      );
      const part = readColors(material);
      const observe = (frame) => {
        watch.refresh(frame);
        return JSON.stringify([watch.audit(), watch.alteration?.key, watch.state, watch.colorsOf(part)]);
      };
      const before = observe(0);
      material[key] = otherThan(material[key], key);
      return observe(1) === before;
    });
    expect(keys.length).toBeGreaterThan(50);
    expect(silent).toEqual([]);
  });
});
