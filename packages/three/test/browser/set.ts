import * as THREE from 'three';
import { createDoll } from './doll.ts';
import { createRenderer, createStage, toPng } from './stage.ts';

export const size = 96;
export const lookWith = (techniques, more = {}) => ({ version: 1, defaults: { techniques }, ...more });
/** Few shaders, for scenes that need them compiled again and again. */
export const plain = lookWith({ seeThrough: 'off', rim: 'off', fringeShadow: 'off', hull: 'off' });

/** One renderer for each back end, since it keeps the shaders that it has compiled. */
export const renderers = {};

export async function createSet(backEnd, renderer, pictures = {}) {
  renderers[backEnd] ??= await createRenderer(backEnd);
  const stage = await createStage(backEnd, size, size, renderer ?? renderers[backEnd]);
  stage.camera.position.set(0, 1.4, 1.3);
  stage.sun.position.set(2, 1, 2);
  const doll = createDoll();
  stage.scene.add(doll);
  const shoot = async (name, render) => {
    const pixels = await stage.draw(render);
    pictures[name] = toPng(pixels, pixels.length / 4 / size);
  };
  const part = (name, root = doll) => root.getObjectByName(name);
  return { ...stage, backEnd, doll, part, pictures, shoot };
}

export const box = (color, ...sides) =>
  new THREE.Mesh(new THREE.BoxGeometry(...sides), new THREE.MeshBasicMaterial({ color }));
